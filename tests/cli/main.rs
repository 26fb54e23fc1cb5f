// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Tests of the program. They need nothing but cargo.

mod batch;
mod commands;
mod docs;
mod formats;
mod gpus;
mod legal;
mod limits;
mod options;
mod pictures;
mod support;
mod traces;
mod typed;

use serde_json::Value;
use support::{json_lines, run_with, Run};
use texaddr::gpu::Gpu;

/// Runs a command line whose arguments hold no spaces.
fn run(line: &str) -> Run {
    run_with(&line.split_whitespace().collect::<Vec<_>>(), b"")
}

/// The JSON answer to a command line.
#[track_caller]
fn answer(line: &str) -> Value {
    json_lines(&run(&format!("{line} --json")).good()).remove(0)
}

fn answers(job: &str, cases: &[Value]) -> Vec<Value> {
    json_lines(
        &run_with(
            &[job, "--batch", "-"],
            cases.iter().map(|case| format!("{case}\n")).collect::<String>().as_bytes(),
        )
        .out,
    )
}

fn words(value: &Value) -> Vec<u32> {
    value
        .as_array()
        .unwrap()
        .iter()
        .map(|word| u32::from_str_radix(&word.as_str().unwrap()[2..], 16).unwrap())
        .collect()
}

/// The GPUs that have a file in tests/data/vectors.
fn recorded_gpus() -> impl Iterator<Item = &'static Gpu> {
    Gpu::all().iter().copied().filter(|gpu| !["gles2", "gles3", "vulkan"].contains(&gpu.name()))
}

impl Run {
    #[track_caller]
    fn refused(self, status: i32, cause: &str) {
        assert!(
            self.status == status && format!("{}{}", self.out, self.err).contains(cause),
            "{}: {}{}",
            self.status,
            self.out,
            self.err
        );
    }
}
