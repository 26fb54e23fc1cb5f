// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the shader does with texels: comparing, mixing and reducing them.

use super::Generator;
use crate::lower::builder::Expr;
use crate::lower::key::{Comparing, Traits};
use crate::lower::switches::Switch;
use crate::lower::uniforms::Component;
use crate::lower::{Opcode, Type};
use crate::state::{CompareFunc, Reduction};

impl<'b> Generator<'b> {
    /// What a tap in the border would give.
    pub(super) fn border(&self) -> Expr<'b> {
        match self.recipe.comparing {
            Comparing::Nothing => self.builder.source(Opcode::BorderColor, 0),
            _ if !self.kind.compare => self.builder.source(Opcode::BorderColor, 0),
            _ => self.compare(self.builder.uniform(Component::BorderRed)).named("border_passes"),
        }
    }

    pub(super) fn compared(&self, tap: Expr<'b>) -> Expr<'b> {
        if self.kind.compare && tap.is_texel() {
            self.compare(tap.channel(0)).named("passes")
        } else {
            tap
        }
    }

    fn compare(&self, depth: Expr<'b>) -> Expr<'b> {
        let (Comparing::Border(func) | Comparing::Everything(func), Some(reference)) =
            (self.recipe.comparing, self.reference)
        else {
            return depth;
        };
        let reference = self
            .switch(Switch::ClampsReference)
            .select(reference.saturate().named("limited_reference"), reference);
        match func {
            _ if self.reads_switches => self.compare_by_switches(reference, depth),
            CompareFunc::Never | CompareFunc::Always => {
                self.builder.truth(func == CompareFunc::Always)
            }
            CompareFunc::Less => reference.less(depth).select(1.0, 0.0),
            CompareFunc::LessEqual => reference.at_most(depth).select(1.0, 0.0),
            CompareFunc::Greater => depth.less(reference).select(1.0, 0.0),
            CompareFunc::GreaterEqual => depth.at_most(reference).select(1.0, 0.0),
            CompareFunc::Equal => reference.equals(depth).select(1.0, 0.0),
            CompareFunc::NotEqual => reference.equals(depth).select(0.0, 1.0),
        }
    }

    pub(super) fn swizzled(&self, passed: Expr<'b>) -> Expr<'b> {
        let channel = |channel: usize| {
            let constant = self.switch(Switch::One(channel)).select(1.0, 0.0);
            Some(self.switch(Switch::Constant(channel)).select(constant, passed))
        };
        self.builder.emit(Opcode::Vector, Type::Texel, 0, &[0, 1, 2, 3].map(channel))
    }

    /// Filters two texels. `share`, the weight of the second, is below 1.
    pub(super) fn joined(&self, first: Expr<'b>, second: Expr<'b>, share: Expr<'b>) -> Expr<'b> {
        let both = match self.recipe.reduction {
            Some(reduction) => self.extreme(reduction, first, second),
            None if self.recipe.has(Traits::GUARDS_MIXES) => first.mix(second, share),
            None => return first.mix(second, share),
        };
        share.at_most(0.0).select(first, both)
    }

    fn extreme(&self, reduction: Reduction, first: Expr<'b>, second: Expr<'b>) -> Expr<'b> {
        let pick = |a: Expr<'b>, b| if reduction == Reduction::Min { a.min(b) } else { a.max(b) };
        if !first.is_texel() {
            return pick(first, second);
        }
        let channels =
            [0, 1, 2, 3].map(|channel| Some(pick(first.channel(channel), second.channel(channel))));
        self.builder.emit(Opcode::Vector, Type::Texel, 0, &channels).named("extreme")
    }

    /// Mixes in the border, given the image's share.
    pub(super) fn with_border(&self, image: Expr<'b>, share: Expr<'b>) -> Expr<'b> {
        let border = self.border();
        if self.recipe.has(Traits::GUARDS_MIXES) {
            // A compiler may expand a mix into any form, so its ends are chosen and not computed.
            let inside = self.number(1.0).at_most(share);
            inside.select(image, self.joined(border, image, share))
        } else {
            border.mix(image, share)
        }
    }
}
