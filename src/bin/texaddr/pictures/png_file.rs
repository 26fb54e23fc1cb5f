// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Reads any ordinary PNG row by row, and writes one.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use anyhow::{bail, ensure, Context, Result};
use png::{BitDepth, ColorType};
use texaddr::state::{BaseFormat, Format, Numeric};

/// The longest side of a PNG.
const MAX_SIDE: u32 = 1 << 20;
/// The most pixel data held at once: a whole picture, or the rows of tiles being cut.
pub const MAX_HELD_BYTES: u64 = 384 << 20;

const COLOR_TYPES: [(ColorType, BaseFormat); 4] = [
    (ColorType::Grayscale, BaseFormat::Luminance),
    (ColorType::GrayscaleAlpha, BaseFormat::LuminanceAlpha),
    (ColorType::Rgb, BaseFormat::Rgb),
    (ColorType::Rgba, BaseFormat::Rgba),
];

/// PNG's 16-bit samples are big-endian, and texels little-endian.
fn swap_if_wide(format: Format, bytes: &mut [u8]) {
    if format.widths()[0] == 16 {
        bytes.chunks_exact_mut(2).for_each(<[u8]>::reverse);
    }
}

pub fn check_held(what: &str, bytes: u64) -> Result<()> {
    ensure!(
        bytes <= MAX_HELD_BYTES,
        "{what} would take {bytes} bytes, past the limit of {MAX_HELD_BYTES}"
    );
    Ok(())
}

/// An open PNG. Palettes, transparency chunks and depths under 8 bits come expanded.
pub struct Png {
    reader: png::Reader<BufReader<File>>,
    pub size: [u32; 2],
    pub format: Format,
}

impl Png {
    pub fn open(path: &Path) -> Result<Self> {
        let open = || -> Result<Self> {
            let mut decoder = png::Decoder::new(BufReader::new(File::open(path)?));
            decoder.set_transformations(png::Transformations::EXPAND);
            let size: [u32; 2] = decoder.read_header_info()?.size().into();
            ensure!(
                size.iter().all(|&side| side <= MAX_SIDE),
                "its size {size:?} is past the limit of {MAX_SIDE} a side"
            );
            let reader = decoder.read_info()?;
            let (color, depth) = reader.output_color_type();
            let Some(&(_, base)) = COLOR_TYPES.iter().find(|known| known.0 == color) else {
                bail!("its palette cannot be expanded")
            };
            let format = Format::new(base, Numeric::Unorm, &vec![depth as u8; color.samples()])?;
            Ok(Self { reader, size, format })
        };
        open().with_context(|| format!("cannot read {path:?} as a PNG"))
    }

    pub fn row_bytes(&self) -> usize {
        self.size[0] as usize * self.format.texel_bytes()
    }

    pub fn read_whole(&mut self) -> Result<Vec<u8>> {
        check_held("the whole picture", self.row_bytes() as u64 * u64::from(self.size[1]))?;
        let mut bytes = vec![0; self.row_bytes() * self.size[1] as usize];
        self.reader.next_frame(&mut bytes).context("the PNG is damaged")?;
        swap_if_wide(self.format, &mut bytes);
        Ok(bytes)
    }

    /// Gives `each` the rows in order. Only an interlaced picture is held whole.
    pub fn for_each_row(mut self, mut each: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        if self.reader.info().interlaced {
            return self.read_whole()?.chunks_exact(self.row_bytes()).try_for_each(each);
        }
        let mut row = vec![0; self.row_bytes()];
        for _ in 0..self.size[1] {
            self.reader
                .read_row(&mut row)
                .context("the PNG is damaged")?
                .context("the PNG ends early")?;
            swap_if_wide(self.format, &mut row);
            each(&row)?;
        }
        self.reader.finish().context("the PNG is damaged")
    }
}

/// `format` is one that [`Png`] gives.
pub fn encode(
    format: Format,
    [width, height]: [u32; 2],
    texels: &[u8],
    compression: png::Compression,
) -> Result<Vec<u8>> {
    let mut file = Vec::new();
    let mut samples = texels.to_vec();
    swap_if_wide(format, &mut samples);
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(
        COLOR_TYPES
            .iter()
            .find(|known| known.1 == format.base())
            .context("no PNG has this format")?
            .0,
    );
    encoder.set_depth(if format.widths()[0] == 16 { BitDepth::Sixteen } else { BitDepth::Eight });
    encoder.set_compression(compression);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&samples)?;
    writer.finish()?;
    Ok(file)
}
