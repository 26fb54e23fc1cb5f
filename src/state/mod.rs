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
mod measures;
mod names;
pub(crate) mod number;
pub(crate) mod random;
mod sampler;
pub(crate) mod spelling;
mod storage;
mod texture;
pub(crate) mod version;
mod view;
mod wrap;

pub use error::{nearest_name, Error, Result};
pub use filters::Filters;
pub use format::{BaseFormat, ChannelOrder, Compression, Format, Numeric, Swizzle};
pub use image::Image;
pub(crate) use lookup::is_wide_offset;
pub use lookup::{Lod, Lookup, MAX_OFFSET};
pub(crate) use measures::Measures;
pub(crate) use names::{named_enum, Numbered};
pub use sampler::{Color, CompareFunc, Filter, MipFilter, Options, Reduction, SamplerState};
pub use texture::{Level, Texture};
pub use view::{Target, View, MAX_BORDER, MAX_LEVELS, MAX_SIZE};
pub use wrap::{WrapMode, WrapSet};
