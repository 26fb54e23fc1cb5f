// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The `vulkan` target's words, checked by the Khronos validation layer.

use texaddr::gpu::Gpu;
use texaddr::lower::{Sampler, Usage};
use texaddr::state::*;

use crate::vulkan::{with_every_extension, Vulkan};

const SAMPLERS: usize = 4000;
const FORMATS: [&str; 7] = [
    "rgba8_unorm",
    "rgba8_snorm",
    "rgba8_uint",
    "rgba8_sint",
    "rgba32_float",
    "z16_unorm",
    "z32_float",
];
const NUMBERS: [f32; 14] =
    [0.0, 0.0, 1.0, 1.0, 0.5, -0.25, 2.0, 15.5, 20.0, -20.0, 1000.0, 1e30, f32::INFINITY, f32::NAN];

struct Dice(u32);

impl Dice {
    fn pick<T: Copy>(&mut self, all: &[T]) -> T {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        all[(self.0 >> 12) as usize % all.len()]
    }

    fn state(&mut self) -> SamplerState {
        let mut state = SamplerState::default();
        state.wrap = [(); 3].map(|()| self.pick(WrapMode::ALL));
        [state.min_img_filter, state.mag_img_filter] = [(); 2].map(|()| self.pick(Filter::ALL));
        (state.min_mip_filter, state.reduction_mode) =
            (self.pick(MipFilter::ALL), self.pick(Reduction::ALL));
        state.compare = self.pick(&[false, true]).then(|| self.pick(CompareFunc::ALL));
        state.max_anisotropy = self.pick(&[0, 1, 2, 7, 16, 200]);
        state.unnormalized_coords = self.pick(&[false, false, true]);
        [state.lod_bias, state.min_lod, state.max_lod] = [(); 3].map(|()| self.pick(&NUMBERS));
        state.border_color = Color::from_floats([(); 4].map(|()| self.pick(&NUMBERS)));
        state
    }
}

/// VUID-VkSamplerCreateInfo-borderColor-04442, which the layer does not check.
fn is_within_format(color: &[u32], format: Format) -> bool {
    color.iter().all(|&bits| match format.numeric() {
        Numeric::Unorm => (0.0..=1.0).contains(&f32::from_bits(bits)),
        Numeric::Snorm => (-1.0..=1.0).contains(&f32::from_bits(bits)),
        Numeric::Uint => bits < 256,
        Numeric::Sint => (-128..128).contains(&(bits as i32)),
        _ => true,
    })
}

#[test]
fn the_layer_reports_nothing_on_random_samplers_and_reports_a_planted_fault() {
    let (vulkan, gpu, mut dice) =
        (Vulkan::open_validated(), Gpu::named("vulkan").unwrap(), Dice(1));
    let mut unbiased = gpu.device();
    unbiased.max_lod_bias = 0.0;
    let devices = [gpu.clone(), with_every_extension(), gpu.with_device(&unbiased).unwrap()];
    let (mut custom_colors, mut extended) = (0, [0; 3]);
    for gpu in devices.iter().cycle().take(devices.len() * SAMPLERS) {
        let state = dice.state();
        let mut view = View::new(Target::D2, dice.pick(&FORMATS).parse().unwrap(), [8, 8, 1])
            .with_all_levels();
        view.swizzle[dice.pick(&[0, 1, 2, 3])] =
            dice.pick(&[Swizzle::R, Swizzle::G, Swizzle::B, Swizzle::A, Swizzle::One]);
        let usage =
            dice.pick(&[Usage::IMPLICIT_LOD, Usage::IMPLICIT_LOD | Usage::COMPARE, Usage::GATHER]);
        let planned = Sampler::new(gpu, &state).bind(&view, usage, None).unwrap().words;
        for words in gpu.encode(&state, &view).into_iter().chain([planned]) {
            assert_eq!(vulkan.complaints_about(&words, &view), [""; 0], "{state:?}");
            assert!(is_within_format(&words[15..19], view.format), "{state:?} {view:?}");
            custom_colors += usize::from(words[13] > 5);
            for (count, word) in extended.iter_mut().zip(&words[19..]) {
                *count += usize::from(*word != 0);
            }
        }
    }
    assert!(custom_colors > SAMPLERS / 10, "{custom_colors}");
    assert!(extended.iter().all(|count| *count > SAMPLERS / 10), "{extended:?}");

    let view = gpu.default_view();
    let legal = gpu.encode(&SamplerState::default(), &view).unwrap();
    for (word, value, rule) in [(6, 20f32, "mipLodBias-01069"), (11, 2000.0, "maxLod-01973")] {
        let mut words = legal.to_vec();
        words[word] = value.to_bits();
        assert!(vulkan.complaints_about(&words, &view).concat().contains(rule), "{rule}");
    }
}
