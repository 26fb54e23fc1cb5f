// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A worked example of each rule of each datapath. tests/silicon.rs has the recordings.

use texaddr::lower::Sampler;
use texaddr::model::{Datapath, Datapath::*, Evidence, TapKind, TextureUnit, Trace};
use texaddr::state::{Filter::*, WrapMode::*, *};

use crate::support::*;

fn trace_on(
    name: &str,
    datapath: Datapath,
    state: &SamplerState,
    image: &Image,
    lookup: Lookup,
) -> Trace {
    let words = *Sampler::new(gpu(name), state).words();
    TextureUnit::new(gpu(name), &words, &[], &image.texture(), Some(datapath))
        .unwrap()
        .trace(&lookup)
        .unwrap()
}

/// Nothing in these words steers rounding.
fn trace(datapath: Datapath, state: &SamplerState, image: &Image, coord: &[f32]) -> Trace {
    trace_on("nvidia-maxwell", datapath, state, image, Lookup::at(coord))
}

fn square(format: &str, texels: [f64; 4]) -> Image {
    Image::from_numbers(view(Target::D2, format, [2, 2, 1]), &[texels]).unwrap()
}

/// The coordinate, on two texels, whose fraction is `steps` 256ths.
fn fraction(steps: f32) -> f32 {
    (0.5 + steps / 256.0) / 2.0
}

fn weights(trace: &Trace) -> Vec<u64> {
    trace.levels().iter().flat_map(|level| level.taps()).map(|tap| tap.weight).collect()
}

const LINEAR: SamplerState = SamplerState::new(ClampToEdge, Linear);

#[test]
fn each_datapath_rounds_the_fraction_its_own_way() {
    let image = square("r8_unorm", [0.0; 4]);
    let got = |datapath, steps| {
        let axis = trace(datapath, &LINEAR, &image, &[fraction(steps), 0.25]).levels()[0].axes()[0];
        (axis.fraction, axis.fraction_bits)
    };
    assert_eq!([got(D3d11, 2.5), got(D3d11, 3.5), got(Llvmpipe, 2.5)], [(2, 8), (4, 8), (2, 8)]);
    assert_eq!([got(Rtx3060, 2.5), got(Rtx3060, 2.49), got(Sgx545, 7.9)], [(3, 8), (2, 8), (1, 6)]);
}

#[test]
fn weights_are_exact_products_or_a_budget_of_256() {
    let (image, coord) =
        (square("r8_unorm", [0.0, 0.0, 0.0, 255.0]), [fraction(77.0), fraction(179.0)]);
    assert_eq!(weights(&trace(Rtx3060, &LINEAR, &image, &coord)), [54, 23, 125, 54]);
    assert_eq!(
        weights(&trace(D3d11, &LINEAR, &image, &coord)),
        [179 * 77, 77 * 77, 179 * 179, 77 * 179].map(|product| product * 256)
    );
    // (54 * 65535 + 128) >> 8 on the RTX 3060.
    assert_eq!(trace(Rtx3060, &LINEAR, &image, &coord).result.floats()[0], 13824.0 / 65535.0);
    assert_eq!(trace(D3d11, &LINEAR, &image, &coord).result.floats()[0], 77.0 * 179.0 / 65536.0);
}

#[test]
fn the_rtx_3060_filters_16_bit_codes_to_whole_codes() {
    for (format, one) in [("r16_unorm", 65535.0), ("r16_snorm", 32767.0)] {
        let halfway = trace(Rtx3060, &LINEAR, &square(format, [0.0, 3.0, 0.0, 0.0]), &[0.5, 0.25]);
        assert_eq!(halfway.result.floats()[0], 2.0 / one, "{format}");
    }
}

