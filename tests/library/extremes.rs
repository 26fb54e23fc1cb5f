// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Values at the ends of the range. The expected values are worked by hand from the wrap equations.

use texaddr::lower::{LookupKind, Opcode};
use texaddr::state::{WrapMode::*, *};

use crate::support::*;

fn bordered(color: f32) -> SamplerState {
    let mut state = SamplerState::new(ClampToEdge, Filter::Linear);
    (state.wrap[0], state.border_color) = (ClampToBorder, Color::from_floats([color; 4]));
    state
}

#[test]
fn what_has_no_weight_has_no_effect() {
    for extreme in [f32::INFINITY, f32::NAN, 1e30] {
        let texels = row("r32_float", &[0.25, extreme.into()]);
        assert_red_everywhere(&bordered(0.5), &texels, Lookup::at(&[3.0, 0.5]), 0.5);
        assert_red_everywhere(
            &bordered(extreme),
            &row("r32_float", &[0.25, 0.75]),
            Lookup::at(&[0.5, 0.5]),
            0.5,
        );
    }
    assert_red_everywhere(
        &bordered(0.5),
        &row("r16_float", &[0.25, f64::INFINITY]),
        Lookup::at(&[3.0, 0.5]),
        0.5,
    );
}

/// A compiler may expand a mix to a + t(b - a), which loses b beside a huge a even at t = 1.
#[test]
fn only_float_formats_pay_to_keep_extremes_out_of_a_mix() {
    let last = |name| {
        let view = view(Target::D2, name, [4, 4, 1]);
        let program = lowered(gpu("gles3"), &bordered(1e30), &view, &LookupKind::new(Target::D2)).1;
        program.instructions().last().unwrap().opcode
    };
    assert_eq!(
        ["rgba8_unorm", "rgba16_float", "rgba32_float"].map(last),
        [Opcode::Mix, Opcode::Select, Opcode::Select]
    );
}

/// Floats this large are whole numbers, so repeat blends the last texel with the first.
#[test]
fn a_huge_coordinate_still_repeats() {
    for s in [3e6, -3e6, 1e15, 3e38] {
        let state = SamplerState::new(Repeat, Filter::Linear);
        assert_red_everywhere(
            &state,
            &row("r8_unorm", &[51.0, 153.0, 255.0]),
            Lookup::at(&[s, 0.5]),
            0.6,
        );
    }
}

#[test]
fn infinity_is_far_outside_and_nan_is_zero() {
    for (s, red) in [(f32::INFINITY, 1.0), (f32::NEG_INFINITY, 1.0), (f32::NAN, 0.6)] {
        assert_red_everywhere(
            &bordered(1.0),
            &row("r8_unorm", &[51.0, 153.0]),
            Lookup::at(&[s, 0.5]),
            red,
        );
    }
}
