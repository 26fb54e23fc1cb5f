// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `gles2` and `gles3` plans in contexts of exactly those versions. The words go to glTexParameter
//! as they are, and two lowered functions share each shader.

use std::process::Command;

use glow::HasContext;
use khronos_egl as egl;
use texaddr::gpu::{Capabilities, Gpu};
use texaddr::lower::{Dialect, LookupKind, Plan, Program, Sampler};
use texaddr::state::*;

use crate::driver::{Driver, Profile, ES3};
use crate::support::run_command;

const VERSION_VARIABLE: &str = "MESA_GLES_VERSION_OVERRIDE";
const ES2: Profile = (egl::OPENGL_ES_API, egl::OPENGL_ES2_BIT, (2, 0));
const PREFIXES: [&str; 2] = ["first", "second"];

/// Mesa reads the version from the environment, so the test runs again in a process of its own.
fn context(test: &str, version: &str, profile: Profile) -> Option<Driver> {
    if std::env::var(VERSION_VARIABLE).as_deref() != Ok(version) {
        let mut again = Command::new(std::env::current_exe().unwrap());
        again.args(["--exact", test, "--nocapture"]).env(VERSION_VARIABLE, version);
        let printed = run_command(&mut again, b"").good();
        print!("{printed}");
        assert!(printed.contains("1 passed"), "{printed}");
        return None;
    }
    let driver = Driver::open_first_of(&[profile]).unwrap();
    assert!(driver.identity().1.starts_with(&format!("OpenGL ES {version}")));
    Some(driver)
}

fn parameter(name: &str) -> u32 {
    match name {
        "TEXTURE_WRAP_S" => glow::TEXTURE_WRAP_S,
        "TEXTURE_WRAP_T" => glow::TEXTURE_WRAP_T,
        "TEXTURE_WRAP_R" => glow::TEXTURE_WRAP_R,
        "TEXTURE_MIN_FILTER" => glow::TEXTURE_MIN_FILTER,
        "TEXTURE_MAG_FILTER" => glow::TEXTURE_MAG_FILTER,
        "TEXTURE_COMPARE_MODE" => glow::TEXTURE_COMPARE_MODE,
        "TEXTURE_COMPARE_FUNC" => glow::TEXTURE_COMPARE_FUNC,
        "TEXTURE_MIN_LOD" => glow::TEXTURE_MIN_LOD,
        "TEXTURE_MAX_LOD" => glow::TEXTURE_MAX_LOD,
        other => panic!("{other} is no parameter"),
    }
}

/// Makes the texture on the active unit. ES 2.0 has no way to say how many levels there are.
fn bind(driver: &Driver, gpu: &Gpu, image: &Image, plan: &Plan) {
    let (gl, view) = (&driver.gl, image.view());
    let (internal, format, kind) = match view.format.to_string().as_str() {
        "z16_unorm" => (glow::DEPTH_COMPONENT16, glow::DEPTH_COMPONENT, glow::UNSIGNED_SHORT),
        "rgba32_float" => (glow::RGBA32F, glow::RGBA, glow::FLOAT),
        _ => (glow::RGBA, glow::RGBA, glow::UNSIGNED_BYTE),
    };
    // SAFETY: the context is current, and an `Image` holds exactly the bytes of each level.
    unsafe {
        gl.bind_texture(glow::TEXTURE_2D, gl.create_texture().ok());
        gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
        for level in 0..view.levels {
            let [width, height, _] = view.level_size(level).map(|side| side as i32);
            let data = glow::PixelUnpackData::Slice(Some(image.bytes(level)));
            gl.tex_image_2d(
                glow::TEXTURE_2D,
                level as i32,
                internal as i32,
                width,
                height,
                0,
                format,
                kind,
                data,
            );
        }
        if gl.version().major > 2 {
            gl.tex_parameter_i32(glow::TEXTURE_2D, glow::TEXTURE_MAX_LEVEL, view.levels as i32 - 1);
        }
        for (register, &word) in gpu.registers().iter().zip(plan.words.iter()) {
            if register.name.starts_with("TEXTURE_BORDER_COLOR") {
                let color = Color(*plan.words.last_chunk().unwrap()).floats();
                gl.tex_parameter_f32_slice(glow::TEXTURE_2D, glow::TEXTURE_BORDER_COLOR, &color);
                continue;
            }
            match parameter(&register.name) {
                name @ (glow::TEXTURE_MIN_LOD | glow::TEXTURE_MAX_LOD) => {
                    gl.tex_parameter_f32(glow::TEXTURE_2D, name, f32::from_bits(word))
                }
                name => gl.tex_parameter_i32(glow::TEXTURE_2D, name, word as i32),
            }
        }
    }
}

