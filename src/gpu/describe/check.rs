// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What makes a description wrong as a whole.

use super::{wrong, Description, FieldRole};
use crate::gpu::{BorderStorage, Features, LodLimits, OutsideWords, ShaderOps, Spec, MAX_WORDS};
use crate::state::{Result, WrapMode, WrapSet, MAX_SIZE};

impl Description {
    pub(super) fn check_basics(&self) -> Result<()> {
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || " -_.+".contains(c);
        if !(1..=64).contains(&self.name.len()) || !self.name.chars().all(is_allowed) {
            return wrong("name", "must be 1 to 64 letters, digits, spaces or -_.+");
        }
        if !(1..=MAX_WORDS as u32).contains(&self.words) {
            return wrong("words", format!("must be from 1 to {MAX_WORDS}"));
        }
        if !(1..=MAX_SIZE).contains(&self.max_size) {
            return wrong("max_size", format!("must be from 1 to {MAX_SIZE}"));
        }
        if !(1..=16).contains(&self.max_anisotropy) {
            return wrong("max_anisotropy", "must be from 1 to 16");
        }
        if !(0.0..=f32::INFINITY).contains(&self.max_lod_bias) {
            return wrong("max_lod_bias", "must be at least 0");
        }
        if self.shader_ops.contains(ShaderOps::GRADIENTS)
            && !self.shader_ops.contains(ShaderOps::EXPLICIT_LOD)
        {
            return wrong("shader_ops", "gradients needs explicit_lod too");
        }
        Ok(())
    }

    pub(super) fn check_modes(&self) -> Result<()> {
        for (index, &(mode, code)) in self.modes.iter().enumerate() {
            if let Some((other, _)) =
                self.modes[..index].iter().find(|other| other.0 == mode || other.1 == code)
            {
                return wrong(
                    format!("modes.{mode}"),
                    format!("repeats the mode or the code of {other}"),
                );
            }
            if mode.can_read_border() && self.border_storage == BorderStorage::None {
                return wrong(
                    format!("modes.{mode}"),
                    "reads the border, but border.storage is none",
                );
            }
        }
        let native = Spec::new(0, &self.modes).native;
        for (key, modes) in
            [("modes", native), ("npot_modes", self.npot_modes), ("cube_modes", self.cube_modes)]
        {
            if !modes.contains(WrapMode::ClampToEdge) {
                return wrong(key, "must include clamp_to_edge, which every lowering rests on");
            }
        }
        if self.linear_only_modes.without(WrapSet::of(&[WrapMode::Clamp, WrapMode::MirrorClamp]))
            != WrapSet::default()
        {
            return wrong("linear_only_modes", "can hold only clamp and mirror_clamp");
        }
        Ok(())
    }

    pub(super) fn check_roles(&self) -> Result<()> {
        use FieldRole::*;
        let max_lod_is_outside = self.outside_words.contains(OutsideWords::MAX_LOD);
        let presets_only = self.border_storage == BorderStorage::Presets;
        for &role in FieldRole::ALL {
            let count = self.fields.iter().filter(|field| field.role == role).count();
            let (needed, allowed) = match (role, self.border_storage) {
                (WrapS | WrapT | MagFilter, _) => (true, true),
                (MinFilter | MipFilter, _) if count > 0 && self.has(MinMipFilter) => {
                    return wrong(
                        format!("fields.{role}"),
                        "does not go with fields.min_mip_filter",
                    )
                }
                (MinFilter | MipFilter, _) => (!self.has(MinMipFilter), true),
                (BorderR | BorderG | BorderB | BorderA, storage) => {
                    (storage == BorderStorage::Inline, storage == BorderStorage::Inline)
                }
                (BorderIndex, BorderStorage::Table { .. }) => (true, true),
                (BorderIndex, _) | (BorderType, BorderStorage::None) => (false, false),
                (MinLod, _) => (self.has(MaxLod) || max_lod_is_outside, true),
                (MaxLod, _) => {
                    (self.has(MinLod) && !max_lod_is_outside && !self.has_whole_levels(), true)
                }
                (Compare, _) => (self.has(CompareEnable), true),
                (Reduction, _) => (self.has(ReductionEnable), true),
                (LodBias, _) => (self.has(BiasEnable), true),
                _ => (false, true),
            };
            match count {
                0 if needed => return wrong(format!("fields.{role}"), "is missing"),
                1.. if !allowed => {
                    return wrong(format!("fields.{role}"), "does not go with this border.storage")
                }
                2.. if !role.may_repeat() => {
                    return wrong(format!("fields.{role}"), "is given twice")
                }
                _ => {}
            }
        }
        if presets_only && self.presets() == 0 {
            return wrong("fields.border_type.codes", "must name a preset");
        }
        Ok(())
    }

