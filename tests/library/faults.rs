// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Faults reported in other systems, on the reference and on every target. The expected values are
//! worked from the specifications.

use texaddr::gpu::Gpu;
use texaddr::state::{Filter::*, WrapMode::*, *};
use texaddr::validate::Simulation;

use crate::support::*;

/// The targets that cannot set the LOD, and so may call a mipmapped plan approximate.
const NO_EXPLICIT_LOD: &[&str] = &[
    "intel-i915",
    "nvidia-nv30",
    "adreno-a2xx",
    "vivante-gc3000",
    "vivante-gc7000",
    "amd-r300",
    "vivante-gc2000",
    "gles2",
];

struct Report {
    state: SamplerState,
    image: Image,
}

/// Four texels of 0.2, 0.4, 0.6 and 0.8, with a white border.
fn ramp(mode: WrapMode, filter: Filter) -> Report {
    let mut state = SamplerState::new(ClampToEdge, filter);
    (state.wrap[0], state.border_color) = (mode, Color::from_floats([1.0; 4]));
    Report {
        state,
        image: Image::from_numbers(
            view(Target::D2, "r32_float", [4, 1, 1]),
            &[[0.2, 0.4, 0.6, 0.8]],
        )
        .unwrap(),
    }
}

fn at(s: f32) -> Lookup {
    Lookup::at(&[s, 0.5])
}

fn changed(mut lookup: Lookup, change: impl FnOnce(&mut Lookup)) -> Lookup {
    change(&mut lookup);
    lookup
}

impl Report {
    fn state(mut self, change: impl FnOnce(&mut SamplerState)) -> Self {
        change(&mut self.state);
        self
    }

    fn texture(mut self, mut view: View, levels: &[&[f64]]) -> Self {
        view.levels = levels.len() as u32;
        self.image = Image::from_numbers(view, levels).unwrap();
        self
    }

    fn rectangle(self) -> Self {
        self.texture(view(Target::Rect, "r32_float", [4, 1, 1]), &[&[0.2, 0.4, 0.6, 0.8]])
    }

    #[track_caller]
    fn gives(self, lookup: Lookup, expected: &[f32]) -> Self {
        let texture = self.image.texture();
        let is_near = |color: Color| {
            color
                .floats()
                .iter()
                .zip(expected)
                .all(|(got, wanted)| (got - wanted).abs() <= 1.0 / 255.0)
        };
        let reference = texaddr::reference::sample(&self.state, &texture, &lookup).unwrap();
        assert!(is_near(reference), "reference: {:?}", reference.floats());
        for gpu in Gpu::all() {
            let outcome = Simulation::new(gpu, &self.state, &texture, None)
                .unwrap()
                .sample(&[lookup])
                .unwrap()[0];
            let excused = outcome.approximation.is_some()
                && texture.view().levels > 1
                && NO_EXPLICIT_LOD.contains(&gpu.name());
            assert!(
                excused || outcome.approximation.is_none() && is_near(outcome.color),
                "{}: {:?} {outcome:?}",
                gpu.name(),
                outcome.color.floats()
            );
        }
        self
    }
}

fn outside(format: &str, color: [f32; 4]) -> Report {
    let zeros = vec![0.0; crate::support::format(format).channels()];
    ramp(ClampToBorder, Nearest)
        .texture(view(Target::D2, format, [1; 3]), &[&zeros])
        .state(|state| state.border_color = Color::from_floats(color))
}

#[test]
fn clamp_is_neither_edge_nor_border() {
    // xemu 1005, RPCS3 2612.
    ramp(Clamp, Linear).gives(at(2.0), &[0.9]).gives(at(1.125), &[0.9]);
}

#[test]
fn clamp_mixes_in_a_black_border_unless_told_to_mean_edge() {
    // ioq3 656.
    let black = ramp(Clamp, Linear)
        .state(|state| state.border_color = Color::default())
        .gives(at(0.0), &[0.1]);
    let corner = black.state(|state| state.wrap[1] = Clamp).gives(Lookup::at(&[0.0, 0.0]), &[0.05]);
    corner
        .state(|state| state.options = Options::CLAMP_AS_EDGE)
        .gives(Lookup::at(&[0.0, 0.0]), &[0.2]);
}

