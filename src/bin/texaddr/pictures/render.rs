// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr render`: pictures of what a GPU would draw.

use std::io::Write;

use anyhow::{Context, Result};
use font8x8::UnicodeFonts;
use rayon::prelude::*;
use texaddr::gpu::Gpu;
use texaddr::state::{
    Color, Filter, Format, Image, Lod, Lookup, MipFilter, SamplerState, WrapMode,
};
use texaddr::validate::Simulation;

use super::{png_file, source};
use crate::args::RenderArgs;
use crate::commands::single::warn_if_approximate;
use crate::files::output;
use crate::misuse;

type Pixel = [u8; 4];

const DIFFERENCE_GAIN: f32 = 32.0;
/// How many times farther the far edge of a floor is than its near edge.
const FLOOR_DEPTH: f32 = 12.0;
const MARGIN: usize = 8;
const GLYPH: usize = 8;
const PAPER: Pixel = [255; 4];
const INK: Pixel = [20, 20, 20, 255];

struct Scene<'a> {
    args: &'a RenderArgs,
    /// `None` is the reference.
    gpu: Option<&'a Gpu>,
    image: &'a Image,
}

impl Scene<'_> {
    /// The coordinates at a place in the picture, in pixels.
    fn coords(&self, x: f32, y: f32) -> [f32; 2] {
        let side = self.args.pixels as f32;
        let from = self.args.range[0];
        let span = self.args.range[1] - self.args.range[0];
        if !self.args.floor {
            return [x, y].map(|pixels| from + pixels * (span / side));
        }
        // The near edge spans half the range, and the far one is at the end of it.
        let distance = FLOOR_DEPTH / (1.0 + (FLOOR_DEPTH - 1.0) * y / side);
        let along = (distance - 1.0) / (FLOOR_DEPTH - 1.0);
        [0.5 + (x / side - 0.5) * distance * span / 2.0, 1.25 - along * FLOOR_DEPTH * span / 2.0]
    }

    /// One picture, and its largest difference from the reference if that is what it shows.
    fn draw(&self, state: &SamplerState) -> Result<(Vec<Pixel>, f32)> {
        let side = self.args.pixels;
        let texture = self.image.texture();
        let lookup = |x: u32, y: u32| {
            let [here, right, below] = [(0.5, 0.5), (1.5, 0.5), (0.5, 1.5)]
                .map(|(dx, dy)| self.coords(x as f32 + dx, y as f32 + dy));
            let [ddx, ddy] =
                [right, below].map(|beside| [beside[0] - here[0], beside[1] - here[1], 0.0]);
            Lookup::at(&here).with_lod(Lod::Implicit { ddx, ddy, bias: 0.0 })
        };
        let simulation = self
            .gpu
            .map(|gpu| Simulation::new(gpu, state, &texture, self.args.datapath))
            .transpose()?;
        if let Some(simulation) = &simulation {
            warn_if_approximate(simulation.sample(&[lookup(0, 0)])?[0].approximation);
        }
        let draw_row = |y: u32| -> Result<Vec<[f32; 4]>> {
            let lookups: Vec<_> = (0..side).map(|x| lookup(x, y)).collect();
            let reference = || {
                lookups
                    .iter()
                    .map(|lookup| {
                        texaddr::reference::sample(state, &texture, lookup).map(Color::floats)
                    })
                    .collect::<Result<Vec<_>, _>>()
            };
            let drawn = match &simulation {
                Some(simulation) => simulation
                    .sample(&lookups)?
                    .iter()
                    .map(|outcome| outcome.color.floats())
                    .collect(),
                None => reference()?,
            };
            let difference = |(got, wanted): (&[f32; 4], [f32; 4])| {
                [0, 1, 2, 3].map(|channel| (got[channel] - wanted[channel]).abs())
            };
            Ok(if self.args.diff {
                drawn.iter().zip(reference()?).map(difference).collect()
            } else {
                drawn
            })
        };
        let colors = (0..side).into_par_iter().map(draw_row).collect::<Result<Vec<_>>>()?.concat();
        // A difference in alpha shows as grey.
        let amplified = |[r, g, b, a]: [f32; 4]| {
            [r.max(a), g.max(a), b.max(a), 1.0].map(|value| value * DIFFERENCE_GAIN)
        };
        let pixel = |color: &[f32; 4]| {
            (if self.args.diff { amplified(*color) } else { *color })
                .map(|value| (value * 255.0).round() as u8)
        };
        Ok((
            colors.iter().map(pixel).collect(),
            colors.as_flattened().iter().copied().fold(0.0, f32::max),
        ))
    }

    /// Four modes across, with their mirrored kin below.
    fn sheet(&self, state: &SamplerState) -> Result<([usize; 2], Vec<Pixel>, f32)> {
        let side = self.args.pixels as usize;
        let labels: Vec<_> =
            WrapMode::ALL.iter().map(|mode| format!("{mode} {:#06X}", mode.gl_enum())).collect();
        let longest = labels.iter().map(String::len).max().unwrap_or(0);
        let scale = (side / (GLYPH * longest)).max(1);
        let cell_width = side.max(GLYPH * longest) + MARGIN;
        let label_height = GLYPH * scale + MARGIN / 2;
        let cell_height = label_height + side + MARGIN;
        let width = 4 * cell_width + MARGIN;
        let height = 2 * cell_height + MARGIN;
        let mut sheet = vec![PAPER; width * height];
        let mut largest = 0f32;
        for (index, (mode, label)) in WrapMode::ALL.iter().zip(&labels).enumerate() {
            let corner =
                (MARGIN + index / 4 * cell_height) * width + MARGIN + index % 4 * cell_width;
            let mut state = *state;
            state.wrap = [*mode; 3];
            let (pixels, difference) = self.draw(&state)?;
            largest = largest.max(difference);
            for (y, row) in pixels.chunks_exact(side).enumerate() {
                sheet[corner + (label_height + y) * width..][..side].copy_from_slice(row);
            }
            write_label(&mut sheet[corner..], width, label, scale);
        }
        Ok(([width, height], sheet, largest))
    }
}

