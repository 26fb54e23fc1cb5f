// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What each command's own flags add to a case.

use anyhow::{bail, Result};
use texaddr::state::{Color, Image, Lod, Lookup, View};

use crate::args::{EncodeArgs, LowerArgs, SampleArgs};
use crate::files::case::Case;
use crate::files::texture;
use crate::flags::{in_pairs, padded};

/// The side of the pattern that is sampled when no texels are given.
pub const PATTERN_SIDE: u32 = 4;

/// Texels that all differ from their neighbours, so that a wrong tap shows.
pub fn pattern(view: View) -> Result<Image> {
    texture::check_texel_count(&view)?;
    let scale = if view.format.is_integer() { 100.0 } else { 1.0 };
    Ok(Image::from_fn(view, |level, [x, y, z]| {
        let shade = |channel: u32| {
            f64::from((x * (1 + channel) + y * (5 - channel) + 3 * z + 2 * level + channel) % 11)
                / 10.0
        };
        Color::from_values(
            [0, 1, 2, 3].map(|channel| shade(channel) * scale),
            view.format.numeric(),
        )
    })?)
}

impl EncodeArgs {
    pub fn complete(&self, case: &mut Case<'_>) -> Result<()> {
        case.shape = self.lookup.shape();
        Ok(())
    }
}

impl LowerArgs {
    pub fn complete(&self, case: &mut Case<'_>) -> Result<()> {
        case.shape = self.lookup.shape();
        case.emit = self.emit.unwrap_or_default();
        case.prefix = self.prefix.clone();
        case.shader_lookups = self.lookups;
        Ok(())
    }
}

impl SampleArgs {
    pub fn complete(&self, case: &mut Case<'_>) -> Result<()> {
        let view = &mut case.view;
        if !self.texels.is_empty() {
            view.levels = self.texels.len() as u32;
        }
        case.image = Some(if self.texels.is_empty() {
            pattern(*view)?
        } else {
            Image::from_numbers(*view, &self.texels)?
        });
        for coord in &self.coord {
            if coord.len() < view.target.coords() {
                bail!(
                    "--coord needs {} numbers on a {} texture",
                    view.target.coords(),
                    view.target
                );
            }
            let mut lookup = Lookup::at(coord).with_lod(Lod::Explicit(self.lod));
            lookup.offset = padded(self.offset.as_deref().unwrap_or_default(), 0);
            lookup.reference = self.reference;
            lookup.gather = self.gather;
            lookup.gather_offsets = self.offsets.as_deref().map(in_pairs);
            case.lookups.push(lookup);
        }
        case.datapath = self.datapath;
        case.trace = self.trace;
        Ok(())
    }
}
