// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A texture that owns its texels.

use super::number::{ones, sign_extend};
use super::{Color, Error, Level, Numeric, Result, Texture, View};

/// A view and tightly packed texels for each of its levels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image {
    view: View,
    levels: Vec<Vec<u8>>,
}

fn texel_count(view: &View, level: u32) -> u64 {
    view.stored_size(level).iter().map(|&extent| u64::from(extent)).product()
}

impl Image {
    /// The most memory that an image will take for one level.
    pub const MAX_LEVEL_BYTES: u64 = 1 << 32;

    /// An image whose bytes are all 0.
    pub fn zeroed(view: View) -> Result<Self> {
        view.check()?;
        let allocate = |level| {
            let bytes = texel_count(&view, level) * view.format.texel_bytes() as u64;
            let mut data = Vec::new();
            if bytes > Self::MAX_LEVEL_BYTES || data.try_reserve_exact(bytes as usize).is_err() {
                return Err(Error::invalid(format!(
                    "a level of {bytes} bytes is too large to allocate"
                )));
            }
            data.resize(bytes as usize, 0);
            Ok(data)
        };
        Ok(Self { view, levels: (0..view.levels).map(allocate).collect::<Result<_>>()? })
    }

    /// An image of packed texels, one buffer for each level.
    pub fn from_bytes(view: View, levels: Vec<Vec<u8>>) -> Result<Self> {
        Texture::new(view, &levels.iter().map(|data| Level::new(data, 0, 0)).collect::<Vec<_>>())?;
        Ok(Self { view, levels })
    }

    /// An image with the nearest texel to `color(level, position in memory)` at each place.
    pub fn from_fn(view: View, mut color: impl FnMut(u32, [u32; 3]) -> Color) -> Result<Self> {
        let mut image = Self::zeroed(view)?;
        let format = view.format;
        for (level, data) in (0..).zip(&mut image.levels) {
            let [width, height, _] = view.stored_size(level).map(u64::from);
            for (index, texel) in (0u64..).zip(data.chunks_exact_mut(format.texel_bytes())) {
                let position = [index % width, index / width % height, index / width / height];
                let color = color(level, position.map(|index| index as u32));
                let mut codes = [0; 4];
                for (channel, &component) in format.base().components().iter().enumerate() {
                    codes[channel] = format.encode(channel, color.0[component]);
                }
                texel.copy_from_slice(&format.pack(codes).to_le_bytes()[..texel.len()]);
            }
        }
        Ok(image)
    }

    /// An image from one list of numbers for each level: channels in the order of the format's
    /// name, then x, y, z. Float formats take values; the others take integer codes.
    pub fn from_numbers(view: View, levels: &[impl AsRef<[f64]>]) -> Result<Self> {
        view.check()?;
        Error::check_length("levels", view.levels as usize, levels.len())?;
        let format = view.format;
        let pack_level = |(level, numbers): (u32, &[f64])| {
            let needed = texel_count(&view, level) * format.channels() as u64;
            if numbers.len() as u64 != needed {
                let [width, height, depth] = view.stored_size(level);
                let given = numbers.len();
                return Err(Error::invalid(format!(
                    "level {level} has {given} numbers, but \
                    {width}x{height}x{depth} texels of {format} need {needed}"
                )));
            }
            let mut data = Vec::new();
            for texel in numbers.chunks_exact(format.channels()) {
                let mut codes = [0; 4];
                for (&channel, &number) in format.memory_order().iter().zip(texel) {
                    codes[channel] = code_of(&view, channel, number).ok_or_else(|| {
                        Error::invalid(format!("level {level}: {number} is not a code of {format}"))
                    })?;
                }
                data.extend_from_slice(&format.pack(codes).to_le_bytes()[..format.texel_bytes()]);
            }
            Ok(data)
        };
        let levels = (0..view.levels).zip(levels.iter().map(AsRef::as_ref)).map(pack_level);
        Ok(Self { view, levels: levels.collect::<Result<_>>()? })
    }

    /// The inverse of [`Image::from_numbers`].
    pub fn to_numbers(&self) -> Vec<Vec<f64>> {
        let format = self.view.format;
        let unpack = |bytes: &[u8]| {
            let codes = format.unpack(bytes);
            format.memory_order().iter().map(move |&channel| match format.numeric() {
                Numeric::Float => f32::from_bits(format.decode(channel, codes[channel])).into(),
                Numeric::Snorm | Numeric::Sint => {
                    sign_extend(codes[channel], format.width(channel)).into()
                }
                _ => f64::from(codes[channel]),
            })
        };
        let levels = self.levels.iter().take(self.view.levels as usize);
        levels
            .map(|data| data.chunks_exact(format.texel_bytes()).flat_map(unpack).collect())
            .collect()
    }

    /// The view.
    pub const fn view(&self) -> &View {
        &self.view
    }

    /// The packed texels of a level, or nothing past the last one.
    pub fn bytes(&self, level: u32) -> &[u8] {
        self.levels.get(level as usize).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn bytes_mut(&mut self, level: u32) -> &mut [u8] {
        &mut self.levels[level as usize]
    }

    /// The image as a texture to sample.
    pub fn texture(&self) -> Texture<'_> {
        let levels: Vec<_> = self.levels.iter().map(|data| Level::new(data, 0, 0)).collect();
        Texture::new(self.view, &levels).expect("every constructor checks the view and the lengths")
    }
}

fn code_of(view: &View, channel: usize, number: f64) -> Option<u32> {
    let bits = view.format.width(channel);
    let range = match view.format.numeric() {
        Numeric::Float => return Some(view.format.encode(channel, (number as f32).to_bits())),
        Numeric::Snorm | Numeric::Sint => {
            -f64::from(ones(bits - 1)) - 1.0..=f64::from(ones(bits - 1))
        }
        _ => 0.0..=f64::from(ones(bits)),
    };
    (number.fract() == 0.0 && range.contains(&number)).then_some(number as i64 as u32)
}