#[test]
fn the_rtx_3060_adds_slices_exactly_however_far_apart_they_are() {
    // The near slice alone gives a tie, which the far one's tiny share tips toward zero.
    let (low, high) = (2f64.powi(100), 2f64.powi(100) + 2f64.powi(77));
    let red = |far: f64| {
        let volume =
            Image::from_numbers(view(Target::D3, "r32_float", [2, 1, 2]), &[[low, high, far, far]])
                .unwrap();
        f64::from(trace(Rtx3060, &LINEAR, &volume, &[0.5; 3]).result.floats()[0])
    };
    assert_eq!([red(0.0), red(-1.0)], [high / 2.0, low / 2.0]);
}

#[test]
fn lerps_go_along_x_first_and_round_each_time() {
    // Along x the rows give 1 and 0, whose mean rounds up. Along y first, or rounding once, gives 0.
    let image = square("r8_unorm", [0.0, 1.0, 0.0, 0.0]);
    for datapath in [Nv2a, Sgx545, Llvmpipe] {
        let red = |a, b| {
            (trace(datapath, &LINEAR, &image, &[fraction(a), fraction(b)]).result.floats()[0]
                * 255.0)
                .round()
        };
        assert_eq!(
            [red(128.0, 128.0), red(124.0, 0.0), red(256.0, 132.0)],
            [1.0, 0.0, 0.0],
            "{datapath}"
        );
    }
}

#[test]
fn the_rtx_3060_clamps_early_truncates_the_lod_and_rounds_floats_away() {
    let image = square("r32_float", [1.0, 1.0 + 2f64.powi(-23), 0.0, 0.0]);
    let fraction_at =
        |datapath| trace(datapath, &LINEAR, &image, &[0.1, 0.25]).levels()[0].axes()[0].fraction;
    assert_eq!([fraction_at(Rtx3060), fraction_at(D3d11)], [0, 179]);
    let halfway = |datapath| trace(datapath, &LINEAR, &image, &[0.5, 0.25]).result.0[0];
    assert_eq!([halfway(Rtx3060), halfway(D3d11)], [0x3f80_0001, 0x3f80_0000]);

    let mut state = LINEAR;
    state.min_mip_filter = MipFilter::Linear;
    let levels = noisy_image(view(Target::D2, "r8_unorm", [2, 2, 1]).with_all_levels());
    let share = |datapath| {
        trace_on(
            "nvidia-maxwell",
            datapath,
            &state,
            &levels,
            Lookup::at(&[0.5]).with_lod(Lod::Explicit(10.9 / 256.0)),
        )
        .levels()[1]
            .share
    };
    assert_eq!([share(Rtx3060), share(D3d11), share(Sgx545)], [10, 11, 8]);
}

#[test]
fn the_border_is_quantised_as_each_datapath_does_it() {
    let mut state = SamplerState::new(ClampToBorder, Nearest);
    state.border_color = Color::from_floats([0.5; 4]);
    let tap = |datapath, state: &SamplerState, format| {
        trace(datapath, state, &square(format, [0.0; 4]), &[-1.0, 0.5]).levels()[0].taps()[0]
    };
    assert_eq!(
        [tap(Rtx3060, &state, "r8_unorm").value[0], tap(D3d11, &state, "r8_unorm").value[0]],
        [127, 128]
    );
    assert_eq!(tap(D3d11, &state, "r8_unorm").kind, TapKind::Border);
    state.border_color = Color::from_floats([1.0009; 4]);
    assert_eq!(tap(Rtx3060, &state, "r16_float").value[0], 0x3f80_0000);
}

