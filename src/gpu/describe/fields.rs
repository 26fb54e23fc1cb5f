// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! From described fields and a described border to those of a table.

use super::{wrong, Description, FieldDescription, FieldRole};
use crate::gpu::border::{Border, BorderKind, MAX_ENTRY_WORDS};
use crate::gpu::codec::Codec;
use crate::gpu::field::{by_power_of_two, field, Field, Flag, Role};
use crate::gpu::lod::{Fixed, Float, LodPart};
use crate::gpu::{codec, families, BorderEncoding, BorderStorage, Exception, Quirks};
use crate::state::number::ones;
use crate::state::Result;

fn has_repeats(codes: &[u32]) -> bool {
    let is_repeat = |(index, code): (usize, &u32)| {
        *code != FieldDescription::NO_CODE && codes[..index].contains(code)
    };
    codes.iter().enumerate().any(is_repeat)
}

const fn codec_of(encoding: BorderEncoding) -> Codec {
    match encoding {
        BorderEncoding::Raw32 => codec::RAW,
        BorderEncoding::Unorm8 => codec::unorm_codec::<8>(),
        BorderEncoding::Unorm16 => codec::unorm_codec::<16>(),
        BorderEncoding::Float16 => codec::HALF,
        BorderEncoding::AdrenoA3xx => families::A3XX_ENTRY,
        BorderEncoding::AdrenoA6xx => families::A6XX_ENTRY,
        BorderEncoding::IntelGen6 => families::GEN6_ENTRY,
    }
}

impl BorderEncoding {
    /// The width of an inline channel, and the bytes of a table entry.
    pub(super) fn sizes(self) -> (Option<u32>, u32) {
        match self {
            Self::Raw32 => (Some(32), 16),
            Self::Unorm8 => (Some(8), 16),
            Self::Unorm16 | Self::Float16 => (Some(16), 16),
            Self::AdrenoA3xx => (None, 64),
            Self::AdrenoA6xx => (None, 128),
            Self::IntelGen6 => (None, 48),
        }
    }
}

impl Description {
    /// The presets that have a code. Without a field to choose one, there can be only zero.
    pub(super) fn presets(&self) -> u8 {
        let Some(field) = self.find(FieldRole::BorderType) else {
            return u8::from(self.border_storage == BorderStorage::Presets);
        };
        let kinds = BorderKind::ALL.iter().zip(&field.codes).take(3);
        kinds.filter(|each| *each.1 != FieldDescription::NO_CODE).map(|each| each.0.bit()).sum()
    }

    pub(super) fn border(&self) -> Result<Border> {
        let mut codec = codec_of(self.border_encoding);
        if let Some(entry_bytes) = self.border_storage.entry_bytes() {
            let least = self.border_encoding.sizes().1;
            if entry_bytes % 4 != 0 || !(least..=4096).contains(&entry_bytes) {
                return wrong(
                    "border.entry_bytes",
                    format!("must be a multiple of 4 from {least} to 4096"),
                );
            }
            codec.words = codec.words.or(Some(MAX_ENTRY_WORDS.min(entry_bytes as usize / 4)));
        }
        if let BorderStorage::Table { slots, .. } = self.border_storage {
            let last =
                self.find(FieldRole::BorderIndex).map_or(0, |field| ones(field.width.min(32)));
            if slots == 0 || slots - 1 > last {
                return wrong("border.slots", "must be at least 1, and fit fields.border_index");
            }
        }
        let custom = Border::custom(self.border_storage, self.border_written, codec);
        let mut border = match self.presets() {
            0 => custom,
            1 => custom.with_transparent_black(),
            presets => Border { presets, ..custom.with_presets(BorderKind::of_value) },
        };
        if self.quirks.contains(Quirks::VULKAN_RULES) {
            border = families::vulkan::under_its_rules(border);
        }
        Ok(Border { follows_swizzle: self.border_follows_swizzle, ..border })
    }

