// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The model beside llvmpipe and softpipe, bilinear, on one thread each.
//!
//! All take 16 taps for each pixel of a 512x512 target, at the same coordinates. A driver sums them
//! in its shader. The model reads its coordinates from memory and writes every result.

#[path = "../src/bin/texaddr/probe/driver/mod.rs"]
#[allow(dead_code)]
mod driver;

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use anyhow::{ensure, Result};
use driver::Driver;
use texaddr::gpu::{Datapath, Gpu};
use texaddr::model::{InstructionSet, TextureUnit};
use texaddr::state::{
    Color, Filter, Image, Lod, Lookup, MipFilter, SamplerState, Target, View, WrapMode,
};

const SIDE: usize = 512;
const TAPS: usize = 16;
const SAMPLES: usize = SIDE * SIDE * TAPS;
const BATCH: usize = 512;
const ROUNDS: usize = 9;
/// softpipe and single lookups take most of a second for each round.
const SLOW_ROUNDS: usize = 3;
/// How far each tap lies from the one before.
const TAP_STEP: [f32; 2] = [0.0037, 0.0023];
const TRILINEAR_LOD: f32 = 1.4;
const FORMATS: [&str; 7] = [
    "r8_unorm",
    "b5g6r5_unorm",
    "rgba8_srgb",
    "rgba16_unorm",
    "rgba16_float",
    "rgba32_float",
    "z16_unorm",
];
/// A process can load only one driver, so softpipe runs in a second one that gets this argument.
const SOFTPIPE: &str = "softpipe";

#[derive(Clone, Copy)]
struct Row {
    format: &'static str,
    mode: WrapMode,
    trilinear: bool,
    scattered: bool,
}

const PLAIN: Row =
    Row { format: "rgba8_unorm", mode: WrapMode::Repeat, trilinear: false, scattered: false };

