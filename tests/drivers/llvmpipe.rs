// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The emitted GLSL, the reference and the `llvmpipe` datapath, each against the installed llvmpipe.

use glow::HasContext;
use texaddr::gpu::{Datapath, Gpu};
use texaddr::lower::{Dialect, LodSource, Program, ResultType, Uniform};
use texaddr::model::TextureUnit;
use texaddr::state::*;

use crate::driver::Driver;
use crate::scenario::{inputs, needs_shadow_lod, sweep, with_plain_gradients, Scenario};

/// The pixels across that each lookup gets. llvmpipe shades two quads together, and takes short
/// cuts when their filters differ, so both quads are given the same lookup.
const CELL: usize = 4;

pub fn open() -> Driver {
    let driver = Driver::open().unwrap();
    assert!(driver.identity().0.starts_with("llvmpipe"), "set LIBGL_ALWAYS_SOFTWARE=1");
    driver
}

/// A shader that reads the program's inputs for its pixel from five bands of a float texture.
fn shader(program: &Program, dialect: Dialect, width: usize) -> Option<String> {
    let (source, kind) = (program.glsl(dialect, "texaddr").ok()?, program.kind());
    let sampler = source.split("texaddr_sample(").nth(1)?.split(" tex,").next()?;
    let mut args = vec![format!("operand(0.0).{}", &"xyzw"[..kind.target.coords()])];
    args.extend(kind.projective.then(|| "operand(1.0).z".into()));
    args.extend(kind.compare.then(|| "operand(1.0).y".into()));
    match kind.lod {
        _ if kind.gather.is_some() => {}
        LodSource::Gradients => {
            args.extend([2, 3].map(|band| {
                format!("operand({band}.0).{}", &"xyz"[..kind.target.spatial_coords()])
            }))
        }
        source => args.extend((source != LodSource::Implicit).then(|| "operand(1.0).x".into())),
    }
    let (declaration, read, color) = if dialect == Dialect::Es100 {
        ("", "texture2D", "gl_FragColor")
    } else {
        ("out vec4 color;", "texture", "color")
    };
    Some(format!(
        "{}\n{source}\nuniform {sampler} tex;\nuniform highp sampler2D inputs;\n{declaration}\n\
         vec4 operand(float band) {{ return {read}(inputs, \
         (gl_FragCoord.xy + vec2(0.0, 2.0 * band)) / vec2({width}.0, 10.0)); }}\n\
         void main() {{ {color} = vec4(texaddr_sample(tex, {})); }}\n",
        dialect.version_line(),
        args.join(", ")
    ))
}

/// Each lookup gets a quad of pixels, so its derivatives are the rasteriser's own.
fn run(driver: &Driver, scenario: &Scenario<'_>, dialects: &[Dialect]) -> Option<Vec<Color>> {
    let (gl, width, numeric) =
        (&driver.gl, CELL * scenario.lookups.len(), scenario.image.view().format.numeric());
    let source = dialects.iter().find_map(|dialect| shader(scenario.program, *dialect, width))?;
    // Mesa 22.3 has no explicit LOD on a comparing cube array.
    if needs_shadow_lod(scenario.program)
        && !gl.supported_extensions().contains("GL_EXT_texture_shadow_lod")
    {
        return None;
    }
    if scenario.wraps_a_cube_face() {
        return None;
    }
    let program = driver.use_program(&source).unwrap();
    for uniform in scenario.program.uniforms() {
        let (name, bits) = (format!("texaddr_{uniform}"), scenario.plan.uniforms.get(uniform));
        // SAFETY: the context is current, and each slice has the four values that the call reads.
        unsafe {
            let place = gl.get_uniform_location(program, &name);
            match (uniform, scenario.program.kind().result) {
                (Uniform::Border, ResultType::Uint) => {
                    gl.uniform_4_u32_slice(place.as_ref(), &bits.0)
                }
                (Uniform::Border, ResultType::Sint) => {
                    gl.uniform_4_i32_slice(place.as_ref(), &bits.0.map(|bits| bits as i32))
                }
                _ => gl.uniform_4_f32_slice(place.as_ref(), &bits.floats()),
            }
        }
    }
    let operand = |_, [x, y, _]: [u32; 3]| {
        Color::from_floats(
            inputs(&scenario.lookups[x as usize / CELL], (x % 2) as f32, (y % 2) as f32)
                [y as usize / 2],
        )
    };
    let operands = Image::from_fn(
        View::new(Target::D2, "rgba32_float".parse().unwrap(), [width as u32, 10, 1]),
        operand,
    )
    .unwrap();
    let image = if source.contains("\nprecision ") {
        as_on_es(&scenario.image)
    } else {
        scenario.image.clone()
    };
    let colors = driver
        .with_texture(&image, &scenario.state, || {
            driver.with_target([width as u32, 2], &operands, || driver.draw())
        })
        .unwrap();
    // SAFETY: the context is current, and the program is its own.
    unsafe { gl.delete_program(program) };
    Some(
        colors
            .iter()
            .step_by(CELL)
            .map(|color| Color::from_values(color.floats().map(f64::from), numeric))
            .collect(),
    )
}

/// ES has no 1D textures, so they are bound as 2D ones of one row.
fn as_on_es(image: &Image) -> Image {
    let mut view = *image.view();
    match view.target {
        Target::D1 => view.target = Target::D2,
        Target::D1Array => {
            (view.target, view.size) = (Target::D2Array, [view.size[0], 1, view.size[1]])
        }
        _ => {}
    }
    Image::from_bytes(view, (0..view.levels).map(|level| image.bytes(level).to_vec()).collect())
        .unwrap()
}

