// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A key holds only what changes the code.

use std::collections::{BTreeSet, HashMap};

use texaddr::gpu::Capabilities;
use texaddr::lower::*;
use texaddr::state::WrapMode::*;
use texaddr::state::*;

use crate::support::*;

/// The keys of one sampler on zink, as four textures take turns, with and without mipmaps.
fn zink_keys(mode: WrapMode, options: Options) -> BTreeSet<Key> {
    let every_extension = Capabilities::all() - Capabilities::QUERY_LOD;
    let gpu = gpu_with("vulkan", every_extension);
    let textures = [
        ("rgba8_unorm", "rgba"),
        ("r8g8b8x8_unorm", "rgb1"),
        ("l8_unorm", "rrr1"),
        ("rgba16_float", "rgba"),
    ];
    // zink also stores the first three in RGBA8 and R8, where a device lacks their own formats.
    let stand_ins = [("rgba8_unorm", "rgb1"), ("r8_unorm", "rrr1")];
    let mut keys = BTreeSet::new();
    for (name, swizzle) in textures.into_iter().chain(stand_ins) {
        for &mip in MipFilter::ALL {
            let mut state = trilinear(mode);
            (state.min_mip_filter, state.options) = (mip, options);
            let view = swizzled(view(Target::D2, name, [64, 32, 1]).with_all_levels(), swizzle);
            keys.insert(planned(&gpu, &state, &view, Usage::IMPLICIT_LOD).key);
        }
    }
    keys
}

#[test]
fn zink_needs_no_variant_for_a_border_and_two_for_clamp() {
    for options in [Options::empty(), Options::WRAPPING_ONLY] {
        assert_eq!(zink_keys(ClampToBorder, options), [Key::NONE].into());
        assert_eq!(zink_keys(Clamp, options).len(), 2);
    }
    assert_eq!(zink_keys(Clamp, Options::FAST).len(), 1);
}

#[test]
fn on_a_2d_texture_one_tap_under_two_keys_is_two_programs() {
    let variations: [fn(&mut SamplerState); 5] = [
        |_| {},
        |state| state.lod_bias = 1.0,
        |state| state.min_lod = 1.0,
        |state| state.max_lod = 2.5,
        |state| state.options = Options::FAST,
    ];
    let mut kind = LookupKind::new(Target::D2);
    let names =
        ["vulkan", "gles3", "broadcom-vc4", "vivante-gc2000", "vivante-gc7000", "mali-valhall"];
    for (name, &lod) in
        names.iter().flat_map(|name| LodSource::ALL.iter().map(move |lod| (name, lod)))
    {
        kind.lod = lod;
        let mut keys = HashMap::new();
        for mut state in filter_combinations() {
            for (&mode, vary) in
                WrapMode::ALL.iter().flat_map(|mode| variations.map(|vary| (mode, vary)))
            {
                state.wrap = [mode; 3];
                let mut state = state;
                vary(&mut state);
                for format in ["rgba8_unorm", "rgba16_float"] {
                    let view = view(Target::D2, format, [16, 16, 1]).with_all_levels();
                    let (plan, program) = lowered(gpu(name), &state, &view, &kind);
                    let first = *keys.entry(program.to_string()).or_insert(plan.key);
                    assert!(
                        first == plan.key || program.taps() > 1,
                        "{name} {lod} {format} {first:x?} {:x?} {state:?}",
                        plan.key
                    );
                }
            }
        }
    }
}
