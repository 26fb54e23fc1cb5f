// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The one program for bindless handles: a direct tap whose choices are read from the uniforms.

use super::Generator;
use crate::gpu::ShaderOps;
use crate::lower::builder::Expr;
use crate::lower::key::{Comparing, Recipe, Traits, Units};
use crate::lower::step::Step;
use crate::lower::switches::Switch;
use crate::lower::uniforms::Component;
use crate::lower::{LookupKind, Offset, ResultType, ShaderCore};
use crate::state::{CompareFunc, MipFilter, Target, WrapMode};

/// A recipe that needs every part of the code.
pub fn widest_recipe(core: &ShaderCore, kind: &LookupKind) -> Recipe {
    let mut recipe = Recipe::default();
    if kind.gather.is_some() || core.wraps_alone {
        return recipe;
    }
    let step = if kind.target.is_cube() { Step::OverMirror } else { Step::OverEdge };
    for axis in 0..kind.target.axes() {
        recipe.steps[axis] = step(WrapMode::MirrorClampToBorder);
    }
    recipe.traits = Traits::STEERS_LOD | Traits::SHIFTED_LOD;
    recipe.mip = Some(MipFilter::Nearest);
    if kind.result == ResultType::Float {
        recipe.traits |= Traits::MIN_LINEAR | Traits::GUARDS_MIXES;
        recipe.mip = Some(MipFilter::Linear);
    }
    if kind.compare {
        recipe.comparing = Comparing::Border(CompareFunc::Less);
    }
    if kind.target == Target::Rect {
        recipe.units = Units::Texels;
    }
    recipe
}

/// Why the hardware cannot make this lookup without a key's help.
pub fn mismatch(core: &ShaderCore, kind: &LookupKind) -> Option<&'static str> {
    let lacks = kind.gather.is_some() && !core.ops.contains(ShaderOps::GATHER)
        || kind.offset != Offset::None && !core.takes_offsets(kind.usage())
        || kind.compare && !core.compares
        || kind.target == Target::Rect && !core.takes_texel_coords;
    lacks.then_some("the program for bindless handles leaves to the hardware what this GPU lacks")
}

impl<'b> Generator<'b> {
    /// A choice, as a condition. It folds away where the key has made it.
    pub(super) fn switch(&self, switch: Switch) -> Expr<'b> {
        if !self.reads_switches {
            return self.builder.truth(switch.is_on(&self.recipe));
        }
        let (uniform, bit) = switch.place();
        let shifted =
            self.builder.uniform(Component::Switches(uniform)) * (0.5 / (1 << bit) as f32);
        let condition = self.number(0.5).at_most(shifted.fract());
        match switch {
            Switch::Blends(axis) => condition.named_on("blends", axis),
            Switch::Mirrors(axis) => condition.named_on("mirrors", axis),
            Switch::StopsAtEdge(axis) => condition.named_on("stops", axis),
            _ => condition.named("chosen"),
        }
    }

    /// `wanted` where the switch is on. A key leaves out the code of a switch that is off.
    pub(super) fn if_on(&self, switch: Switch, wanted: Expr<'b>, otherwise: Expr<'b>) -> Expr<'b> {
        if self.reads_switches {
            self.switch(switch).select(wanted, otherwise)
        } else {
            wanted
        }
    }

    /// The level that the sampler's mip filter reads at a LOD, with its fraction.
    pub(super) fn filtered_level(&self, lod: Expr<'b>) -> Expr<'b> {
        let level = self.if_on(Switch::MixesLevels, lod, self.nearest_level(lod));
        self.if_on(Switch::Mipmaps, level, self.number(0.0))
    }

    pub(super) fn compare_by_switches(&self, reference: Expr<'b>, depth: Expr<'b>) -> Expr<'b> {
        let [less, equal, greater] =
            [0, 1, 2].map(|order| self.switch(Switch::Passes(order)).select(1.0, 0.0));
        reference.less(depth).select(less, depth.less(reference).select(greater, equal))
    }
}
