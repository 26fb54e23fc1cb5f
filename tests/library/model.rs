// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The model's limits, and its behaviour on any input.

use proptest::prelude::*;
use texaddr::gpu::Gpu;
use texaddr::model::{Datapath, TextureUnit};
use texaddr::state::{Filter::*, WrapMode::*, *};
use texaddr::validate::{Group, Simulation};

use crate::support::*;

fn sample(name: &str, state: &SamplerState, image: &Image, lookup: Lookup) -> Result<Color> {
    let words = gpu(name).encode(state, &gpu(name).default_view())?;
    TextureUnit::new(gpu(name), &words, &[0; 128], &image.texture(), None)?.sample(&lookup)
}

#[test]
fn the_model_has_only_its_gpus_instructions_and_faults() {
    let odd = Image::from_numbers(view(Target::D2, "r8_unorm", [3, 1, 1]), &[[51.0, 102.0, 255.0]])
        .unwrap();
    let plain = |s: f32| {
        Lookup::at(&[s, 0.5]).with_lod(Lod::Implicit { ddx: [0.0; 3], ddy: [0.0; 3], bias: 0.0 })
    };
    let red = |name, mode, s| {
        sample(name, &SamplerState::new(mode, Nearest), &odd, plain(s)).unwrap().floats()[0]
    };
    assert_eq!(
        [red("gles3", Repeat, 1.1), red("amd-r300", Repeat, 1.1), red("gles2", Repeat, 1.1)],
        [0.2, 1.0, 0.0]
    );
    assert_eq!([red("nvidia-maxwell", Clamp, 2.0), red("mali-utgard", Clamp, 2.0)], [1.0, 0.0]);
    let refused = sample("gles2", &SamplerState::default(), &odd, Lookup::at(&[0.0])).unwrap_err();
    assert!(refused.to_string().contains("explicit_lod"), "{refused}");
    assert!(
        sample("intel-gen9", &SamplerState::new(MirrorClamp, Nearest), &odd, plain(0.0)).is_err()
    );
    assert!(TextureUnit::new(gpu("broadcom-vc4"), &[0x70, 0], &[], &odd.texture(), None)
        .unwrap_err()
        .to_string()
        .contains("reserved"));
}

#[test]
fn any_pitch_gives_the_same_bits_and_short_memory_is_refused() {
    let tight = noisy_image(view(Target::D3, "rgb8_unorm", [3, 2, 2]));
    let mut loose = vec![0xaa; 100];
    for (row, bytes) in tight.bytes(0).chunks(9).enumerate() {
        loose[row / 2 * 50 + row % 2 * 13..][..9].copy_from_slice(bytes);
    }
    let lookups: Vec<_> = (0..200)
        .map(|index| Lookup::at(&[0, 1, 2].map(|axis| 3.0 * noise(3 * index + axis) - 1.0)))
        .collect();
    let run = |texture: &Texture<'_>| {
        Simulation::new(gpu("amd-gfx9"), &SamplerState::new(Repeat, Linear), texture, None)
            .unwrap()
            .sample(&lookups)
            .unwrap()
    };
    assert_eq!(
        run(&Texture::new(*tight.view(), &[Level::new(&loose[..72], 13, 50)]).unwrap()),
        run(&tight.texture())
    );
    for level in [
        Level::new(&loose[..71], 13, 50),
        Level::new(&loose, 8, 50),
        Level::new(&loose, 13, 20),
        Level::new(&loose, usize::MAX, usize::MAX),
    ] {
        assert!(Texture::new(*tight.view(), &[level]).is_err());
    }
}

#[test]
fn nan_reads_as_zero_and_infinity_as_far_away() {
    let image = noisy_image(view(Target::D2, "rgba8_unorm", [5, 4, 1]));
    for &mode in WrapMode::ALL {
        let at = |s| {
            sample(
                "nvidia-maxwell",
                &SamplerState::new(mode, Linear),
                &image,
                Lookup::at(&[s, 0.4]),
            )
            .unwrap()
        };
        let far = if matches!(mode, Repeat | MirroredRepeat) { 0.0 } else { 9.0 };
        assert_eq!(
            [at(f32::NAN), at(f32::INFINITY), at(-1e30)],
            [at(0.0), at(far), at(-far)],
            "{mode}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    /// A read outside the image would panic, since every level is a slice of exactly its size.
    #[test]
    fn wild_operands_give_a_result_on_the_simulation_and_the_reference(
        index in 0..17usize,
        number in any::<u32>(),
        datapath in one_of(Datapath::ALL),
        coord in proptest::array::uniform4(wild_float()),
        lods in proptest::array::uniform4(wild_float()),
        ddx in proptest::array::uniform3(wild_float()),
    ) {
        let (gpu, groups) = (Gpu::all()[index], Group::all(Gpu::all()[index]));
        let mut case = groups[number as usize % groups.len()].case(number);
        [case.state.lod_bias, case.state.min_lod, case.state.max_lod, _] = lods;
        let mut lookup = case.lookups[0].with_lod(
            [
                Lod::Explicit(lods[3]),
                Lod::Gradients { ddx, ddy: ddx },
                Lod::Implicit { ddx, ddy: ddx, bias: lods[3] },
            ][number as usize % 3],
        );
        lookup.coord = coord;
        let simulation = Simulation::new(gpu, &case.state, &case.image.texture(), Some(datapath)).unwrap();
        prop_assert_eq!(simulation.sample(&[lookup]).unwrap(), simulation.sample(&[lookup]).unwrap());
        prop_assert!(
            texaddr::reference::sample(&case.state, &case.image.texture(), &lookup).is_ok()
        );
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    /// Bilinear 2D lookups, and those whose LOD cannot matter, take shorter ways than a traced array.
    #[test]
    fn a_2d_texture_reads_as_an_array_of_one_layer(
        mut state in any_state(),
        name in one_of(&["nvidia-maxwell", "amd-gfx9", "intel-gen9", "powervr-gx6250"]),
        datapath in one_of(Datapath::ALL),
        format in proptest::sample::select(Format::example_names().collect::<Vec<_>>()),
        [width, height] in proptest::array::uniform2(one_of(&[1, 3, 8, 13])),
        [s, t, slope] in proptest::array::uniform3(prop_oneof![4 => -2f32..2.0, 1 => wild_float()]),
    ) {
        let native = gpu(name).native_modes(&state, &gpu(name).default_view());
        state.wrap = state.wrap.map(|mode| if native.contains(mode) { mode } else { Repeat });
        let [flat, layered] = [Target::D2, Target::D2Array]
            .map(|target| image_of_any_bits(view(target, format, [width, height, 1]).with_all_levels()));
        let words = gpu(name).encode(&state, flat.view()).unwrap();
        let table: Vec<u8> = state.border_color.0.repeat(4).into_iter().flat_map(u32::to_le_bytes).collect();
        let [flat, layered] = [&flat, &layered]
            .map(|image| TextureUnit::new(gpu(name), &words, &table, &image.texture(), Some(datapath)).unwrap());
        let lod = Lod::Implicit { ddx: [slope, 0.0, 0.0], ddy: [0.0, 0.1, 0.0], bias: 0.0 };
        let lookup = Lookup::at(&[s, t]).with_lod(lod);
        prop_assert_eq!(flat.sample(&lookup).unwrap(), layered.trace(&lookup).unwrap().result);
    }
}
