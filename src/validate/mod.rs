// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Joins the lowering to the model, and holds the two against the reference.

mod case;
mod checker;
mod former_names;
mod simulation;
mod sweep;
mod terms;

pub use case::{Case, Errors, Mismatch, Report};
pub use checker::{Checker, Verdict};
pub use former_names::{Judge, Road, Stage};
pub use simulation::{Outcome, Pipeline, Simulation};
pub use sweep::Group;