#[test]
fn register_bits_steer_the_rounding_of_nearest() {
    let image = square("r8_unorm", [0.0; 4]);
    let texel = |name, state: &SamplerState, short_by: f32| {
        trace_on(name, D3d11, state, &image, Lookup::at(&[(1.0 - short_by) / 2.0, 0.25])).levels()
            [0]
        .axes()[0]
            .taps[0]
    };
    let (nearest, mut mixed) =
        (SamplerState::new(Repeat, Nearest), SamplerState::new(Repeat, Nearest));
    mixed.min_img_filter = Linear;
    // trunc_coord is set only when both filters are nearest; clear, it rounds to 1/64.
    assert_eq!(
        [
            texel("amd-gfx9", &nearest, 0.001),
            texel("amd-gfx9", &mixed, 0.007),
            texel("amd-gfx9", &mixed, 0.009)
        ],
        [0, 1, 0]
    );
    // Intel clears the round enable of a nearest filter. Valhall has no such bit.
    assert_eq!(
        [
            texel("intel-gen9", &mixed, 0.001),
            texel("mali-valhall", &mixed, 0.001),
            texel("mali-valhall", &mixed, 0.003)
        ],
        [0, 1, 0]
    );
    let mut words = Sampler::new(gpu("intel-gen9"), &nearest).words().to_vec();
    words[3] |= 1 << 18;
    let unit = TextureUnit::new(gpu("intel-gen9"), &words, &[], &image.texture(), None).unwrap();
    assert_eq!(unit.trace(&Lookup::at(&[0.4995, 0.25])).unwrap().levels()[0].axes()[0].taps[0], 1);
}

fn red(trace: Trace) -> f32 {
    trace.result.floats()[0]
}

fn trilinear(anisotropy: u8) -> SamplerState {
    let mut state = LINEAR;
    (state.min_mip_filter, state.max_anisotropy) = (MipFilter::Linear, anisotropy);
    state
}

/// In 1/256, on a texture of four texels each way.
fn lod_of(datapath: Datapath, state: &SamplerState, lod: Lod) -> i32 {
    let image = noisy_image(view(Target::D2, "r8_unorm", [4, 4, 1]).with_all_levels());
    trace_on("nvidia-maxwell", datapath, state, &image, Lookup::at(&[0.5; 2]).with_lod(lod)).lod
}

fn gradients(ddx: [f32; 2], ddy: [f32; 2]) -> Lod {
    Lod::Gradients { ddx: [ddx[0], ddx[1], 0.0], ddy: [ddy[0], ddy[1], 0.0] }
}

fn gathered(format: &str, texel: f64) -> f32 {
    let mut lookup = Lookup::at(&[0.5; 2]);
    lookup.gather = Some(0);
    red(trace_on("nvidia-maxwell", Rtx3060, &LINEAR, &square(format, [texel; 4]), lookup))
}

#[test]
fn the_rtx_3060_cuts_a_coordinate_to_21_bits_at_an_odd_size() {
    let image = noisy_image(view(Target::D2, "r8_unorm", [25, 1, 1]));
    let texel = |datapath, s| {
        trace(datapath, &SamplerState::new(Repeat, Nearest), &image, &[s, 0.5]).levels()[0].axes()
            [0]
        .taps[0]
    };
    assert_eq!([texel(Rtx3060, 0.040_000_003), texel(Rtx3060, 0.040_001)], [0, 1]);
    assert_eq!(texel(D3d11, 0.040_000_003), 1);
}

#[test]
fn the_rtx_3060_takes_its_lod_from_the_longest_side_or_diagonal() {
    let lod = |datapath, ddx, ddy| lod_of(datapath, &trilinear(0), gradients(ddx, ddy));
    // Parallel gradients: the diagonal is 4 texels, and counts as 11/16 of that. 374/256 is 1.461.
    assert_eq!([Rtx3060, D3d11].map(|datapath| lod(datapath, [0.5, 0.0], [0.5, 0.0])), [374, 256]);
    // A square footprint: the diagonals count as 1.85, and the sides as 2.
    assert_eq!(lod(Rtx3060, [0.5, 0.0], [0.0, 0.5]), 256);
    // A side of (2, 2) counts as 2 + 11/16, where its length is 2.83.
    assert_eq!([Rtx3060, D3d11].map(|datapath| lod(datapath, [0.5, 0.5], [0.0, 0.0])), [366, 384]);
}

