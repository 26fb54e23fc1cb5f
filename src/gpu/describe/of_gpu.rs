// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A GPU as a description, and what that leaves out.

use super::{Description, FieldDescription, FieldRole};
use crate::gpu::field::{by_power_of_two, Field, Flag, Role};
use crate::gpu::{BorderEncoding, BorderStorage, Gpu};
use crate::state::{Color, Filter, Format, SamplerState, Swizzle, View, WrapMode};

impl Gpu {
    /// The nearest description, as a start for a relative's, and a sentence for each thing that
    /// it cannot carry.
    pub fn describe(&self) -> (Description, Vec<String>) {
        let spec = &self.spec;
        let mut description = Description {
            modes: WrapMode::ALL
                .iter()
                .filter_map(|&mode| Some((mode, self.wrap_code(mode)?)))
                .collect(),
            linear_only_modes: spec.linear_only,
            npot_modes: spec.npot,
            cube_modes: spec.cube,
            fields: self.fields().iter().flat_map(|field| self.described(field)).collect(),
            border_storage: spec.border.storage,
            border_encoding: spec.border.codec.encoding,
            border_written: spec.border.written,
            border_follows_swizzle: spec.border.follows_swizzle,
            shader_ops: spec.ops,
            datapath: spec.datapath,
            max_size: spec.max_size,
            quirks: spec.quirks,
            outside_words: spec.outside_words,
            lod_limits: spec.lod_limits,
            budget: spec.budget,
            max_lod_bias: spec.max_lod_bias,
            max_anisotropy: spec.max_anisotropy,
            ..Description::new(self.name(), spec.words as u32)
        };
        let brought = description.brought_features();
        description.features = spec.features - brought;
        description.lacks = brought - spec.features;

        let by_rule = self.fields().iter().filter(|field| field.rule.is_some());
        let mut left_out: Vec<_> = by_rule
            .map(|field| format!("The driver's own arithmetic for {}.", field.name))
            .collect();
        if let Ok(copy) = description.build() {
            left_out.extend(self.border_differences(&copy));
        }
        left_out
            .push("The names of fields and registers, and of codes that are never written.".into());
        (description, left_out)
    }

    fn border_differences(&self, copy: &Self) -> Option<String> {
        let differs = |view: View| {
            let state = bordered(view.format);
            let border = |gpu: &Self| {
                let words = gpu.pack(&state, &view);
                let mask = self.mask(|role| matches!(role, Role::Border(_) | Role::BorderType(_)));
                let bits: Vec<_> =
                    words.iter().zip(mask.iter()).map(|(word, mask)| word & mask).collect();
                let entry = gpu.border_entry(state.border_color, &view).map(|entry| entry.to_vec());
                let entry = entry
                    .map(|words| words.into_iter().filter(|&word| word != 0).collect::<Vec<_>>());
                gpu.spec.shows_border(&state, &view).then_some((bits, entry))
            };
            border(self) != border(copy)
        };
        let formats = Format::example_names().filter(|name| {
            name.parse().is_ok_and(|format| differs(View { format, ..self.default_view() }))
        });
        let mut views: Vec<_> = formats.collect();
        let swizzle = [Swizzle::G, Swizzle::B, Swizzle::A, Swizzle::R];
        views.extend(differs(View { swizzle, ..self.default_view() }).then_some("swizzled views"));
        (!views.is_empty()).then(|| {
            format!(
                "The border's form, or whether the hardware can show it, for: {}.",
                views.join(", ")
            )
        })
    }