#[test]
fn mirror_clamp_mirrors_and_reaches_half_the_border() {
    // yuzu 4082.
    ramp(MirrorClamp, Linear).gives(at(-0.375), &[0.4]).gives(at(-2.0), &[0.9]);
}

#[test]
fn the_seam_follows_ext_unless_ati_is_asked_for() {
    for mode in [MirrorClamp, MirrorClampToBorder] {
        let ext = ramp(mode, Linear).gives(at(0.0), &[0.2]).gives(at(-0.0625), &[0.2]);
        ext.state(|state| state.options = Options::ATI_SEAM)
            .gives(at(0.0), &[0.6])
            .gives(at(-0.0625), &[0.4]);
    }
}

#[test]
fn border_texels_are_kept() {
    // xemu 1004.
    let mut bordered = view(Target::D2, "r32_float", [4, 1, 1]);
    bordered.border = 1;
    let report =
        ramp(Clamp, Linear).texture(bordered, &[&[0.0, 0.2, 0.4, 0.6, 0.8, 0.4].repeat(3)]);
    report.gives(at(0.0), &[0.1]).gives(at(0.125), &[0.2]).gives(at(1.0), &[0.6]);
}

#[test]
fn the_border_colour_follows_the_base_format_and_is_no_preset() {
    // xemu 1065, RPCS3 13901, ANGLE c54c2f8160.
    outside("a8_unorm", [0.1, 0.2, 0.3, 0.4]).gives(at(2.0), &[0.0, 0.0, 0.0, 0.4]);
    outside("rgba8_unorm", [1.0, 1.0, 1.0, 0.0]).gives(at(2.0), &[1.0, 1.0, 1.0, 0.0]);
    let drawn = outside("rgba8_unorm", [0.1, 0.2, 0.3, 0.4]).gives(at(2.0), &[0.1, 0.2, 0.3, 0.4]);
    drawn
        .texture(view(Target::D2, "r8_unorm", [1; 3]), &[&[0.0]])
        .gives(at(2.0), &[0.1, 0.0, 0.0, 1.0]);
}

#[test]
fn the_border_depth_is_compared() {
    // Ryujinx 3751.
    let shadow =
        outside("z32_float", [0.5; 4]).state(|state| state.compare = Some(CompareFunc::LessEqual));
    let against = |depth| changed(at(2.0), |lookup| lookup.reference = Some(depth));
    shadow.gives(against(0.4), &[1.0]).gives(against(0.6), &[0.0]);
}

#[test]
fn repeat_blends_across_its_seam() {
    // renpy 2806.
    let even = ramp(Repeat, Linear).gives(at(0.0), &[0.5]).gives(at(1.0), &[0.5]);
    even.texture(view(Target::D2, "r32_float", [3, 1, 1]), &[&[0.2, 0.4, 0.8]])
        .gives(at(0.0), &[0.5])
        .gives(at(-2.0), &[0.5]);
}

#[test]
fn the_lod_comes_from_the_unwrapped_coordinate() {
    // daggerfall-unity 1332.
    let levels: [&[f64]; 3] = [&[0.0; 16], &[0.5; 4], &[1.0]];
    let report = ramp(Repeat, Nearest)
        .texture(view(Target::D2, "r32_float", [4, 4, 1]), &levels)
        .state(|state| state.min_mip_filter = MipFilter::Nearest);
    let quad =
        |s, ddx| at(s).with_lod(Lod::Implicit { ddx: [ddx, 0.0, 0.0], ddy: [0.0; 3], bias: 0.0 });
    // Folded, the quad would have no width in the second case, and none in the clamped third.
    let report = report
        .gives(quad(0.9375, 0.125), &[0.0])
        .state(|state| state.wrap[0] = MirrorClampToEdge)
        .gives(quad(-0.25, 0.5), &[0.5]);
    report.state(|state| state.wrap[0] = MirrorClamp).gives(quad(3.0, 0.5), &[0.5]);
}