    fn has_whole_levels(&self) -> bool {
        self.quirks.contains(crate::gpu::Quirks::WHOLE_LEVEL_LIMITS)
    }

    pub(super) fn check_lod_limits(&self) -> Result<()> {
        let limits = &self.lod_limits;
        let numbers = [
            ("unmipped_min_lod", limits.unmipped_min_lod, f32::INFINITY),
            ("unmipped_max_lod", limits.unmipped_max_lod, f32::INFINITY),
            ("unmipped_span", limits.unmipped_span.unwrap_or(0.0), 0.25),
            ("least_max_lod", limits.least_max_lod, 0.25),
            ("nearest_mip_addend", limits.nearest_mip_addend, 1.0),
        ];
        if let Some((key, _, most)) = numbers.iter().find(|each| !(0.0..=each.2).contains(&each.1))
        {
            return wrong(format!("lod_limits.{key}"), format!("must be from 0 to {most}"));
        }
        if *limits != LodLimits::default() && !self.has(FieldRole::MinLod) {
            return wrong("lod_limits", "needs fields.min_lod");
        }
        Ok(())
    }

    /// The features that the fields bring, and the state outside the words.
    pub(super) fn brought_features(&self) -> Features {
        let outside = |state| self.outside_words.contains(state);
        let by_field = [
            (self.has(FieldRole::Compare), Features::COMPARE),
            (self.has(FieldRole::LodBias), Features::LOD_BIAS),
            (self.has(FieldRole::MinLod), Features::LOD_LIMITS),
            (
                self.has(FieldRole::Unnormalized) || outside(OutsideWords::UNNORMALIZED),
                Features::TEXEL_COORDS,
            ),
            (self.has(FieldRole::WrapR), Features::VOLUMES),
            (self.has(FieldRole::Reduction), Features::REDUCTION),
            (
                self.has(FieldRole::Seamless)
                    || outside(OutsideWords::SEAMLESS)
                    || self.has_cube_code(),
                CUBES,
            ),
            (true, Features::DEPTH_FILTERING.union(Features::USUAL)),
        ];
        by_field.into_iter().filter(|each| each.0).map(|each| each.1).collect()
    }

    /// Whether a wrap code of its own makes a cube map seamless.
    fn has_cube_code(&self) -> bool {
        let exceptions =
            self.find(FieldRole::WrapS).into_iter().flat_map(|field| &field.exceptions);
        exceptions
            .filter(|exception| exception.when.contains(crate::gpu::Conditions::SEAMLESS))
            .any(|exception| self.modes.iter().all(|mode| mode.1 != exception.code))
    }

    pub(super) fn all_features(&self) -> Result<Features> {
        let brought = self.brought_features();
        if let Some((name, _)) =
            (self.features & FIELD_FEATURES).difference(brought).iter_names().next()
        {
            return wrong(
                "features",
                format!("{} comes from a field, and that field is missing", name.to_lowercase()),
            );
        }
        if self.features.contains(CUBES) && !brought.contains(CUBES) {
            return wrong(
                "features",
                "both kinds of cube filtering need fields.seamless to choose between them",
            );
        }
        let features = (self.features | brought) - self.lacks;
        Ok(if features.intersects(CUBES) {
            features
        } else {
            features | Features::SEPARATE_CUBE_FACES
        })
    }
}

const CUBES: Features = Features::SEAMLESS_CUBES.union(Features::SEPARATE_CUBE_FACES);

/// The features that only a field can bring.
const FIELD_FEATURES: Features = Features::COMPARE
    .union(Features::LOD_BIAS)
    .union(Features::LOD_LIMITS)
    .union(Features::TEXEL_COORDS)
    .union(Features::VOLUMES)
    .union(Features::REDUCTION);