/// An RGBA8 target, the only kind that ES 2.0 is sure to have, and a triangle that covers it.
fn set_up_drawing(driver: &Driver) {
    let corners = [-1f32, -1.0, 3.0, -1.0, -1.0, 3.0].map(f32::to_ne_bytes).concat();
    let gl = &driver.gl;
    // SAFETY: the context is current, and the buffer holds the three corners that are drawn.
    unsafe {
        let (target, no_data) = (gl.create_texture().ok(), glow::PixelUnpackData::Slice(None));
        gl.bind_texture(glow::TEXTURE_2D, target);
        gl.tex_image_2d(
            glow::TEXTURE_2D,
            0,
            glow::RGBA as i32,
            2,
            2,
            0,
            glow::RGBA,
            glow::UNSIGNED_BYTE,
            no_data,
        );
        gl.bind_framebuffer(glow::FRAMEBUFFER, gl.create_framebuffer().ok());
        gl.framebuffer_texture_2d(
            glow::FRAMEBUFFER,
            glow::COLOR_ATTACHMENT0,
            glow::TEXTURE_2D,
            target,
            0,
        );
        gl.viewport(0, 0, 2, 2);
        gl.bind_buffer(glow::ARRAY_BUFFER, gl.create_buffer().ok());
        gl.buffer_data_u8_slice(glow::ARRAY_BUFFER, &corners, glow::STATIC_DRAW);
        gl.vertex_attrib_pointer_f32(0, 2, glow::FLOAT, false, 0, 0);
        gl.enable_vertex_attrib_array(0);
    }
}

/// Draws one function's lookup at `coord`, which grows by `step` from pixel to pixel.
fn draw(
    driver: &Driver,
    program: glow::Program,
    which: usize,
    [s, t]: [f32; 2],
    step: f32,
) -> [f32; 4] {
    let (gl, mut bytes) = (&driver.gl, [0; 4]);
    // SAFETY: the context is current, and `bytes` holds the one pixel that is read.
    unsafe {
        gl.uniform_4_f32(
            gl.get_uniform_location(program, "lookup").as_ref(),
            s,
            t,
            step,
            which as f32,
        );
        driver.draw();
        gl.read_pixels(
            0,
            0,
            1,
            1,
            glow::RGBA,
            glow::UNSIGNED_BYTE,
            glow::PixelPackData::Slice(Some(&mut bytes)),
        );
    }
    driver.check("drawing").unwrap();
    bytes.map(|byte| f32::from(byte) / 255.0)
}

/// Returns how many lookups were compared with the reference.
fn check_pair(
    driver: &Driver,
    gpu: &Gpu,
    dialect: Dialect,
    image: &Image,
    states: [SamplerState; 2],
) -> usize {
    let (gl, kind) = (&driver.gl, LookupKind::new(Target::D2));
    let plans = states
        .map(|state| Sampler::new(gpu, &state).bind(image.view(), kind.usage(), None).unwrap());
    let programs = plans.map(|plan| Program::new(gpu, plan.key, &kind).unwrap());
    let [first, second] =
        [0, 1].map(|which| programs[which].glsl(dialect, PREFIXES[which]).unwrap());
    let (output, color) =
        if dialect == Dialect::Es100 { ("", "gl_FragColor") } else { ("out vec4 color;", "color") };
    let shader = format!(
        "{}\n{first}{second}uniform highp sampler2D tex, inputs;\nuniform vec4 lookup;\n{output}\n\
         void main() {{\nvec2 at = lookup.xy + vec2(lookup.z * floor(gl_FragCoord.x), 0.0);\n\
         vec4 a = first_sample(tex, at), b = second_sample(inputs, at);\n{color} = lookup.w > 0.5 ? b : a;\n}}",
        dialect.version_line()
    );
    let program = driver.use_program(&shader).unwrap();
    for (which, plan) in plans.iter().enumerate() {
        // SAFETY: the context is current, and each slice has the four values that are read.
        unsafe {
            gl.active_texture(glow::TEXTURE0 + which as u32);
            for uniform in programs[which].uniforms() {
                let place =
                    gl.get_uniform_location(program, &format!("{}_{uniform}", PREFIXES[which]));
                gl.uniform_4_f32_slice(place.as_ref(), &plan.uniforms.get(uniform).floats());
            }
        }
        bind(driver, gpu, image, plan);
    }
    let mut compared = 0;
    for (which, plan) in plans.iter().enumerate() {
        // llvmpipe's LOD is exact along one axis at a power of two.
        for (s, texels) in [-1.03, -0.43, 0.03, 0.41, 0.97, 1.03, 3.1]
            .into_iter()
            .flat_map(|s| [(s, 0.25), (s, 2.0)])
        {
            let step = texels / image.view().size[0] as f32;
            let lod = Lod::Implicit { ddx: [step, 0.0, 0.0], ddy: [0.0; 3], bias: 0.0 };
            let lookup = Lookup::at(&[s, 0.07]).with_lod(lod);
            let wanted = texaddr::reference::sample(&states[which], &image.texture(), &lookup)
                .unwrap()
                .floats();
            let got = draw(driver, program, which, [s, 0.07], step);
            let is_near = (0..4)
                .all(|channel| (got[channel] - wanted[channel].min(1.0)).abs() <= 3.0 / 255.0);
            let context = format!(
                "{:?} {:?} at {s} by {texels}: {got:?}, not {wanted:?}",
                image.view(),
                states[which]
            );
            // No texel and no border has a red of 0, so that is an incomplete texture.
            assert!(got[0] > 0.0 && (is_near || !plan.is_exact()), "{context}");
            compared += usize::from(plan.is_exact());
        }
    }
    compared
}

