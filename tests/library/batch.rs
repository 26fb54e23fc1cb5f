// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Every vector path against the scalar one.

use proptest::prelude::*;
use texaddr::model::{Datapath, InstructionSet, TextureUnit};
use texaddr::state::*;

use crate::support::*;

fn coordinate() -> impl Strategy<Value = f32> {
    // The second kind lands on the ties of the fixed-point conversion.
    prop_oneof![
        3 => -3f32..3.0,
        2 => (-8192..8192).prop_map(|step| step as f32 / 4096.0),
        1 => wild_float(),
        1 => -45f32..45.0,
    ]
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn every_vector_path_equals_the_scalar_one(
        mut state in any_state(),
        name in one_of(&["nvidia-maxwell", "amd-gfx9", "intel-gen9", "mali-utgard"]),
        datapath in one_of(&[Datapath::D3d11, Datapath::D3d11, Datapath::Rtx3060, Datapath::AppleM4]),
        format in prop_oneof![
            one_of(&["rgba8_unorm", "bgra8_unorm", "argb8_unorm"]).boxed(),
            proptest::sample::select(Format::example_names().collect::<Vec<_>>()).boxed(),
        ],
        size in prop_oneof![
            40 => proptest::array::uniform2(one_of(&[1, 2, 3, 4, 7, 8, 13, 16])),
            1 => one_of(&[[16383, 1], [1, 16384]]),
        ],
        swizzle in proptest::option::weighted(0.2, proptest::array::uniform4(one_of(Swizzle::ALL))),
        points in proptest::collection::vec(
            (coordinate(), coordinate(), prop_oneof![4 => -1f32..5.0, 1 => wild_float()]),
            0..200,
        ),
        has_lods in any::<bool>(),
    ) {
        let usable = |mode: WrapMode| {
            gpu(name).native_modes(&state, &gpu(name).default_view()).contains(mode)
        };
        state.wrap =
            state.wrap.map(|mode| if usable(mode) { mode } else { WrapMode::ClampToBorder });
        state.unnormalized_coords = false;
        if points.len() % 3 > 0 {
            (state.lod_bias, state.min_lod, state.max_lod) = (0.0, 0.0, 1000.0);
        }
        let mut view = view(Target::D2, format, [size[0], size[1], 1]).with_all_levels();
        view.swizzle = swizzle.unwrap_or(view.swizzle);
        let image = image_of_any_bits(view);
        let table: Vec<u8> =
            state.border_color.0.repeat(4).into_iter().flat_map(u32::to_le_bytes).collect();
        let unit = TextureUnit::new(
            gpu(name),
            &gpu(name).encode(&state, &view).unwrap(),
            &table,
            &image.texture(),
            Some(datapath),
        )
        .unwrap();
        // Intel's words can give one filter two roundings, which the kernel leaves to the scalar path.
        prop_assert!(
            unit.is_vectorized()
                || view.format.is_integer()
                || view.format.numeric() != Numeric::Unorm && datapath != Datapath::D3d11
                || view.format.widths()[0] > 16 && datapath != Datapath::D3d11
                || datapath == Datapath::Rtx3060 && state.max_anisotropy > 1
                || name == "mali-utgard" && view.format.numeric() == Numeric::Float
                || name == "intel-gen9"
                    && state.min_lod > 0.0
                    && state.min_mip_filter == MipFilter::None
        );

        let (s, (t, lods)): (Vec<_>, (Vec<_>, Vec<_>)) =
            points.iter().map(|&(s, t, lod)| (s, (t, if has_lods { lod } else { 0.0 }))).unzip();
        let scalar: Vec<_> = (0..s.len())
            .map(|i| {
                unit.sample(&Lookup::at(&[s[i], t[i]]).with_lod(Lod::Explicit(lods[i]))).unwrap()
            })
            .collect();
        for &set in InstructionSet::ALL.iter().filter(|set| set.is_available()) {
            let mut results = vec![Color::default(); s.len()];
            unit.sample_batch_on(set, &s, &t, has_lods.then_some(&lods), &mut results).unwrap();
            prop_assert_eq!(&results, &scalar, "{}", set);
        }
    }
}

#[test]
fn other_formats_and_row_pitches_go_through_a_batch_too() {
    let (gpu, state) =
        (gpu("nvidia-maxwell"), SamplerState::new(WrapMode::MirrorClamp, Filter::Linear));
    let bytes: Vec<u8> = (0..200).map(|index| (noise(index) * 256.0) as u8).collect();
    for (format, vectorized) in [("rgba8_unorm", true), ("rg16_unorm", true), ("rg16_sint", false)]
    {
        let texture =
            Texture::new(view(Target::D2, format, [3, 5, 1]), &[Level::new(&bytes[1..], 37, 0)])
                .unwrap();
        let unit = TextureUnit::new(
            gpu,
            &gpu.encode(&state, texture.view()).unwrap(),
            &[],
            &texture,
            None,
        )
        .unwrap();
        let (coords, mut results): (Vec<_>, _) =
            ((0..41).map(|index| 3.0 * noise(index) - 1.5).collect(), [Color::default(); 40]);
        unit.sample_batch(&coords[..40], &coords[1..], None, &mut results).unwrap();
        assert!(coords
            .windows(2)
            .zip(results)
            .all(|(coord, result)| unit.sample(&Lookup::at(coord)) == Ok(result)));
        assert_eq!(unit.is_vectorized(), vectorized);
        assert!(unit.sample_batch(&coords, &coords, None, &mut results).is_err());
    }
}

#[test]
fn a_batch_decodes_every_half_float() {
    let (gpu, state) =
        (gpu("nvidia-maxwell"), SamplerState::new(WrapMode::Repeat, Filter::Nearest));
    let bytes = (0..=u16::MAX).flat_map(u16::to_le_bytes).collect();
    let image =
        Image::from_bytes(view(Target::D2, "r16_float", [256, 256, 1]), vec![bytes]).unwrap();
    let words = gpu.encode(&state, image.view()).unwrap();
    let unit = TextureUnit::new(gpu, &words, &[], &image.texture(), Some(Datapath::D3d11)).unwrap();
    let centre = |texel: u32| (texel as f32 + 0.5) / 256.0;
    let (s, t): (Vec<_>, Vec<_>) =
        (0..1 << 16).map(|code| (centre(code % 256), centre(code / 256))).unzip();
    let mut results = vec![Color::default(); s.len()];
    unit.sample_batch(&s, &t, None, &mut results).unwrap();
    assert!(unit.is_vectorized());
    for (code, result) in (0..).zip(results) {
        // IEEE 754, section 3.4.
        let size = match (code >> 10 & 31, f64::from(code & 1023) / 1024.0) {
            (0, fraction) => fraction / 16384.0,
            (31, 0.0) => f64::INFINITY,
            (31, _) => f64::NAN,
            (exponent, fraction) => (1.0 + fraction) * f64::from(1 << (exponent - 1)) / 16384.0,
        };
        let (wanted, found) =
            (if code >> 15 == 1 { -size } else { size } as f32, result.floats()[0]);
        assert!(
            found.to_bits() == wanted.to_bits() || found.is_nan() && wanted.is_nan(),
            "{code:#x}: {found}"
        );
    }
}
