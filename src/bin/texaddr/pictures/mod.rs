//! The commands that read and write PNGs.

mod halve;
mod png_file;
pub mod render;
mod source;
pub mod tile;
