// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Whether a shader fits a small core, and what its lookups give up if it does not.

use std::cmp::Reverse;
use std::fmt;

use super::builder::with_room;
use super::key::Recipe;
use super::{Approximation, Cost, Key, LookupKind, Program, Refusal, ShaderCore};
use crate::gpu::{Budget, Gpu};

/// A limit of a GPU's [budget](crate::gpu::Gpu::budget) that some code passes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overrun {
    /// What is counted.
    pub what: &'static str,
    /// How many the code has.
    pub needed: usize,
    /// How many a whole shader may have.
    pub limit: u32,
}

impl fmt::Display for Overrun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the program has {} {}, and a shader can hold {}",
            self.needed, self.what, self.limit
        )
    }
}

impl Cost {
    fn overrun(self, budget: Budget) -> Option<Overrun> {
        [
            ("taps", self.taps, budget.taps),
            ("ALU operations", self.alu_ops, budget.alu_ops),
            ("instructions", self.taps.saturating_add(self.alu_ops), budget.instructions),
            ("phases of lookups", self.indirections, budget.indirections),
        ]
        .into_iter()
        .find(|(_, needed, limit)| *needed > *limit as usize)
        .map(|(what, needed, limit)| Overrun { what, needed, limit })
    }
}

impl Program {
    /// The first limit that its [cost](Self::cost) passes, if it cannot fit even alone.
    pub fn overrun(&self) -> Option<Overrun> {
        self.cost().overrun(self.budget)
    }
}

/// One sampler of a shader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SamplerCode {
    /// The key to make its programs from.
    pub key: Key,
    /// Why that is no longer its plan's key, if it is not.
    pub fallback: Option<Approximation>,
}

impl SamplerCode {
    /// The code that a plan asks for.
    pub const fn new(key: Key) -> Self {
        Self { key, fallback: None }
    }
}

/// A fragment shader before it is lowered.
///
/// ```
/// # use texaddr::{gpu::Gpu, lower::*, state::*};
/// let gpu = Gpu::named("vivante-gc2000")?;
/// let mut state = SamplerState::new(WrapMode::Clamp, Filter::Linear);
/// state.min_mip_filter = MipFilter::Linear;
/// let mut samplers = [SamplerCode::new(Sampler::new(gpu, &state).key())];
/// let lookups = [(0, LookupKind::new(Target::D2)); 8];
/// let overrun = Shader::new(Cost::new(8, 8, 1), &lookups).fit(gpu, &mut samplers)?;
/// assert_eq!((overrun, samplers[0].fallback), (None, Some(Approximation::Fast)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Shader<'a> {
    own: Cost,
    lookups: &'a [(usize, LookupKind)],
}

/// Makes a cheaper recipe that runs on the same words.
type Fallback = fn(Recipe) -> Recipe;

/// The cheaper forms of a recipe, from the best. Each runs on the plan's own words and uniforms.
const FALLBACKS: [(Fallback, Approximation); 3] = [
    (Recipe::fast, Approximation::Fast),
    (Recipe::folds_only, Approximation::OverBudget),
    (Recipe::unwrapped, Approximation::OverBudget),
];

impl<'a> Shader<'a> {
    /// `own` is what the shader costs as it is. Each lookup has the index of its sampler.
    pub const fn new(own: Cost, lookups: &'a [(usize, LookupKind)]) -> Self {
        Self { own, lookups }
    }

    /// Gives samplers cheaper keys until the lowered shader is within the GPU's budget: first those
    /// of [`Options::FAST`](crate::state::Options::FAST), and then those of the nearest native mode.
    /// The dearest samplers give way first. The plans' words and uniforms stay right.
    ///
    /// It returns the limit that the shader still passes, if any. After an error nothing has changed.
    pub fn fit(
        &self,
        gpu: &Gpu,
        samplers: &mut [SamplerCode],
    ) -> crate::state::Result<Option<Overrun>> {
        Ok(self.fit_core(&ShaderCore::of(&gpu.spec), samplers)?)
    }

    /// The same, with errors that need no memory.
    pub(crate) fn fit_core(
        &self,
        core: &ShaderCore,
        samplers: &mut [SamplerCode],
    ) -> Result<Option<Overrun>, Refusal> {
        if self.lookups.iter().any(|lookup| lookup.0 >= samplers.len()) {
            return Err(Refusal::Invalid("a lookup names a sampler that the shader does not have"));
        }
        if core.budget == Budget::UNLIMITED {
            return Ok(None);
        }
        let mut drafts = with_room(samplers.len()).ok_or(Refusal::Memory)?;
        for (index, &code) in samplers.iter().enumerate() {
            let is_plain = code.key == Key::NONE;
            let added = if is_plain { Cost::NONE } else { self.added_by(core, index, code.key)? };
            drafts.push(Draft { index, code, added });
        }
        let overrun = |drafts: &[Draft]| {
            let added = drafts.iter().fold(Cost::NONE, |sum, draft| sum.beside(draft.added));
            self.own.after(added).overrun(core.budget)
        };
        for (cheapen, why) in FALLBACKS {
            drafts.sort_unstable_by_key(|draft| (Reverse(draft.added.size()), draft.index));
            for place in 0..drafts.len() {
                if overrun(&drafts).is_some() {
                    drafts[place] = self.cheaper(core, drafts[place], cheapen, why)?;
                }
            }
        }
        drafts.iter().for_each(|draft| samplers[draft.index] = draft.code);
        Ok(overrun(&drafts))
    }

    /// The draft as it is, unless the cheaper form serves all its lookups and saves something.
    fn cheaper(
        &self,
        core: &ShaderCore,
        draft: Draft,
        cheapen: Fallback,
        why: Approximation,
    ) -> Result<Draft, Refusal> {
        let key = Recipe::unpack(draft.code.key).map_or(draft.code.key, |old| cheapen(old).pack());
        match self.added_by(core, draft.index, key) {
            Ok(added) if added.size() < draft.added.size() => {
                Ok(Draft { code: SamplerCode { key, fallback: Some(why) }, added, ..draft })
            }
            Err(Refusal::Memory) => Err(Refusal::Memory),
            _ => Ok(draft),
        }
    }

    /// What a key adds to the lookups through one sampler.
    fn added_by(&self, core: &ShaderCore, sampler: usize, key: Key) -> Result<Cost, Refusal> {
        // A query has no tap to take the place of, and a plan may leave it to the hardware.
        let changes = |(index, kind): &&(usize, LookupKind)| *index == sampler && !kind.query_lod;
        self.lookups.iter().filter(changes).try_fold(Cost::NONE, |sum, (_, kind)| {
            Ok(sum.beside(Program::generate(core, key, kind)?.cost().beyond_one_tap()))
        })
    }
}

/// One sampler's code while it is being chosen.
#[derive(Clone, Copy)]
struct Draft {
    index: usize,
    code: SamplerCode,
    added: Cost,
}