#[test]
fn mirrored_repeat_has_no_line_at_its_folds() {
    // psz-godot 485.
    ramp(MirroredRepeat, Linear).gives(at(1.0), &[0.8]);
}

#[test]
fn a_change_of_mode_between_draws_takes_effect() {
    // Mesa 3ff058ed0b4.
    let second = ramp(Repeat, Linear)
        .gives(at(1.375), &[0.4])
        .state(|state| state.wrap[0] = Clamp)
        .gives(at(1.375), &[0.9]);
    second.state(|state| state.wrap[0] = Repeat).gives(at(1.375), &[0.4]);
}

#[test]
fn rectangles_wrap_in_texels() {
    // Mesa 7c857a6b159, and softpipe.
    ramp(Clamp, Linear).rectangle().gives(at(2.5), &[0.6]).gives(at(4.0), &[0.9]);
    ramp(ClampToBorder, Linear).rectangle().gives(at(4.0), &[0.9]);
    ramp(Repeat, Linear).rectangle().gives(at(1.5), &[0.0, 0.0, 0.0, 1.0]);
}

#[test]
fn nearest_clamp_never_shows_the_border() {
    // Mesa f9ceab7b237.
    ramp(Clamp, Nearest)
        .gives(at(-1.0), &[0.2])
        .gives(at(0.0), &[0.2])
        .gives(at(1.0), &[0.8])
        .gives(at(2.0), &[0.8]);
}

#[test]
fn gathers_keep_their_order_and_see_the_border() {
    // Mesa 84c363fb091, and zink.
    let gather = |s| changed(at(s), |lookup| lookup.gather = Some(0));
    for mode in [MirrorClampToEdge, MirrorClamp, MirrorClampToBorder, MirroredRepeat] {
        ramp(mode, Linear).gives(gather(-0.5), &[0.6, 0.4, 0.4, 0.6]);
    }
    ramp(Clamp, Nearest).gives(gather(1.0), &[0.8, 1.0, 1.0, 0.8]);
}

#[test]
fn offsets_come_before_the_mirror_and_at_the_levels_scale() {
    // Mesa 205a3ce5c15, and zink.
    let offset = |s| changed(at(s), |lookup| lookup.offset[0] = 1);
    ramp(MirroredRepeat, Linear).gives(offset(1.125), &[0.6]);
    let two_levels = ramp(Clamp, Linear)
        .texture(view(Target::D2, "r32_float", [4, 4, 1]), &[&[0.0; 16], &[0.2, 0.4, 0.2, 0.4]]);
    two_levels
        .state(|state| state.min_mip_filter = MipFilter::Nearest)
        .gives(offset(0.25).with_lod(Lod::Explicit(1.0)), &[0.4]);
}

#[test]
fn mirror_once_does_not_read_past_the_row() {
    // Mesa 458a9a0f85b. The guard is a fifth texel that the view does not have.
    let bytes: Vec<u8> =
        [0.2f32, 0.4, 0.6, 0.8, 1e9].iter().flat_map(|value| value.to_le_bytes()).collect();
    let mut report = ramp(MirrorClampToEdge, Linear);
    report.image = Image::from_bytes(*report.image.view(), vec![bytes]).unwrap();
    report.gives(at(-1.0), &[0.8]);
}

#[test]
fn projection_comes_before_wrapping() {
    // Mesa 80d89aa0d28.
    let projected = |s| changed(Lookup::at(&[s, 1.0]), |lookup| lookup.projector = Some(2.0));
    let even = ramp(Repeat, Linear).gives(projected(2.75), &[0.4]);
    even.texture(view(Target::D2, "r32_float", [3, 1, 1]), &[&[0.2, 0.4, 0.8]])
        .gives(projected(3.0), &[0.4]);
}