fn noise(seed: usize) -> f32 {
    let mixed = (seed as u32).wrapping_mul(0x9e37_79b9);
    ((mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 8) as f32 / (1 << 24) as f32
}

/// Millions of samples a second.
fn rate(samples: usize, work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    samples as f64 / start.elapsed().as_secs_f64() / 1e6
}

impl Row {
    fn state(self) -> SamplerState {
        let mut state = SamplerState::new(self.mode, Filter::Linear);
        state.min_mip_filter = if self.trilinear { MipFilter::Linear } else { MipFilter::None };
        state.border_color = Color::from_floats([0.2, 0.4, 0.6, 0.8]);
        state
    }

    fn image(self) -> Result<Image> {
        let view = View::new(Target::D2, self.format.parse()?, [256, 256, 1]).with_all_levels();
        Ok(Image::from_fn(view, |level, [x, y, _]| {
            Color::from_floats(
                [0, 1, 2, 3].map(|c| noise((4 * (256 * y + x) + c + level) as usize)),
            )
        })?)
    }

    /// Where a pixel's first tap lies.
    fn place(self, pixel: usize, axis: usize) -> f32 {
        let in_order = ([pixel % SIDE, pixel / SIDE][axis] as f32 + 0.5) / SIDE as f32;
        3.0 * if self.scattered { noise(2 * pixel + axis) } else { in_order } - 1.0
    }

    /// One batch for each tap of each run of pixels.
    fn coords(self, axis: usize) -> Vec<f32> {
        let coord = |index: usize| {
            let (pixel, tap) =
                (index / (BATCH * TAPS) * BATCH + index % BATCH, index / BATCH % TAPS);
            self.place(pixel, axis) + tap as f32 * TAP_STEP[axis]
        };
        (0..SAMPLES).map(coord).collect()
    }

    /// The driver's best rate, with `between` run after each round, and its first pixel's sum.
    fn draw(self, driver: &Driver, rounds: usize, mut between: impl FnMut()) -> Result<(f64, f32)> {
        let view = View::new(Target::D2, "rgba32_float".parse()?, [SIDE as u32, SIDE as u32, 1]);
        let places = Image::from_fn(view, |_, [x, y, _]| {
            Color::from_floats(
                [0, 1, 0, 0].map(|axis| self.place(y as usize * SIDE + x as usize, axis)),
            )
        })?;
        let first = match self.scattered {
            true => "texelFetch(inputs, ivec2(gl_FragCoord.xy), 0).xy".into(),
            false => format!("gl_FragCoord.xy * (3.0 / {SIDE}.0) - 1.0"),
        };
        let tap = |tap: usize| {
            let coord = format!("first + {tap}.0 * vec2({}, {})", TAP_STEP[0], TAP_STEP[1]);
            match self.trilinear {
                true => format!("textureLod(tex, {coord}, {TRILINEAR_LOD})"),
                false => format!("texture(tex, {coord})"),
            }
        };
        let sum = (0..TAPS).map(tap).collect::<Vec<_>>().join(" + ");
        driver.use_program(&format!(
            "#version 330\nuniform sampler2D tex, inputs;\nout vec4 color;\n\
             void main() {{ vec2 first = {first}; color = {sum}; }}"
        ))?;
        let mut best = 0f64;
        let drawn = driver.with_texture(&self.image()?, &self.state(), || {
            driver.with_target([SIDE as u32; 2], &places, || {
                for _ in 0..rounds {
                    best = best.max(rate(SAMPLES, || driver.draw()));
                    between();
                }
            })
        })?;
        Ok((best, drawn[0].floats()[0]))
    }

    /// The best rates of the widest path, the portable one and llvmpipe, over alternating rounds.
    fn measure(self, driver: &Driver) -> Result<[f64; 3]> {
        let (gpu, image) = (Gpu::named("nvidia-maxwell")?, self.image()?);
        let words = gpu.encode(&self.state(), image.view())?;
        let unit = TextureUnit::new(gpu, &words, &[], &image.texture(), Some(Datapath::D3d11))?;
        let (s, t, lods) = (self.coords(0), self.coords(1), [TRILINEAR_LOD; BATCH]);
        let (mut results, mut best) = ([Color::default(); BATCH], [0f64; 2]);
        let mut run = |set, batches: usize| -> f32 {
            let batch = |(s, t)| {
                unit.sample_batch_on(set, s, t, self.trilinear.then_some(&lods), &mut results)
                    .expect("the batch is valid");
                black_box(&results)[0].floats()[0]
            };
            s.chunks(BATCH).zip(t.chunks(BATCH)).take(batches).map(batch).sum()
        };
        let (peer, first_pixel) = self.draw(driver, ROUNDS, || {
            for (best, set) in
                best.iter_mut().zip([InstructionSet::best(), InstructionSet::Portable])
            {
                *best = best.max(rate(SAMPLES, || _ = run(set, usize::MAX)));
            }
        })?;
        let own = run(InstructionSet::best(), TAPS);
        ensure!((own - first_pixel).abs() < 0.2, "the two did not sample the same thing");
        Ok([best[0], best[1], peer])
    }

    fn on_softpipe(self) -> Result<f64> {
        let output =
            Command::new(std::env::current_exe()?).args([SOFTPIPE, self.format]).output()?;
        ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        Ok(String::from_utf8(output.stdout)?.trim().parse()?)
    }
}

/// The target with the slowest single lookups, under its own datapath.
fn slowest_single_lookups() -> Result<(f64, &'static str)> {
    let (image, s, t) = (PLAIN.image()?, PLAIN.coords(0), PLAIN.coords(1));
    // As in the drivers' shader. It is also the one kind of lookup that every target has.
    let step = 3.0 / SIDE as f32;
    let lod = Lod::Implicit { ddx: [step, 0.0, 0.0], ddy: [0.0, step, 0.0], bias: 0.0 };
    let mut slowest = (f64::INFINITY, "");
    for gpu in Gpu::all() {
        let words = gpu.encode(&PLAIN.state(), image.view())?;
        let unit = TextureUnit::new(gpu, &words, &[], &image.texture(), None)?;
        let round = |_| {
            let coords = s.iter().zip(&t).take(SIDE * SIDE);
            let sample = |(s, t): (&f32, &f32)| unit.sample(&Lookup::at(&[*s, *t]).with_lod(lod));
            rate(SIDE * SIDE, || {
                coords.for_each(|coord| _ = black_box(sample(coord).expect("the GPU has it")))
            })
        };
        let best = (0..ROUNDS).map(round).fold(0.0, f64::max);
        slowest = if best < slowest.0 { (best, gpu.name()) } else { slowest };
    }
    Ok(slowest)
}

fn open(name: &str) -> Result<Driver> {
    [("LP_NUM_THREADS", "0"), ("LIBGL_ALWAYS_SOFTWARE", "1"), ("GALLIUM_DRIVER", name)]
        .into_iter()
        .for_each(|(variable, value)| std::env::set_var(variable, value));
    Driver::open()
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64)
}