fn check_glsl(name: &str, per_group: u32, dialects: &[Dialect]) -> (usize, usize) {
    let driver = open();
    sweep(Gpu::named(name).unwrap(), per_group, |_| {}, |scenario| run(&driver, scenario, dialects))
}

#[test]
fn glsl_es_300_agrees_with_the_reference_on_three_modes() {
    assert!(check_glsl("gles3", 4, &[Dialect::Es300]).1 > 120);
}

#[test]
fn glsl_es_100_agrees_with_the_reference_on_three_modes() {
    assert!(check_glsl("gles2", 4, &[Dialect::Es100]).1 > 40);
}

#[test]
fn glsl_for_a_vector_core_agrees_with_the_reference() {
    assert!(check_glsl("vivante-gc7000", 2, &[Dialect::V330, Dialect::Es100]).1 > 40);
}

#[test]
fn glsl_330_and_450_agree_with_the_reference_on_hardware_with_a_border() {
    assert!(check_glsl("intel-gen7", 2, &[Dialect::V330]).1 > 40);
    assert!(check_glsl("broadcom-vc4", 2, &[Dialect::V450]).1 > 20);
}

/// The program is one plain tap here, so it is llvmpipe that is held against the reference.
#[test]
fn the_reference_agrees_with_llvmpipe_which_takes_the_ati_seam() {
    let (driver, gpu) = (open(), Gpu::named("nvidia-maxwell").unwrap());
    let given = std::cell::Cell::new(SamplerState::default());
    let remember = |case: &mut texaddr::validate::Case| {
        (case.state.options, case.state.reduction_mode) =
            (Options::ATI_SEAM, Reduction::WeightedAverage);
        case.lookups =
            (0..case.lookups.len()).map(|index| with_plain_gradients(case, index)).collect();
        given.set(case.state);
    };
    let (ran, _) = sweep(gpu, 4, remember, |scenario| {
        let (program, mut state) = (
            Program::new(gpu, texaddr::lower::Key::NONE, scenario.program.kind()).ok()?,
            given.get(),
        );
        if scenario.image.view().format.is_integer() {
            (state.min_img_filter, state.mag_img_filter) = (Filter::Nearest, Filter::Nearest);
            state.min_mip_filter = if state.min_mip_filter == MipFilter::None {
                MipFilter::None
            } else {
                MipFilter::Nearest
            };
        }
        // Mesa discards image borders, and mirrors the coordinate of a gather in these two modes.
        let mirrors_border = state.wrap[..2]
            .iter()
            .any(|mode| matches!(mode, WrapMode::MirrorClamp | WrapMode::MirrorClampToBorder));
        if scenario.plan.uniforms.storage[3] > 0.0
            || scenario.lookups[0].gather.is_some() && mirrors_border
        {
            return None;
        }
        run(
            &driver,
            &Scenario { program: &program, state, image: scenario.image.clone(), ..*scenario },
            &[Dialect::V450],
        )
    });
    assert!(ran > 150);
}

#[test]
fn the_llvmpipe_datapath_equals_llvmpipe_bit_for_bit() {
    let (driver, gpu, mut seed) = (open(), Gpu::named("nvidia-maxwell").unwrap(), 1u32);
    let mut random = || {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (seed >> 8) as f32 / (1 << 24) as f32
    };
    let body = "color = texture(tex, texelFetch(inputs, ivec2(gl_FragCoord.xy), 0).xy);";
    driver
        .use_program(&format!(
            "#version 330\nuniform sampler2D tex, inputs;\nout vec4 color;\n\
             void main() {{ {body} }}"
        ))
        .unwrap();
    for (&mode, &filter) in
        WrapMode::ALL.iter().flat_map(|mode| Filter::ALL.iter().map(move |filter| (mode, filter)))
    {
        for size in [[64, 16, 1], [13, 7, 1], [100, 3, 1]] {
            let image = Image::from_fn(View::new(Target::D2, Format::RGBA8_UNORM, size), |_, _| {
                Color::from_floats([(); 4].map(|()| random()))
            })
            .unwrap();
            let coords = Image::from_fn(
                View::new(Target::D2, "rgba32_float".parse().unwrap(), [1024, 1, 1]),
                |_, _| Color::from_floats([(); 4].map(|()| 3.0 * random() - 1.0)),
            )
            .unwrap();
            let mut state = SamplerState::new(mode, filter);
            state.border_color = Color::from_floats([(); 4].map(|()| random()));
            let real = driver
                .with_texture(&image, &state, || {
                    driver.with_target([1024, 1], &coords, || driver.draw())
                })
                .unwrap();
            let unit = TextureUnit::new(
                gpu,
                &gpu.encode(&state, image.view()).unwrap(),
                &[],
                &image.texture(),
                Some(Datapath::Llvmpipe),
            )
            .unwrap()
            .with_ati_seam();
            for (x, real) in (0..).zip(real) {
                let lookup = Lookup::at(&coords.texture().texel(0, [x, 0, 0]).unwrap().floats());
                assert_eq!(unit.sample(&lookup), Ok(real), "{mode} {filter} {size:?} {lookup:?}");
            }
        }
    }
}
