// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! GPUs that are known only by their modes, and samplers that get no code.

use rayon::prelude::*;
use texaddr::gpu::{Capabilities, Gpu, ShaderOps};
use texaddr::lower::*;
use texaddr::state::WrapMode::*;
use texaddr::state::*;
use texaddr::validate::{Case, Group};

use crate::support::*;

const THREE: &[WrapMode] = &[Repeat, ClampToEdge, MirroredRepeat];
const FIVE: &[WrapMode] = &[Repeat, ClampToEdge, MirroredRepeat, ClampToBorder, MirrorClampToEdge];

fn with_modes(modes: &[WrapMode]) -> Gpu {
    Gpu::with_modes(WrapSet::of(modes), ShaderOps::all()).unwrap()
}

fn with_presets(gpu: &Gpu) -> Gpu {
    let mut device = gpu.device();
    device.capabilities -= Capabilities::CUSTOM_BORDER_COLORS;
    gpu.with_device(&device).unwrap()
}

#[test]
fn every_set_of_modes_gives_all_eight() {
    let others = || WrapMode::ALL.iter().copied().filter(|mode| *mode != ClampToEdge);
    (0..128_u32).into_par_iter().for_each(|set| {
        let chosen = others().enumerate().filter(|(bit, _)| set >> bit & 1 != 0);
        let modes: Vec<_> = chosen.map(|(_, mode)| mode).chain([ClampToEdge]).collect();
        let gpu = with_modes(&modes);
        let gpu = if set % 3 == 0 { with_presets(&gpu) } else { gpu };
        for group in Group::all(&gpu).iter().skip(set as usize % 8).step_by(8) {
            let Case { state, image, lookups, .. } = group.case(set);
            assert_agrees(&gpu, &state, &image, &lookups);
        }
    });
}

#[test]
fn a_driver_gets_only_the_modes_that_it_has() {
    let gpu = with_modes(THREE);
    for (number, group) in (0..).zip(Group::all(&gpu)) {
        let Case { mut state, image, lookups, .. } = group.case(number);
        state.options |= Options::WRAPPING_ONLY;
        let usage = LookupKind::of(&lookups[0], image.view()).usage();
        let given = planned(&gpu, &state, image.view(), usage).hardware_state.wrap;
        assert!(given.iter().all(|mode| THREE.contains(mode)), "{}: {given:?}", group.name());
    }
}

#[test]
fn modes_without_clamp_to_edge_are_refused() {
    let error = Gpu::with_modes(WrapSet::of(&[Repeat]), ShaderOps::all()).unwrap_err();
    assert!(error.to_string().contains("clamp_to_edge"), "{error}");
}

#[test]
fn a_state_that_is_always_native_has_key_0_on_every_view() {
    let made = [with_modes(FIVE), with_presets(&with_modes(FIVE)), with_presets(gpu("vulkan"))];
    let gpus: Vec<&Gpu> = made.iter().chain(Gpu::built_in().map(|gpu| gpu as &Gpu)).collect();
    gpus.into_par_iter().for_each(|gpu| {
        let mut native_states = 0;
        for (number, group) in (0..).zip(Group::all(gpu)) {
            let Case { mut state, image, lookups, .. } = group.case(5 * number);
            state.options |= Options::WRAPPING_ONLY;
            if number % 2 == 0 {
                state.border_color = Color([0; 4]);
            }
            let view = image.view();
            if view.border == 0 && gpu.is_always_native(&state) {
                let plan = planned(gpu, &state, view, LookupKind::of(&lookups[0], view).usage());
                assert_eq!(plan.key, Key::NONE, "{} {state:?} {view:?}", gpu.name());
                assert_eq!(gpu.nearest_native(&state), state.wrap);
                native_states += 1;
            }
        }
        assert!(native_states > 0, "{}", gpu.name());
    });
}

#[test]
fn what_depends_on_the_view_is_not_always_native() {
    let presets = with_presets(&with_modes(FIVE));
    assert!(presets.is_always_native(&SamplerState::new(ClampToBorder, Filter::Linear)));
    let bordered = trilinear(ClampToBorder);
    assert!(!presets.is_always_native(&bordered));
    assert!(with_modes(FIVE).is_always_native(&bordered));
    // ES 2.0 repeats only at powers of two.
    assert!(!gpu("gles2").is_always_native(&trilinear(Repeat)));
    assert!(gpu("gles3").is_always_native(&trilinear(Repeat)));
}

/// By the extensions' equations, each stand-in is the same as its mode from -1 to 1, or from 0 to 1
/// for the modes that do not mirror. Only the border's share of the outer half texel can differ.
#[test]
fn the_nearest_mode_agrees_inside_the_image() {
    let lacking = [Clamp, ClampToBorder, MirrorClamp, MirrorClampToEdge, MirrorClampToBorder];
    let nearest = |modes, filter| {
        lacking.map(|mode| with_modes(modes).nearest_native(&SamplerState::new(mode, filter))[0])
    };
    let mirror = MirroredRepeat;
    assert_eq!(nearest(THREE, Filter::Linear), [ClampToEdge, ClampToEdge, mirror, mirror, mirror]);
    let once = MirrorClampToEdge;
    assert_eq!(nearest(FIVE, Filter::Linear), [ClampToBorder, ClampToBorder, once, once, once]);
    assert_eq!(nearest(FIVE, Filter::Nearest), [ClampToEdge, ClampToBorder, once, once, once]);
}