fn main() -> Result<()> {
    let args: Vec<_> = std::env::args().skip(1).collect();
    if args.first().is_some_and(|first| first == SOFTPIPE) {
        let row = Row { format: args[1].clone().leak(), ..PLAIN };
        println!("{}", row.draw(&open(SOFTPIPE)?, SLOW_ROUNDS, || ())?.0);
        return Ok(());
    }
    let driver = open("llvmpipe")?;
    println!("model: d3d11 on {}; peer: {:?}", InstructionSet::best(), driver.identity());
    println!(
        "{:34} {:>8} {:>9} {:>9} {:>9}",
        "millions a second", "model", "portable", "llvmpipe", "softpipe"
    );
    let report = |label: String, row: Row, softpipe: Option<f64>| {
        let [model, portable, peer] = row.measure(&driver)?;
        let softpipe = softpipe.map_or("-".into(), |rate| format!("{rate:.1}"));
        println!("{label:34} {model:8.0} {portable:9.0} {peer:9.0} {softpipe:>9}");
        anyhow::Ok([model, portable, peer])
    };

    // For each summary, the ratios of the widest path and of the portable one.
    let [mut to_softpipe, mut formats, mut modes] = [const { [Vec::new(), Vec::new()] }; 3];
    let note = |ratios: &mut [Vec<f64>; 2], rates: [f64; 3], peer: f64| {
        ratios.iter_mut().zip(rates).for_each(|(ratios, rate)| ratios.push(rate / peer));
    };
    for format in FORMATS {
        let row = Row { format, ..PLAIN };
        let softpipe = row.on_softpipe()?;
        let rates = report(format.into(), row, Some(softpipe))?;
        note(&mut to_softpipe, rates, softpipe);
        note(&mut formats, rates, rates[2]);
    }
    for &mode in WrapMode::ALL {
        let rates = report(format!("rgba8 {mode}"), Row { mode, ..PLAIN }, None)?;
        note(&mut modes, rates, rates[2]);
    }
    for mode in [WrapMode::Repeat, WrapMode::MirrorClampToBorder] {
        report(format!("trilinear {mode}"), Row { mode, trilinear: true, ..PLAIN }, None)?;
        report(format!("scattered {mode}"), Row { mode, scattered: true, ..PLAIN }, None)?;
    }

    println!("\n{:50} {:>6} {:>9}", "ratios", "model", "portable");
    let least = |ratios: Vec<f64>| ratios.into_iter().fold(f64::INFINITY, f64::min);
    for (label, [model, portable]) in [
        ("the slowest of the seven formats, to softpipe", to_softpipe.map(least)),
        ("their geometric mean, to llvmpipe", formats.map(|ratios| geometric_mean(&ratios))),
        ("rgba8 over the eight modes, to llvmpipe", modes.map(|ratios| geometric_mean(&ratios))),
    ] {
        println!("{label:50} {model:6.2} {portable:9.2}");
    }
    let ((single, gpu), softpipe) = (slowest_single_lookups()?, PLAIN.on_softpipe()?);
    println!(
        "{:50} {:6.2} {:9.2}   {single:.1} on {gpu}, against {softpipe:.1}",
        "single rgba8 lookups, slowest target, to softpipe",
        single / softpipe,
        single / softpipe
    );
    Ok(())
}