fn check(driver: &Driver, gpu: &Gpu, dialect: Dialect, views: &[(&str, [u32; 3], u32)]) -> usize {
    set_up_drawing(driver);
    let mut compared = 0;
    for &(format, size, levels) in views {
        let mut view = View::new(Target::D2, format.parse().unwrap(), size);
        view.levels = levels;
        let texel = |level, [x, y, _]: [u32; 3]| {
            Color::from_floats(
                [0, 1, 2, 3].map(|c| (1 + (3 * x + 5 * y + 4 * level + 2 * c) % 7) as f32 / 8.0),
            )
        };
        let image = Image::from_fn(view, texel).unwrap();
        for pair in WrapMode::ALL.chunks(2) {
            for (min, bias) in
                [(Filter::Linear, 0.0), (Filter::Linear, 0.5), (Filter::Nearest, 0.0)]
            {
                let states = [pair[0], pair[1]].map(|mode| {
                    let mut state = SamplerState::new(mode, Filter::Linear);
                    (state.min_img_filter, state.min_mip_filter, state.lod_bias) =
                        (min, MipFilter::Linear, bias);
                    state.border_color = Color::from_floats([0.9, 0.1, 0.6, 0.3]);
                    state
                });
                compared += check_pair(driver, gpu, dialect, &image, states);
            }
        }
    }
    compared
}

fn without_and_with_extensions(driver: &Driver, name: &str) -> [Gpu; 2] {
    assert!(driver.has_extension("OES_texture_border_clamp"));
    assert!(driver.has_extension("EXT_texture_mirror_clamp_to_edge"));
    let gpu = Gpu::named(name).unwrap();
    let mut device = gpu.device();
    device.capabilities |= Capabilities::CUSTOM_BORDER_COLORS;
    // Until its commit d65fe6eff1f, Mesa named the extension in ES and refused its mode.
    if driver.has_mode(WrapMode::MirrorClampToEdge) {
        device.capabilities |= Capabilities::MIRROR_CLAMP_TO_EDGE;
    } else {
        println!("skipped: {name}'s native mirror_clamp_to_edge, which this driver refuses");
    }
    [gpu.clone(), gpu.with_device(&device).unwrap()]
}

#[test]
fn gles2_plans_run_in_es_2_0() {
    let Some(driver) = context("es::gles2_plans_run_in_es_2_0", "2.0", ES2) else { return };
    let views = [([2, 2, 1], 1), ([8, 8, 1], 4), ([8, 8, 1], 2), ([5, 3, 1], 1)]
        .map(|(size, levels)| ("rgba8_unorm", size, levels));
    for gpu in without_and_with_extensions(&driver, "gles2") {
        assert!(check(&driver, &gpu, Dialect::Es100, &views) > 800);
    }
}

#[test]
fn gles3_plans_run_in_es_3_0() {
    let Some(driver) = context("es::gles3_plans_run_in_es_3_0", "3.0", ES3) else { return };
    let views = [
        ("rgba8_unorm", [8, 8, 1], 3),
        ("z16_unorm", [8, 4, 1], 2),
        ("rgba32_float", [5, 3, 1], 1),
    ];
    for gpu in without_and_with_extensions(&driver, "gles3") {
        assert_eq!(check(&driver, &gpu, Dialect::Es300, &views), 3 * 4 * 3 * 2 * 14);
    }
}