    fn described(&self, field: &Field) -> Vec<FieldDescription> {
        use FieldRole::*;
        let border = &self.spec.border;
        let shortest = |codes: &[u32]| match codes.split_at(codes.len() / 2) {
            (first, further) if first == further => first.to_vec(),
            _ => codes.to_vec(),
        };
        let (role, codes) = match field.role {
            Role::Wrap(axis) => (FieldRole::ALL[axis], Vec::new()),
            Role::MinFilter(codes) => (MinFilter, shortest(&codes)),
            Role::MagFilter(codes) => (MagFilter, shortest(&codes)),
            Role::MipFilter(codes) => (MipFilter, codes.into()),
            Role::MinAndMipFilter(codes) => (MinMipFilter, codes.concat()),
            Role::Compare(codes) => (Compare, codes.into()),
            Role::Flag(flag, codes) => (role_of(flag), codes.into()),
            Role::Anisotropy(codes) => {
                let five = [1, 2, 4, 8, 16].map(|ratio| codes[ratio]);
                let given = if by_power_of_two(five) == codes { &five[..] } else { &codes };
                (Anisotropy, given.iter().map(|&code| code.into()).collect())
            }
            Role::FloatAnisotropy => (Anisotropy, Vec::new()),
            Role::Lod(part, _) | Role::FloatLod(part, _) => {
                ([LodBias, MinLod, MaxLod][part as usize], Vec::new())
            }
            Role::Border(index @ ..4) => ([BorderR, BorderG, BorderB, BorderA][index], Vec::new()),
            Role::BorderType(codes) => {
                let used = border.presets | u8::from(border.storage != BorderStorage::Presets) << 3;
                let code = |(index, code): (usize, &u32)| {
                    if used >> (index % 4) & 1 == 1 {
                        *code
                    } else {
                        FieldDescription::NO_CODE
                    }
                };
                (
                    BorderType,
                    shortest(
                        &codes.as_flattened().iter().enumerate().map(code).collect::<Vec<_>>(),
                    ),
                )
            }
            Role::BorderIndex => (BorderIndex, Vec::new()),
            Role::Truncate => (Truncate, Vec::new()),
            Role::RoundEnable(axis, true) => ([RoundSMin, RoundTMin, RoundRMin][axis], Vec::new()),
            Role::RoundEnable(axis, false) => ([RoundSMag, RoundTMag, RoundRMag][axis], Vec::new()),
            Role::Reduction(codes) => (Reduction, codes.into()),
            Role::Constant(code) => (Constant, vec![code]),
            Role::Choice(code) => (Choice, vec![code]),
            Role::Derived => (Derived, Vec::new()),
            Role::Foreign | Role::Border(_) | Role::Source(..) => (Foreign, Vec::new()),
        };
        let mut described =
            FieldDescription::new(role, field.word as u32, field.low_bit, field.width, &codes);
        described.exceptions = field.exceptions().into();
        described.take_number(field.role);
        let is_one_texel = role == BorderR
            && border.codec.encoding == BorderEncoding::Unorm8
            && !self.has_field(|role| matches!(role, Role::Border(1)));
        if !is_one_texel {
            return vec![described];
        }
        let byte = |(index, role): (u32, FieldRole)| {
            FieldDescription::new(role, described.word, 8 * index, 8, &[])
        };
        (0u32..).zip([BorderR, BorderG, BorderB, BorderA]).map(byte).collect()
    }
}

impl FieldDescription {
    fn take_number(&mut self, role: Role) {
        match role {
            Role::FloatAnisotropy => self.is_float = true,
            Role::FloatLod(_, float) => {
                self.is_float = true;
                self.range = Some([float.low, float.high]);
            }
            Role::Lod(_, fixed) => {
                self.fraction_bits = fixed.fraction_bits;
                self.rounds = fixed.rounds;
                self.addend = fixed.addend;
                self.zero_code = fixed.zero_code as u32;
                let range = [fixed.low, fixed.high];
                self.range = (range != self.whole_range())
                    .then(|| range.map(|code| code as f32 * fixed.step()));
            }
            _ => {}
        }
    }
}

fn role_of(flag: Flag) -> FieldRole {
    match flag {
        Flag::Unnormalized => FieldRole::Unnormalized,
        Flag::Seamless => FieldRole::Seamless,
        Flag::CompareEnable => FieldRole::CompareEnable,
        Flag::NoMipmaps => FieldRole::NoMipmaps,
        Flag::BiasEnable => FieldRole::BiasEnable,
        Flag::ReductionEnable => FieldRole::ReductionEnable,
    }
}

/// A state whose border is no preset, and is partly out of range.
fn bordered(format: Format) -> SamplerState {
    let values = if format.is_integer() { [2.0, 3.0, 5.0, 1.0] } else { [0.2, 1.5, 0.6, 0.8] };
    SamplerState {
        border_color: Color::from_values(values, format.numeric()),
        ..SamplerState::new(WrapMode::ClampToBorder, Filter::Nearest)
    }
}
