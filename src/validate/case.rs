// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! One case of the sweep, and what running it finds.

use std::mem::take;

use super::checker::ValueRange;
use super::simulation::Reused;
use super::terms::Terms;
use super::{Checker, Simulation, Verdict};
use crate::gpu::{Datapath, Gpu};
use crate::lower::Approximation;
use crate::state::{Image, Lookup, Result, SamplerState};

/// A state, a texture and lookups.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Case {
    /// The sampler state.
    pub state: SamplerState,
    /// The texture.
    pub image: Image,
    /// The lookups, all of one kind.
    pub lookups: Vec<Lookup>,
}

/// A lookup that had to be right and was not.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mismatch {
    /// The lookup.
    pub lookup: Lookup,
    /// What came out, and what should have.
    pub verdict: Verdict,
}

/// What running a case found.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// Why the plan is approximate.
    pub approximation: Option<Approximation>,
    /// The first wrong result.
    pub mismatch: Option<Mismatch>,
    /// How far off the lookups were that did not have to be right.
    pub errors: Errors,
}

/// The errors of some lookups, as shares of the range of their textures' values.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Errors {
    /// How many lookups there were.
    pub lookups: u64,
    /// How many were off by more than the datapath's precision.
    pub inexact: u64,
    /// How many were off by more than a quarter.
    pub gross: u64,
    /// The sum of the errors.
    pub sum: f64,
    /// The largest.
    pub largest: f64,
}

impl std::ops::AddAssign for Errors {
    fn add_assign(&mut self, other: Self) {
        self.lookups += other.lookups;
        self.inexact += other.inexact;
        self.gross += other.gross;
        self.sum += other.sum;
        self.largest = self.largest.max(other.largest);
    }
}

impl Case {
    /// Takes the case through plan, words, program and model on a GPU, and checks every lookup.
    pub fn run(&self, gpu: &Gpu, datapath: Option<Datapath>) -> Result<Report> {
        self.runner(datapath)(gpu)
    }

    /// The same for one GPU after another, with the work that they share done once.
    pub fn runner(&self, datapath: Option<Datapath>) -> impl FnMut(&Gpu) -> Result<Report> + '_ {
        let texture = self.image.texture();
        let range = ValueRange::of(&self.state, &texture);
        let mut reused = Reused::default();
        let mut known = vec![Vec::new(); self.lookups.len()];
        move |gpu| {
            let simulation =
                Simulation::reusing(gpu, &self.state, &texture, datapath, take(&mut reused))?;
            let report = self.checked(&simulation, range, &mut known);
            reused = simulation.into_reused();
            report
        }
    }

    /// `known` has the verdicts on each lookup so far. Most GPUs give the same bits.
    fn checked(
        &self,
        simulation: &Simulation<'_>,
        range: ValueRange,
        known: &mut [Vec<(Terms, Verdict)>],
    ) -> Result<Report> {
        let checker = Checker::with_range(simulation, range);
        let mut index = 0;
        let mut report = Report { approximation: None, mismatch: None, errors: Errors::default() };
        simulation.visit(&self.lookups, |lookup, pipeline, color| {
            report.approximation = report.approximation.or(pipeline.plan().approximation);
            let terms = Terms::of(simulation, pipeline, lookup, color);
            let known = &mut known[index];
            index += 1;
            let earlier = known.iter().find(|each| each.0 == terms).map(|each| each.1);
            let verdict = earlier.unwrap_or_else(|| checker.verdict(lookup, &terms));
            known.extend(earlier.is_none().then_some((terms, verdict)));
            let Verdict { agrees, error, .. } = verdict;
            if !verdict.promised {
                report.errors += Errors {
                    lookups: 1,
                    inexact: (!agrees).into(),
                    gross: (error > 0.25).into(),
                    sum: error,
                    largest: error,
                };
            } else if !agrees {
                report.mismatch.get_or_insert(Mismatch { lookup: *lookup, verdict });
            }
        })?;
        Ok(report)
    }
}
