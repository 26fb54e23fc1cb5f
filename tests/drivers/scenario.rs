// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The sweep's cases, made ready for a real driver and checked against the reference.

use texaddr::gpu::{Capabilities, Features, Gpu};
use texaddr::lower::{Instruction, LookupKind, Opcode, Plan, Program, ResultType};
use texaddr::state::*;
use texaddr::validate::{Case, Checker, Group, Simulation};

/// What a driver is to run.
pub struct Scenario<'a> {
    pub plan: &'a Plan,
    pub program: &'a Program,
    /// The state and the texture to bind.
    pub state: SamplerState,
    pub image: Image,
    pub lookups: &'a [Lookup],
}

impl Scenario<'_> {
    /// Neither driver can: they clamp every face to its edge, whatever the mode (lp_bld_sample_soa.c).
    pub fn wraps_a_cube_face(&self) -> bool {
        self.image.view().target.is_cube()
            && !self.state.seamless_cube_map
            && self.state.wrap[..2] != [WrapMode::ClampToEdge; 2]
    }
}

/// The target with the filtering that both drivers have.
pub fn as_on_mesa(gpu: &Gpu) -> Gpu {
    let mut device = gpu.device();
    device.capabilities |= Capabilities::FLOAT_FILTERING;
    device.capabilities.set(Capabilities::DEPTH_FILTERING, gpu.name() != "gles3");
    // Mesa 22.3 has no reductions in GL, so the shader's are what runs.
    device.capabilities -= Capabilities::REDUCTION;
    gpu.with_device(&device).unwrap()
}

/// The same texels in a format that both drivers take.
fn widened(image: &Image) -> Image {
    let (mut view, texture) = (*image.view(), image.texture());
    let name = match (view.format.base(), ResultType::of(view.format)) {
        (BaseFormat::Depth, _) if view.target != Target::D3 => {
            if view.format.numeric() == Numeric::Float {
                "z32_float"
            } else {
                "z16_unorm"
            }
        }
        (_, ResultType::Float) => "rgba32_float",
        (_, ResultType::Uint) => "rgba32_uint",
        _ => "rgba32_sint",
    };
    view.swizzle = Swizzle::IDENTITY;
    let plain = texture.viewed_as(view).unwrap();
    view.format = name.parse().unwrap();
    // GL clamps depth when it is uploaded.
    let stored = |color: Color| {
        if view.format.base() == BaseFormat::Depth {
            Color::from_floats(color.floats().map(f32::abs))
        } else {
            color
        }
    };
    Image::from_fn(view, |level, position| stored(plain.texel(level, position).unwrap())).unwrap()
}

/// GL lets a driver approximate the LOD, and llvmpipe does, except along one axis at a power of
/// two. Such gradients are given wherever the driver, and not our code, works the LOD out.
pub fn with_plain_gradients(case: &Case, index: usize) -> Lookup {
    let (lookup, view) = (case.lookups[index], case.image.view());
    let in_texels = view.target == Target::Rect || case.state.unnormalized_coords;
    // Its LOD on cubes and rectangles is rougher still, so there it is far to one side or the other.
    let rough = view.target.is_cube() || view.target == Target::Rect;
    let step = (if rough { [1.0 / 64.0, 64.0, 64.0] } else { [0.5, 2.0, 4.0] })[index % 3]
        / if in_texels { 1.0 } else { view.size[0] as f32 };
    let [x, y, z, _] = lookup.coord.map(f32::abs);
    let ddx = match view.target.is_cube() {
        false => [step, 0.0, 0.0],
        true if x > y && x > z => [0.0, 2.0 * x * step, 0.0],
        true => [2.0 * y.max(z) * step, 0.0, 0.0],
    };
    lookup.with_lod(match lookup.lod {
        Lod::Gradients { .. } => Lod::Gradients { ddx, ddy: [0.0; 3] },
        Lod::Implicit { bias, .. } => Lod::Implicit { ddx, ddy: [0.0; 3], bias },
        // GLSL has no explicit LOD on these samplers, so it reaches the driver as a gradient.
        Lod::Explicit(lod) if view.target == Target::Rect || lookup.reference.is_some() => {
            Lod::Explicit(if rough { 6f32.copysign(lod - 0.5) } else { lod.round() })
        }
        explicit => explicit,
    })
}

/// A program that turns a bias into a scale on the gradients would take them off the power of two
/// again, so they are first shrunk by that bias's fraction.
fn plain_after_scaling(mut lookup: Lookup, program: &Program, supplied_bias: f32) -> Lookup {
    let has = |opcode| program.instructions().iter().any(|step| step.opcode == opcode);
    let (ddx, bias) = match &mut lookup.lod {
        Lod::Implicit { ddx, bias, .. } => (ddx, supplied_bias + *bias),
        Lod::Gradients { ddx, .. } => (ddx, supplied_bias),
        _ => return lookup,
    };
    if has(Opcode::TapGradients) && has(Opcode::Exp2) {
        *ddx = ddx.map(|step| step / bias.fract().exp2());
    }
    lookup
}

/// Whether GLSL has the program's taps only with GL_EXT_texture_shadow_lod.
pub fn needs_shadow_lod(program: &Program) -> bool {
    program.tap_target() == Target::CubeArray
        && program.instructions().iter().any(|tap| {
            matches!(tap.opcode, Opcode::TapBias | Opcode::TapLod)
                && tap.args[Instruction::REFERENCE].is_some()
        })
}

/// Whether the driver chooses the level or the filter from derivatives.
fn driver_finds_lod(plan: &Plan, program: &Program) -> bool {
    let state = &plan.hardware_state;
    let derives = program.instructions().iter().any(|step| {
        matches!(step.opcode, Opcode::Tap | Opcode::TapBias | Opcode::TapGradients)
            || step.opcode == Opcode::TapLod
                && (program.kind().compare || program.tap_target() == Target::Rect)
    });
    derives
        && (state.min_mip_filter != MipFilter::None || state.min_img_filter != state.mag_img_filter)
}

