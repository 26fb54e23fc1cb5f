// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Names of release 0.1. They are not deprecated, which would fail builds that deny warnings.

use super::{Checker, Pipeline, Simulation, Verdict};
use crate::lower::{LookupKind, Plan};
use crate::state::{Color, Lookup, Result};

/// Another name for [`Simulation`].
pub type Road<'a> = Simulation<'a>;
/// Another name for [`Pipeline`].
pub type Stage<'a> = Pipeline<'a>;
/// Another name for [`Checker`].
pub type Judge<'a> = Checker<'a>;

impl Simulation<'_> {
    /// Another name for [`Simulation::pipeline`].
    pub fn stage(&self, kind: &LookupKind) -> Result<Pipeline<'_>> {
        self.pipeline(kind)
    }

    /// Another name for [`Simulation::pipeline_for`].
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
    /// Another name for [`Checker::check`].
    pub fn judge(&self, pipeline: &Pipeline<'_>, lookup: &Lookup, result: Color) -> Verdict {
        self.check(pipeline, lookup, result)
    }
}