#[test]
fn cube_modes_never_touch_the_direction() {
    // ANGLE 95bacc28b8, and zink.
    let faces = [[0.2, 0.8].repeat(10), [0.8, 0.2].repeat(2)].concat();
    let seamless = ramp(Repeat, Nearest)
        .texture(view(Target::Cube, "r32_float", [2, 2, 6]), &[&faces])
        .state(|state| state.seamless_cube_map = true);
    seamless.gives(Lookup::at(&[1.0, 0.0, -1.0]), &[0.8]);
    let flat: Vec<_> = (0..24).map(|index| f64::from(index / 4 + 1) / 10.0).collect();
    ramp(Clamp, Linear)
        .texture(view(Target::Cube, "r32_float", [2, 2, 6]), &[&flat])
        .gives(Lookup::at(&[-1.0, 0.25, 0.125]), &[0.2]);
}

#[test]
fn clamp_blends_under_gls_default_filters() {
    // zink.
    let defaults = ramp(Clamp, Linear)
        .state(|state| (state.min_img_filter, state.min_mip_filter) = (Nearest, MipFilter::Linear));
    defaults.gives(at(1.0), &[0.9]).gives(at(1.0).with_lod(Lod::Explicit(1.0)), &[0.8]);
}

/// "Advanced Graphics Programming Techniques Using OpenGL", section 6.4.
#[test]
fn a_border_shows_half_at_an_edge_and_three_quarters_at_a_corner() {
    let mut bordered = view(Target::D2, "r32_float", [2, 2, 1]);
    bordered.border = 1;
    let ring = [1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0];
    for (mode, filter, edge, corner) in [
        (Clamp, Nearest, 0.0, 0.0),
        (Clamp, Linear, 0.5, 0.75),
        (ClampToEdge, Linear, 0.0, 0.0),
        (Repeat, Linear, 0.0, 0.0),
    ] {
        let by_color =
            ramp(mode, filter).texture(view(Target::D2, "r32_float", [2, 2, 1]), &[&[0.0; 4]]);
        let by_texels = ramp(mode, filter)
            .texture(bordered, &[&ring])
            .state(|state| state.border_color = Color::default());
        for report in [by_color, by_texels] {
            let report = report
                .state(|state| state.wrap[1] = mode)
                .gives(at(0.0), &[edge])
                .gives(at(1.0), &[edge]);
            report
                .gives(Lookup::at(&[1.0, 1.0]), &[corner])
                .gives(Lookup::at(&[-3.0, 0.0]), &[corner]);
        }
    }
}

#[test]
fn nearest_on_a_mirrored_boundary_follows_the_extensions() {
    for mode in [MirroredRepeat, MirrorClampToEdge, MirrorClamp] {
        let Report { state, image } = ramp(mode, Nearest);
        assert_eq!(
            texaddr::reference::sample(&state, &image.texture(), &at(-0.25)).unwrap().floats()[0],
            0.4
        );
    }
}

/// -1 is texel -N at every level, and the offset makes that -(N - 1), which mirrors to the last
/// texel. Adding 1/N to the coordinate lands just short of it at some sizes.
#[test]
fn an_offset_keeps_a_lookup_on_its_texel_boundary() {
    for width in 2..=24 {
        let texels: Vec<f64> = (1..=width).map(|texel| f64::from(texel) / 32.0).collect();
        let image =
            Image::from_numbers(view(Target::D2, "r32_float", [width, 1, 1]), &[texels]).unwrap();
        let lookup = changed(at(-1.0), |lookup| lookup.offset = [1, 0, 0]);
        let state = ramp(MirrorClampToBorder, Nearest).state;
        for gpu in Gpu::all().iter().filter(|gpu| gpu.wrap_code(MirrorClampToBorder).is_none()) {
            let results = Simulation::new(gpu, &state, &image.texture(), None)
                .unwrap()
                .sample(&[lookup])
                .unwrap();
            assert_eq!(
                results[0].color.floats()[0],
                width as f32 / 32.0,
                "{} at {width}",
                gpu.name()
            );
        }
    }
}