    /// The codes that were given, with those that may be left out filled in.
    fn codes(&self, described: &FieldDescription) -> Result<[u32; 17]> {
        let role = described.role;
        let mut codes = described.codes.clone();
        let names = role.code_names();
        let key = format!("fields.{role}.codes");
        let stands_in_for_none =
            self.lod_limits.keeps_to_one_level() || self.has(FieldRole::NoMipmaps);
        let repeats = match (role, &codes[..]) {
            (FieldRole::Anisotropy, _) => false,
            (FieldRole::MipFilter, [nearest, linear, none])
                if nearest == none && nearest != linear =>
            {
                if !stands_in_for_none {
                    return wrong(key, "gives none the same code as nearest, which needs lod_limits or fields.no_mipmaps");
                }
                false
            }
            _ => has_repeats(&codes[..codes.len().min(names.len())]),
        };
        if repeats {
            return wrong(key, "gives two meanings the same code");
        }
        match (role, codes.len()) {
            (_, 0) if names == ["off", "on"] => codes = vec![0, 1],
            (FieldRole::Anisotropy, 0) if described.is_float => codes = vec![0; 5],
            (FieldRole::BorderType, 3) => codes.push(FieldDescription::NO_CODE),
            _ => {}
        }
        let longer = if role == FieldRole::Anisotropy {
            17
        } else {
            names.len() + role.further_code_names().len()
        };
        if codes.len() != names.len() && codes.len() != longer {
            return wrong(key, format!("needs {} codes: {}", names.len(), names.join(", ")));
        }
        if role == FieldRole::Anisotropy && codes.iter().any(|&code| code > 0xffff) {
            return wrong(key, "must each be at most 65535");
        }
        if role == FieldRole::BorderType {
            for each_type in codes.chunks_mut(4) {
                if each_type[3] == FieldDescription::NO_CODE
                    && self.border_storage != BorderStorage::Presets
                {
                    return wrong(key, format!("needs 4 codes: {}", names.join(", ")));
                }
                // What has no code is never written, and is read as the first that has one.
                let known =
                    each_type.iter().copied().find(|&code| code != FieldDescription::NO_CODE);
                each_type
                    .iter_mut()
                    .filter(|code| **code == FieldDescription::NO_CODE)
                    .for_each(|code| *code = known.unwrap_or(0));
            }
        }
        // The further codes are the same as the first, unless they are given.
        Ok(std::array::from_fn(|index| codes.get(index % codes.len().max(1)).copied().unwrap_or(0)))
    }