fn write_label(pixels: &mut [Pixel], width: usize, label: &str, scale: usize) {
    for (place, glyph) in
        label.chars().filter_map(|letter| font8x8::BASIC_FONTS.get(letter)).enumerate()
    {
        let points = (0..GLYPH * scale).flat_map(|y| (0..GLYPH * scale).map(move |x| (x, y)));
        for (x, y) in points.filter(|(x, y)| glyph[y / scale] >> (x / scale) & 1 == 1) {
            pixels[y * width + place * GLYPH * scale + x] = INK;
        }
    }
}

pub fn run(args: &RenderArgs, out: &mut dyn Write) -> Result<bool> {
    let (path, force) = args.out.path().context("give --out")?;
    output::check_free(path, force)?;
    let gpus = args.gpu.load()?;
    let gpu = gpus.find(None).map_err(misuse)?;
    let mut base = SamplerState::new(WrapMode::Repeat, Filter::Linear);
    base.border_color = Color::from_floats([0.95, 0.45, 0.1, 1.0]);
    if args.floor {
        base.min_mip_filter = MipFilter::Linear;
    }
    let state = args.state.over(base, Format::RGBA8_UNORM)?;
    let image = source::load(args.image.as_deref(), state.min_mip_filter != MipFilter::None)?;
    let scene = Scene { args, gpu, image: &image };
    let (size, pixels, largest) = if args.sheet {
        scene.sheet(&state)?
    } else {
        scene.draw(&state).map(|(pixels, largest)| ([args.pixels as usize; 2], pixels, largest))?
    };
    let file = png_file::encode(
        Format::RGBA8_UNORM,
        size.map(|side| side as u32),
        pixels.as_flattened(),
        png::Compression::Balanced,
    )?;
    output::write_file(path, force, &file)?;
    writeln!(out, "{}x{} pixels in {path:?}", size[0], size[1])?;
    if args.diff {
        writeln!(out, "The largest difference from the reference is {:.2}/255.", largest * 255.0)?;
    }
    Ok(true)
}
