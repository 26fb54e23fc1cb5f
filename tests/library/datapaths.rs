//! A worked example of each rule of each datapath. tests/silicon.rs has the recordings.

use texaddr::lower::Sampler;
use texaddr::model::{Datapath, Datapath::*, TapKind, TextureUnit, Trace};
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
