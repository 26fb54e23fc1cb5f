// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr probe`: samples chosen patterns on the machine's own driver, and holds them against
//! each datapath.

#[allow(unsafe_code)]
mod driver;
mod record;
mod report;

use std::io::Write;

use anyhow::{Context, Result};

use crate::args::ProbeArgs;
use crate::files::capture::Capture;
use crate::files::{output, text};

pub fn run(args: &ProbeArgs, out: &mut dyn Write) -> Result<bool> {
    if let Some((path, force)) = args.out.path() {
        output::check_free(path, force)?;
    }
    let capture = match &args.replay {
        Some(path) => text::read_all(text::open(path)?, text::MAX_BYTES)
            .and_then(|text| Capture::parse(&text))
            .with_context(|| format!("{path:?}"))?,
        None => record::record(&driver::Driver::open()?)?,
    };
    if let Some((path, force)) = args.out.path() {
        output::write_file(path, force, format!("{}\n", capture.to_json()).as_bytes())?;
    }
    let report = report::Report::new(&capture)?;
    if args.json {
        writeln!(out, "{}", report.to_json())?
    } else {
        write!(out, "{report}")?
    }
    Ok(true)
}