#[test]
fn anisotropy_sharpens_the_rtx_3060s_blend_of_levels() {
    // With r = 1.5, 1.75 and 2, the LOD first falls by 42, 54 and 64, and is then multiplied by r.
    let lods = |lod| [0, 2, 4, 8].map(|most| lod_of(Rtx3060, &trilinear(most), Lod::Explicit(lod)));
    assert_eq!(lods(0.25), [64, 33, 17, 0]);
    assert_eq!(lods(0.5), [128, 129, 129, 128]);
    assert_eq!(lods(0.875), [224, 256, 256, 256]);
}

#[test]
fn rdna_1_under_macos_blends_levels_over_four_fifths_of_the_way() {
    let lod = |lod| lod_of(Rdna1Macos, &trilinear(0), Lod::Explicit(lod));
    assert_eq!([lod(1.0 / 16.0), lod(0.5), lod(15.0 / 16.0)], [0, 128, 256]);
}

#[test]
fn the_rtx_3060_widens_snorm8_when_it_filters_or_gathers() {
    let halfway = |left, right| {
        red(trace(Rtx3060, &LINEAR, &square("r8_snorm", [left, right, 0.0, 0.0]), &[0.5, 0.25]))
    };
    assert_eq!(halfway(0.0, 127.0), 16383.0 / 32767.0);
    assert_eq!([halfway(127.0, 127.0), halfway(-128.0, -128.0)], [1.0, -1.0]);
    assert_eq!(
        [63.0, 64.0, -64.0, -65.0].map(|code| gathered("r8_snorm", code)),
        [16254.0, 16513.0, -16512.0, -16771.0].map(|wide| wide / 32767.0)
    );
    let (nearest, image) = (SamplerState::new(Repeat, Nearest), square("r8_snorm", [64.0; 4]));
    assert_eq!(red(trace(Rtx3060, &nearest, &image, &[0.25; 2])), 64.0 / 127.0);
}

#[test]
fn the_rtx_3060_decodes_srgb_by_a_table_and_cuts_small_taps() {
    let halfway = |left, right| {
        red(trace(Rtx3060, &LINEAR, &square("r8_srgb", [left, right, 0.0, 0.0]), &[0.5, 0.25]))
    };
    assert_eq!([halfway(1.0, 1.0), halfway(128.0, 128.0)], [20.0 / 65536.0, 14144.0 / 65536.0]);
    // Beside 1, a tap is cut to a multiple of 1/128.
    assert_eq!(halfway(255.0, 20.0), 0.5);
}

#[test]
fn the_rtx_3060_flushes_subnormals_only_when_it_filters_or_gathers() {
    let (tiny, nearest) = (f32::from_bits(1000), SamplerState::new(Repeat, Nearest));
    let image = square("r32_float", [tiny.into(); 4]);
    assert_eq!(red(trace(Rtx3060, &nearest, &image, &[0.25; 2])), tiny);
    assert_eq!(red(trace(Rtx3060, &LINEAR, &image, &[0.5; 2])), 0.0);
    assert_eq!(gathered("r32_float", tiny.into()), 0.0);
}

#[test]
fn the_rtx_3060_keeps_an_infinite_half_float_border_where_it_has_weight() {
    let (mut state, image) =
        (SamplerState::new(ClampToBorder, Linear), square("r16_float", [2.0; 4]));
    state.border_color = Color::from_floats([f32::INFINITY; 4]);
    assert_eq!(
        [0.0, 0.75].map(|s| red(trace(Rtx3060, &state, &image, &[s, 0.5]))),
        [f32::INFINITY, 2.0]
    );
}

