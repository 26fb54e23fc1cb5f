// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! GPUs of the user's own.

use proptest::prelude::*;
use texaddr::gpu::{FieldRole::*, *};
use texaddr::lower::Sampler;
use texaddr::state::{Error, Filter, SamplerState, WrapMode, WrapSet};
use texaddr::validate::Group;

use crate::support::*;

fn minimal() -> Description {
    let mut description = Description::new("made-up", 8);
    description.modes = vec![(WrapMode::ClampToEdge, 2)];
    description.fields = vec![
        FieldDescription::new(WrapS, 0, 0, 3, &[]),
        FieldDescription::new(WrapT, 0, 30, 3, &[]),
        FieldDescription::new(MinFilter, 0, 6, 2, &[1, 2]),
        FieldDescription::new(MagFilter, 0, 8, 2, &[1, 2]),
        FieldDescription::new(MipFilter, 0, 10, 2, &[1, 2, 0]),
    ];
    description
}

/// The bits of `choices` switch each ability.
fn made_up(modes: u8, choices: u32, ops: u32) -> Gpu {
    let (mut description, has) = (minimal(), |bit: u32| choices >> bit & 1 == 1);
    let set = |bits: u32| {
        WrapSet::of(
            &WrapMode::ALL
                .iter()
                .copied()
                .filter(|mode| bits >> *mode as u32 & 1 == 1)
                .collect::<Vec<_>>(),
        )
    };
    description.modes = WrapMode::ALL
        .iter()
        .filter(|mode| set(u32::from(modes) | 4).contains(**mode))
        .map(|mode| (*mode, 7 - *mode as u32))
        .collect();
    description.shader_ops = ShaderOps::from_bits_truncate(ops | ops >> 1 & 2);
    description.features |= Features::ARRAYS | Features::CUBE_ARRAYS;
    description.features.set(Features::FLOAT_FILTERING, has(0));
    description.linear_only_modes = set(if has(1) { 0x22 } else { 0 });
    description.npot_modes = set(if has(2) { 0x0e } else { 0xff });
    description.cube_modes = set(if has(3) { 0x15 } else { 0xff });
    description.border_encoding = BorderEncoding::ALL[(choices >> 4 & 3) as usize];
    let lod = |role, word, low_bit| {
        let mut field = FieldDescription::new(role, word, low_bit, 14, &[]);
        field.fraction_bits = 8;
        field
    };
    let optional = [
        (true, FieldDescription::new(WrapR, 0, 3, 3, &[])),
        (has(6), FieldDescription::new(Compare, 0, 12, 3, &[0, 1, 2, 3, 4, 5, 6, 7])),
        (has(7), FieldDescription::new(Unnormalized, 0, 15, 1, &[])),
        (has(8), FieldDescription::new(Seamless, 0, 16, 1, &[1, 0])),
        (has(9), lod(LodBias, 1, 4)),
        (has(10), lod(MinLod, 2, 0)),
        (has(10), lod(MaxLod, 2, 16)),
    ];
    description.fields.extend(optional.into_iter().filter(|field| field.0).map(|field| field.1));
    description.border_storage = [
        BorderStorage::Presets,
        BorderStorage::Table { entry_bytes: 32, slots: 16 },
        BorderStorage::Inline,
    ][(choices >> 11) as usize % 3];
    let width = [32, 8, 16, 16][description.border_encoding as usize];
    description.fields.extend(match description.border_storage {
        BorderStorage::Presets => vec![FieldDescription::new(BorderType, 3, 0, 2, &[0, 1, 2])],
        BorderStorage::Inline => (4..)
            .zip([BorderR, BorderG, BorderB, BorderA])
            .map(|(word, role)| FieldDescription::new(role, word, 0, width, &[]))
            .collect(),
        _ => vec![FieldDescription::new(BorderIndex, 3, 4, 4, &[])],
    });
    description.build().unwrap()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_set_of_modes_with_clamp_to_edge_is_enough(
        modes in any::<u8>(),
        choices in 0u32..3 << 11,
        ops in 0u32..64,
        first in 0u32..100_000,
    ) {
        let gpu = made_up(modes, choices, ops);
        for (number, group) in (first..).zip(Group::all(&gpu)) {
            let report = group.case(number).run(&gpu, None).unwrap();
            prop_assert!(
                report.mismatch.is_none(),
                "{} {number}: {:?} {report:?}",
                group.name(),
                group.case(number).state
            );
            prop_assert!(
                // These GPUs have no anisotropy.
                report.approximation.is_none_or(|why| why.name() == "dropped_anisotropy")
                    || !gpu.shader_ops().contains(ShaderOps::EXPLICIT_LOD | ShaderOps::DERIVATIVES)
            );
        }
    }
}

#[test]
fn a_field_may_go_on_into_the_next_word() {
    let mut description = minimal();
    description.modes.push((WrapMode::Repeat, 7));
    let words = *Sampler::new(
        &description.build().unwrap(),
        &SamplerState::new(WrapMode::Repeat, Filter::Linear),
    )
    .words();
    assert_eq!(words[..2], [0xc000_0287, 1]);
}

#[test]
fn a_wrong_description_names_its_key() {
    type Change = fn(&mut Description);
    let faults: [(Change, &str, &str); 12] = [
        (|d| d.name = "a\"b".into(), "name", "letters"),
        (|d| d.words = 0, "words", "from 1"),
        (|d| d.modes.clear(), "modes", "clamp_to_edge"),
        (|d| d.modes.push((WrapMode::Repeat, 2)), "modes.repeat", "code"),
        (|d| d.modes.push((WrapMode::Clamp, 1)), "modes.clamp", "border.storage"),
        (|d| d.modes.push((WrapMode::Repeat, 8)), "fields.wrap_s", "narrow"),
        (|d| d.fields[3].low_bit = 7, "fields.mag_filter", "overlaps fields.min_filter"),
        (|d| d.fields[1].word = 7, "fields.wrap_t", "outside"),
        (|d| d.fields[2].codes = vec![1, 1], "fields.min_filter.codes", "same code"),
        (|d| drop(d.fields.pop()), "fields.mip_filter", "missing"),
        (|d| d.border_storage = BorderStorage::Inline, "fields.border_r", "missing"),
        (|d| d.features |= Features::COMPARE, "features", "compare"),
    ];
    for (change, wanted_key, cause) in faults {
        let mut description = minimal();
        change(&mut description);
        let Err(Error::Description { key, problem }) = description.build() else {
            panic!("{wanted_key} was accepted")
        };
        assert!(key == wanted_key && problem.contains(cause), "{key}: {problem}");
    }
}

#[test]
fn every_variant_is_exact_where_it_says_so() {
    for gpu in Gpu::built_in().skip(Gpu::all().len()) {
        for (number, group) in (0..).zip(Group::all(gpu)) {
            for case in [number, 31 * number + 7, 977 * number + 1].map(|each| group.case(each)) {
                let mismatch = case.run(gpu, None).unwrap().mismatch;
                assert!(mismatch.is_none(), "{} {:?} {mismatch:?}", gpu.name(), case.state);
            }
        }
    }
}
