// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Runs the program.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_texaddr");

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// A file of the repository.
pub fn file(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path).to_str().unwrap().into()
}

pub fn run_command(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || pipe.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into();
    Run {
        status: output.status.code().unwrap_or(-1),
        out: text(&output.stdout),
        err: text(&output.stderr),
    }
}

pub fn run_with(args: &[&str], input: &[u8]) -> Run {
    run_command(Command::new(PROGRAM).args(args), input)
}

impl Run {
    #[track_caller]
    pub fn good(self) -> String {
        assert_eq!(
            self.status,
            0,
            "{}{}",
            self.out.chars().take(2000).collect::<String>(),
            self.err
        );
        self.out
    }
}

pub fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