#[test]
fn the_m4_keeps_four_more_bits_of_an_8_bit_code() {
    let at = |format, right, steps| {
        red(trace(
            AppleM4,
            &LINEAR,
            &square(format, [0.0, right, 0.0, 0.0]),
            &[fraction(steps), 0.25],
        ))
    };
    assert_eq!(
        [at("r8_unorm", 1.0, 128.0), at("r8_unorm", 255.0, 1.0)],
        [8.0 / 4080.0, 16.0 / 4080.0]
    );
    assert_eq!(at("r8_snorm", 1.0, 128.0), 8.0 / 2032.0);
    // A fraction's tie goes up, and so does a result's.
    assert_eq!(
        [at("r16_unorm", 256.0, 2.5), at("r16_unorm", 1.0, 128.0)],
        [3.0 / 65535.0, 1.0 / 65535.0]
    );
    // Code 128 is 0.21586, which is nearest to 884/4095.
    assert_eq!(at("r8_srgb", 128.0, 256.0), 884.0 / 4095.0);
}

#[test]
fn the_m4_rounds_floats_away_and_reads_the_last_level_for_a_nan_gradient() {
    let image = square("r32_float", [1.0, 1.0 + 2f64.powi(-23), 0.0, 0.0]);
    assert_eq!(trace(AppleM4, &LINEAR, &image, &[0.5, 0.25]).result.0[0], 0x3f80_0001);
    let lod = |datapath| lod_of(datapath, &trilinear(0), gradients([f32::NAN, 0.0], [0.0; 2]));
    assert!(lod(AppleM4) >= 2 * 256 && lod(D3d11) == 0);
}

#[test]
fn the_m4_gives_cube_ties_and_corners_to_x() {
    let cube = |format, faces: [f64; 6]| {
        Image::from_numbers(view(Target::Cube, format, [1, 1, 6]), &[faces]).unwrap()
    };
    let (numbered, nearest) = (
        cube("r32_float", [0.0, 1.0, 2.0, 3.0, 4.0, 5.0]),
        SamplerState::new(ClampToEdge, Nearest),
    );
    let faces = |datapath| {
        [[1.0, 1.0, 1.0], [0.0, 1.0, 1.0], [-1.0, 1.0, 0.0]]
            .map(|to| red(trace(datapath, &nearest, &numbered, &to)))
    };
    assert_eq!([faces(AppleM4), faces(D3d11)], [[0.0, 2.0, 1.0], [4.0, 4.0, 2.0]]);

    // At the corner each face and the corner tap have a quarter of the weight.
    let mut seamless = LINEAR;
    seamless.seamless_cube_map = true;
    let corner = |format| {
        red(trace(AppleM4, &seamless, &cube(format, [160.0, 0.0, 0.0, 0.0, 0.0, 0.0]), &[1.0; 3]))
    };
    assert_eq!([corner("r8_unorm"), corner("r32_float")], [(2560.0 + 960.0) / 4.0 / 4080.0, 80.0]);
}

#[test]
fn evidence_needs_a_recording_of_the_mode_filter_format_and_lod_together() {
    let evidence = |datapath, mode, format, lod| {
        let (mut state, chip) = (trilinear(0), gpu("nvidia-maxwell"));
        state.wrap = [mode; 3];
        let image = noisy_image(view(Target::D2, format, [4, 4, 1]).with_all_levels());
        let words = *Sampler::new(chip, &state).words();
        let unit = TextureUnit::new(chip, &words, &[], &image.texture(), Some(datapath)).unwrap();
        unit.evidence(&Lookup::at(&[0.5; 2]).with_lod(lod))
    };
    let (explicit, found) = (Lod::Explicit(0.5), gradients([0.5, 0.0], [0.0, 0.5]));
    assert_eq!(evidence(Rtx3060, Repeat, "rgba8_unorm", explicit), Evidence::Silicon);
    assert_eq!(evidence(Rtx3060, Repeat, "r32_float", found), Evidence::Silicon);
    for derived in [
        evidence(D3d11, Repeat, "rgba8_unorm", explicit),
        evidence(Rtx3060, MirrorClamp, "rgba8_unorm", explicit),
        evidence(Rtx3060, Repeat, "b5g6r5_unorm", explicit),
        evidence(Rtx3060, Repeat, "rgba8_unorm", found),
    ] {
        assert_eq!(derived, Evidence::Specification);
    }
}