/// Runs `per_group` cases of each group through `run`, which gives `None` for one that it cannot
/// express. Returns how many ran, and how many of those were lowered.
pub fn sweep(
    gpu: &Gpu,
    per_group: u32,
    mut prepare: impl FnMut(&mut Case),
    mut run: impl FnMut(&Scenario<'_>) -> Option<Vec<Color>>,
) -> (usize, usize) {
    let (mut ran, mut lowered, mut failures) = (0, 0, Vec::new());
    let gpu = &as_on_mesa(gpu);
    // The APIs leave a driver's probes open, and its results on values that are no numbers. They
    // refuse an unsuited state.
    let is_defined = |group: &Group| {
        !["anisotropy", "extremes", "unsuited"].iter().any(|open| group.name().ends_with(open))
    };
    for (place, group) in (0..).zip(Group::all(gpu).into_iter().filter(is_defined)) {
        for number in (0..per_group).map(|index| 37 * (place * per_group + index)) {
            let mut case = group.case(number);
            case.image = widened(&case.image);
            // GL leaves it open which face a tie goes to.
            for lookup in case.lookups.iter_mut().filter(|_| case.image.view().target.is_cube()) {
                (lookup.coord[0], lookup.coord[1]) =
                    (lookup.coord[0] * 1.002, lookup.coord[1] * 1.001);
            }
            case.state.max_anisotropy = 0;
            prepare(&mut case);
            let (texture, kind) =
                (case.image.texture(), LookupKind::of(&case.lookups[0], case.image.view()));
            let simulation = Simulation::new(gpu, &case.state, &texture, None).unwrap();
            let pipeline = simulation.pipeline(&kind).unwrap();
            let (plan, program) = (pipeline.plan(), pipeline.program());
            // Neither API has texel coordinates on an ordinary texture.
            if !plan.is_exact()
                || plan.hardware_state.unnormalized_coords
                    && plan.hardware_view.target != Target::Rect
            {
                continue;
            }
            assert!(plan.hardware_state.wrap.iter().all(|mode| gpu.wrap_code(*mode).is_some()));
            let supplied_bias = case.state.lod_bias - plan.hardware_state.lod_bias;
            let lookups: Vec<_> = (0..case.lookups.len())
                .map(|i| {
                    if driver_finds_lod(plan, program) {
                        plain_after_scaling(with_plain_gradients(&case, i), program, supplied_bias)
                    } else {
                        case.lookups[i]
                    }
                })
                .collect();
            let stored = if texture.view().border > 0 {
                texaddr::tile::lay_out(&texture).unwrap()
            } else {
                case.image.clone()
            };
            let image = Image::from_bytes(
                plan.hardware_view,
                (0..plan.hardware_view.levels).map(|level| stored.bytes(level).to_vec()).collect(),
            )
            .unwrap();
            let mut state = plan.hardware_state;
            state.seamless_cube_map = gpu.features().contains(Features::SEAMLESS_CUBES)
                && (state.seamless_cube_map
                    || !gpu.features().contains(Features::SEPARATE_CUBE_FACES));
            let Some(colors) = run(&Scenario { plan, program, state, image, lookups: &lookups })
            else {
                continue;
            };
            let (checker, scalar) =
                (Checker::new(&simulation), kind.compare && kind.gather.is_none());
            let verdicts = lookups.iter().zip(colors).map(|(lookup, color)| {
                (
                    lookup,
                    checker.check(
                        &pipeline,
                        lookup,
                        if scalar {
                            Color::from_floats([color.floats()[0], 0.0, 0.0, 1.0])
                        } else {
                            color
                        },
                    ),
                )
            });
            let wrong = verdicts.into_iter().find(|(_, verdict)| !verdict.agrees);
            failures.extend(wrong.map(|wrong| {
                format!(
                    "{} {number}: {:?} {:?} {wrong:?}",
                    group.name(),
                    case.state,
                    texture.view()
                )
            }));
            (ran, lowered) = (ran + 1, lowered + usize::from(plan.lowers_wrapping()));
        }
    }
    assert!(
        failures.is_empty(),
        "{}: {} of {ran} cases disagree:\n{}",
        gpu.name(),
        failures.len(),
        failures.join("\n")
    );
    println!("{}: {ran} cases agree, {lowered} of them lowered", gpu.name());
    (ran, lowered)
}

/// The five inputs of a program, `x` and `y` pixels away from the lookup's own.
pub fn inputs(lookup: &Lookup, x: f32, y: f32) -> [[f32; 4]; 5] {
    let (lod, ddx, ddy, across) = match lookup.lod {
        Lod::Implicit { ddx, ddy, bias } => (bias, ddx, ddy, lookup.projector.unwrap_or(1.0)),
        Lod::Gradients { ddx, ddy } => (0.0, ddx, ddy, 0.0),
        Lod::Explicit(lod) => (lod, [0.0; 3], [0.0; 3], 0.0),
        _ => unreachable!(),
    };
    let [ddx, ddy, offset] =
        [ddx, ddy, lookup.offset.map(|texels| texels as f32)].map(|[a, b, c]| [a, b, c, 0.0]);
    let coord =
        [0, 1, 2, 3].map(|axis| lookup.coord[axis] + (x * ddx[axis] + y * ddy[axis]) * across);
    [
        coord,
        [lod, lookup.reference.unwrap_or(0.0), lookup.projector.unwrap_or(1.0), 0.0],
        ddx,
        ddy,
        offset,
    ]
}
