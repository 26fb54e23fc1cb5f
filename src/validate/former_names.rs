// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Names of release 0.1. They are not deprecated, which would fail builds that deny warnings.

use super::{Checker, Pipeline, Simulation, Verdict};
use crate::lower::{LookupKind, Plan};
use crate::state::{Color, Lookup, Result};

#[doc(hidden)]
pub type Road<'a> = Simulation<'a>;
#[doc(hidden)]
pub type Stage<'a> = Pipeline<'a>;
#[doc(hidden)]
pub type Judge<'a> = Checker<'a>;

impl Simulation<'_> {
    #[doc(hidden)]
    pub fn stage(&self, kind: &LookupKind) -> Result<Pipeline<'_>> {
        self.pipeline(kind)
    }

    #[doc(hidden)]
    pub fn stage_for(
        &self,
        plan: Plan,
        kind: &LookupKind,
        border_memory: &[u8],
    ) -> Result<Pipeline<'_>> {
        self.pipeline_for(plan, kind, border_memory)
    }
}

impl Checker<'_> {
    #[doc(hidden)]
    pub fn judge(&self, pipeline: &Pipeline<'_>, lookup: &Lookup, result: Color) -> Verdict {
        self.check(pipeline, lookup, result)
    }
}
