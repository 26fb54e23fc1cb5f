// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The vocabulary: wrap modes, sampler state, formats, textures and lookups.

mod error;
mod filters;
mod format;
mod format_name;
mod format_spelling;
mod format_values;
mod image;
mod lookup;
mod names;
pub(crate) mod number;
pub(crate) mod random;
pub(crate) mod raw;
mod sampler;
pub(crate) mod spelling;
mod storage;
mod texture;
pub(crate) mod version;
mod view;
mod wrap;

pub use error::{Error, Result};
pub use filters::Filters;
pub use format::{BaseFormat, ChannelOrder, Compression, Format, Numeric};
pub use image::Image;
pub(crate) use lookup::is_wide_offset;
pub use lookup::{Lod, Lookup, MAX_OFFSET};
pub(crate) use names::named_enum;
pub use names::nearest_name;
pub use sampler::{Color, CompareFunc, Filter, MipFilter, Options, Reduction, SamplerState};
pub use texture::{Level, Texture};
pub use view::{Swizzle, Target, View, MAX_BORDER, MAX_LEVELS, MAX_SIZE};
pub use wrap::{WrapMode, WrapSet};
