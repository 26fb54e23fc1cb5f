//! The vocabulary: wrap modes, sampler state, formats, textures and lookups.

mod error;
mod format;
mod format_name;
mod image;
mod lookup;
mod names;
pub(crate) mod number;
pub(crate) mod raw;
mod sampler;
mod storage;
mod texture;
pub(crate) mod version;
mod view;
mod wrap;

pub use error::{Error, Result};
pub use format::{BaseFormat, ChannelOrder, Compression, Format, Numeric};
pub use image::Image;
pub use lookup::{Lod, Lookup, MAX_OFFSET};
pub(crate) use names::named_enum;
pub use sampler::{Color, CompareFunc, Filter, MipFilter, Options, SamplerState};
pub use texture::{Level, Texture};
pub use view::{Swizzle, Target, View, MAX_BORDER, MAX_LEVELS, MAX_SIZE};
pub use wrap::{WrapMode, WrapSet};
