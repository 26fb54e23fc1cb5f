//! The model's batch path beside llvmpipe, on one thread each.
//!
//! Both take 16 taps for each pixel of a 512x512 target, at the same coordinates. llvmpipe sums
//! them in its shader. The model reads its coordinates from memory and writes every result.

#[path = "../src/bin/texaddr/probe/driver/mod.rs"]
#[allow(dead_code)]
mod driver;

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::{ensure, Result};
use driver::Driver;
use texaddr::gpu::{Datapath, Gpu};
use texaddr::model::{InstructionSet, TextureUnit};
use texaddr::state::{
    Color, Filter, Format, Image, MipFilter, SamplerState, Target, View, WrapMode,
};

const SIDE: usize = 512;
const TAPS: usize = 16;
const BATCH: usize = 512;
const ROUNDS: usize = 25;
/// How far each tap lies from the one before.
const TAP_STEP: [f32; 2] = [0.0037, 0.0023];
const TRILINEAR_LOD: f32 = 1.4;

#[derive(Clone, Copy)]
struct Row {
    mode: WrapMode,
    trilinear: bool,
    scattered: bool,
}

fn noise(seed: usize) -> f32 {
    let mixed = (seed as u32).wrapping_mul(0x9e37_79b9);
    ((mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 8) as f32 / (1 << 24) as f32
}

fn timed(work: impl FnOnce()) -> Duration {
    let start = Instant::now();
    work();
    start.elapsed()
}

/// Millions of samples a second for the model and for llvmpipe: the best of alternating rounds.
fn measure(driver: &Driver, image: &Image, row: Row) -> Result<[f64; 2]> {
    let mut state = SamplerState::new(row.mode, Filter::Linear);
    state.min_mip_filter = if row.trilinear { MipFilter::Linear } else { MipFilter::None };
    state.border_color = Color::from_floats([0.2, 0.4, 0.6, 0.8]);
    let place = |pixel: usize, axis: usize| {
        3.0 * if row.scattered {
            noise(2 * pixel + axis)
        } else {
            ([pixel % SIDE, pixel / SIDE][axis] as f32 + 0.5) / SIDE as f32
        } - 1.0
    };
    let places = Image::from_fn(
        View::new(Target::D2, "rgba32_float".parse()?, [SIDE as u32, SIDE as u32, 1]),
        |_, [x, y, _]| {
            Color::from_floats([0, 1, 0, 0].map(|axis| place(y as usize * SIDE + x as usize, axis)))
        },
    )?;
    let first = if row.scattered {
        "texelFetch(inputs, ivec2(gl_FragCoord.xy), 0).xy".into()
    } else {
        format!("gl_FragCoord.xy * (3.0 / {SIDE}.0) - 1.0")
    };
    let tap = |tap: usize| {
        let coord = format!("first + {tap}.0 * vec2({}, {})", TAP_STEP[0], TAP_STEP[1]);
        if row.trilinear {
            format!("textureLod(tex, {coord}, {TRILINEAR_LOD})")
        } else {
            format!("texture(tex, {coord})")
        }
    };
    let sum = (0..TAPS).map(tap).collect::<Vec<_>>().join(" + ");
    driver.use_program(&format!(
        "#version 330\nuniform sampler2D tex, inputs;\nout vec4 color;\n\
         void main() {{ vec2 first = {first}; color = {sum}; }}"
    ))?;

    let gpu = Gpu::named("nvidia-maxwell")?;
    let unit = TextureUnit::new(
        gpu,
        &gpu.encode(&state, image.view())?,
        &[],
        &image.texture(),
        Some(Datapath::D3d11),
    )?;
    let [s, t] = [0, 1].map(|axis| {
        let batches = (0..SIDE * SIDE)
            .step_by(BATCH)
            .flat_map(|start| (0..TAPS).map(move |tap| (start, tap)));
        batches
            .flat_map(|(start, tap)| {
                (start..start + BATCH)
                    .map(move |pixel| place(pixel, axis) + tap as f32 * TAP_STEP[axis])
            })
            .collect::<Vec<_>>()
    });
    let (lods, mut results, mut best) =
        ([TRILINEAR_LOD; BATCH], [Color::default(); BATCH], [Duration::MAX; 2]);
    let mut run_model = |s: &[f32], t: &[f32]| {
        unit.sample_batch(s, t, row.trilinear.then_some(&lods), &mut results)
            .expect("the batch is valid");
        black_box(&results)[0].floats()[0]
    };
    let drawn = driver.with_texture(image, &state, || {
        driver.with_target([SIDE as u32; 2], &places, || {
            for _ in 0..ROUNDS {
                best[0] = best[0].min(timed(|| {
                    s.chunks(BATCH).zip(t.chunks(BATCH)).for_each(|(s, t)| _ = run_model(s, t))
                }));
                best[1] = best[1].min(timed(|| driver.draw()));
            }
        })
    })?;
    let first_pixel: f32 =
        s.chunks(BATCH).zip(t.chunks(BATCH)).take(TAPS).map(|(s, t)| run_model(s, t)).sum();
    ensure!(
        (first_pixel - drawn[0].floats()[0]).abs() < 0.2,
        "the two did not sample the same thing"
    );
    Ok(best.map(|time| s.len() as f64 / time.as_secs_f64() / 1e6))
}

fn main() -> Result<()> {
    [("LP_NUM_THREADS", "0"), ("LIBGL_ALWAYS_SOFTWARE", "1"), ("GALLIUM_DRIVER", "llvmpipe")]
        .into_iter()
        .for_each(|(name, value)| std::env::set_var(name, value));
    let driver = Driver::open()?;
    let view = View::new(Target::D2, Format::RGBA8_UNORM, [256, 256, 1]).with_all_levels();
    let image = Image::from_fn(view, |level, [x, y, _]| {
        Color::from_floats([0, 1, 2, 3].map(|c| noise((4 * (256 * y + x) + c + level) as usize)))
    })?;
    println!("model: d3d11 on {}; peer: {:?}", InstructionSet::best(), driver.identity());
    println!("{:34} {:>10} {:>13} {:>6}", "", "model M/s", "llvmpipe M/s", "ratio");
    let report = |label: &str, row: Row| {
        measure(&driver, &image, row).map(|[model, peer]| {
            println!(
                "{:34} {model:10.0} {peer:13.0} {:6.2}",
                format!("{label}{}", row.mode),
                model / peer
            );
            model / peer
        })
    };
    let plain = |mode| Row { mode, trilinear: false, scattered: false };
    let ratios =
        WrapMode::ALL.iter().map(|&mode| report("", plain(mode))).collect::<Result<Vec<_>>>()?;
    for mode in [WrapMode::Repeat, WrapMode::MirrorClampToBorder] {
        report("trilinear ", Row { trilinear: true, ..plain(mode) })?;
        report("scattered ", Row { scattered: true, ..plain(mode) })?;
    }
    println!(
        "geomean ratio to llvmpipe: {:.2}",
        ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64)
    );
    Ok(())
}