    pub(super) fn field(&self, described: &FieldDescription) -> Result<Field> {
        let FieldDescription { role, word, low_bit, width, .. } = *described;
        let key = |part: &str| format!("fields.{role}.{part}");
        if !(1..=32).contains(&width) {
            return wrong(key("width"), "must be from 1 to 32");
        }
        if described.exceptions.len() > Exception::MOST {
            return wrong(key("exceptions"), format!("can be at most {}", Exception::MOST));
        }
        if described.exceptions.iter().any(|each| each.when.intersects(each.unless)) {
            return wrong(key("exceptions"), "has one condition under both when and unless");
        }
        let codes = self.codes(described)?;
        let [a, b, c, d, e, f, g, h, ..] = codes;
        let channel = |index: usize| match self.border_encoding.sizes().0 {
            Some(least) if width >= least => Ok(Role::Border(index)),
            _ => wrong(
                key("width"),
                format!("is not that of border.encoding {}", self.border_encoding),
            ),
        };
        let flag = |flag| Role::Flag(flag, [a, b]);
        let meaning = match role {
            FieldRole::WrapS | FieldRole::WrapT | FieldRole::WrapR => Role::Wrap(role as usize),
            FieldRole::MinFilter => Role::MinFilter([a, b, c, d]),
            FieldRole::MagFilter => Role::MagFilter([a, b, c, d]),
            FieldRole::MipFilter => Role::MipFilter([a, b, c]),
            FieldRole::MinMipFilter => Role::MinAndMipFilter([[a, b, c], [d, e, f]]),
            FieldRole::Compare => Role::Compare([a, b, c, d, e, f, g, h]),
            FieldRole::CompareEnable => flag(Flag::CompareEnable),
            FieldRole::Unnormalized => flag(Flag::Unnormalized),
            FieldRole::Seamless => flag(Flag::Seamless),
            FieldRole::NoMipmaps => flag(Flag::NoMipmaps),
            FieldRole::BiasEnable => flag(Flag::BiasEnable),
            FieldRole::ReductionEnable => flag(Flag::ReductionEnable),
            FieldRole::Anisotropy if described.is_float => Role::FloatAnisotropy,
            FieldRole::Anisotropy if described.codes.len() == 17 => {
                Role::Anisotropy(codes.map(|code| code as u16))
            }
            FieldRole::Anisotropy => {
                Role::Anisotropy(by_power_of_two([a, b, c, d, e].map(|code| code as u16)))
            }
            FieldRole::LodBias => described.lod(LodPart::Bias)?,
            FieldRole::MinLod => described.lod(LodPart::Min)?,
            FieldRole::MaxLod => described.lod(LodPart::Max)?,
            FieldRole::BorderR => channel(0)?,
            FieldRole::BorderG => channel(1)?,
            FieldRole::BorderB => channel(2)?,
            FieldRole::BorderA => channel(3)?,
            FieldRole::BorderType => Role::BorderType([[a, b, c, d], [e, f, g, h]]),
            FieldRole::BorderIndex => Role::BorderIndex,
            FieldRole::Reduction => Role::Reduction([a, b, c]),
            FieldRole::Truncate => Role::Truncate,
            FieldRole::RoundSMin | FieldRole::RoundTMin | FieldRole::RoundRMin => {
                Role::RoundEnable(role as usize - FieldRole::RoundSMin as usize, true)
            }
            FieldRole::RoundSMag | FieldRole::RoundTMag | FieldRole::RoundRMag => {
                Role::RoundEnable(role as usize - FieldRole::RoundSMag as usize, false)
            }
            FieldRole::Constant => Role::Constant(a),
            FieldRole::Choice => Role::Choice(a),
            FieldRole::Derived => Role::Derived,
            FieldRole::Foreign => Role::Foreign,
        };
        let unexcepted = field(role.name(), word as usize, low_bit, width, meaning);
        Ok(described.exceptions.iter().copied().fold(unexcepted, Field::with_exception))
    }
}

impl FieldDescription {
    /// All that a fixed-point field can hold.
    pub(super) fn whole_range(&self) -> [i32; 2] {
        let all = ones(self.width) as i32;
        let zero = self.zero_code as i32;
        if self.role == FieldRole::LodBias && zero == 0 {
            [!(all / 2), all / 2]
        } else {
            [-zero, all - zero]
        }
    }

    fn lod(&self, part: LodPart) -> Result<Role> {
        let Self { role, width, fraction_bits, rounds, addend, zero_code, .. } = *self;
        let key = |part: &str| format!("fields.{role}.{part}");
        if self.range.is_some_and(|[low, high]| !(low <= 0.0 && 0.0 < high)) {
            return wrong(key("range"), "must go from 0 or below to above 0");
        }
        if self.is_float {
            return Ok(Role::FloatLod(
                part,
                self.range.map_or(Float::WIDE, |[low, high]| Float { low, high }),
            ));
        }
        let magnitude = width - u32::from(part == LodPart::Bias);
        if width > 24 || fraction_bits > 16 || magnitude < fraction_bits + 3 {
            return wrong(
                key("fraction_bits"),
                "must be at most 16 and leave 3 integer bits in a field of at most 24",
            );
        }
        if zero_code > ones(width) {
            return wrong(key("zero_code"), "does not fit the field");
        }
        if !(-1.0..=1.0).contains(&addend) {
            return wrong(key("addend"), "must be from -1 to 1");
        }
        let whole = self.whole_range();
        let [low, high] = self
            .range
            .map_or(whole, |range| range.map(|lod| (lod * (1 << fraction_bits) as f32) as i32));
        if low < whole[0] || high > whole[1] {
            return wrong(key("range"), "does not fit the field");
        }
        Ok(Role::Lod(
            part,
            Fixed { fraction_bits, low, high, rounds, addend, zero_code: zero_code as i32 },
        ))
    }
}
