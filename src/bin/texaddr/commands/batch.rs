// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Cases in, JSON Lines out.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};

use super::answer;
use crate::files::case::{Case, Gpus};
use crate::files::records::Records;
use crate::files::text;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Job {
    Encode,
    Lower,
    Sample,
}

impl Job {
    pub fn answer(self, case: &Case<'_>) -> Result<String> {
        match self {
            Self::Encode => Ok(answer::encode(case)?.to_string()),
            Self::Lower => Ok(answer::lower(case)?.to_string()),
            Self::Sample => answer::sample(case),
        }
    }
}

/// Answers each case as it arrives, and says whether all were good.
pub fn run(job: Job, path: &Path, gpus: &Gpus, out: &mut dyn Write) -> Result<bool> {
    let mut records = Records::new(text::open(path)?);
    let mut all_good = true;
    while let Some((number, text)) =
        records.next_record().with_context(|| format!("cannot read {path:?}"))?
    {
        let answer = text.and_then(|text| job.answer(&Case::read(text, gpus, job == Job::Sample)?));
        all_good &= answer.is_ok();
        let answer = answer.unwrap_or_else(|error| {
            serde_json::json!({ "error": format!("line {number}: {error:#}") }).to_string()
        });
        out.write_all((answer + "\n").as_bytes())?;
    }
    Ok(all_good)
}
