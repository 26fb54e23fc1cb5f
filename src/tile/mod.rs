// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Image borders on GPUs that have none, and tiling of textures too large for the GPU.

mod clip;
mod cut;
mod layout;
mod region;
mod stream;
mod tiling;

pub use clip::{Piece, Vertex};
pub use cut::Edges;
pub use layout::{lay_out, storage_position, update_storage, StorageMut};
pub use region::{mask_image, mask_state, Region, MAX_REGIONS};
pub use stream::RowCutter;
pub use tiling::{Matrix, Tile, Tiling};
