// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Errors that need no memory, for the calls that a driver makes.

use crate::state::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Invalid(&'static str),
    Unsupported(&'static str),
    Memory,
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Invalid(problem) => Self::invalid(problem),
            Refusal::Unsupported(problem) => Self::unsupported(problem),
            Refusal::Memory => Self::OutOfMemory,
        }
    }
}
