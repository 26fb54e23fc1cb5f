// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The `texaddr` command line.

#![deny(unsafe_code, clippy::print_stdout, clippy::print_stderr)]

mod args;
mod commands;
mod files;
mod flags;
mod pictures;
mod probe;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use args::{Cli, Command};
use clap::{CommandFactory, FromArgMatches};
use commands::batch::Job;

/// A mistake on the command line that only a command can see. It exits with 2, as clap's do.
#[derive(Debug)]
pub struct Misuse(anyhow::Error);

impl std::fmt::Display for Misuse {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:#}", self.0)
    }
}

impl std::error::Error for Misuse {}

/// Marks an error as a [`Misuse`].
pub fn misuse(error: impl Into<anyhow::Error>) -> anyhow::Error {
    Misuse(error.into()).into()
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic on a closed pipe.
pub fn tell(line: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "{line}");
}

/// Runs a command, and says whether all went well.
fn run(command: &Command, out: &mut dyn Write) -> anyhow::Result<bool> {
    match command {
        Command::Explain(args) => commands::explain::run(args, out),
        Command::Encode(args) => {
            commands::single::run(Job::Encode, &args.input, |case| args.complete(case), None, out)
        }
        Command::Lower(args) => commands::single::run(
            Job::Lower,
            &args.input,
            |case| args.complete(case),
            args.out.path(),
            out,
        ),
        Command::Sample(args) => {
            commands::single::run(Job::Sample, &args.input, |case| args.complete(case), None, out)
        }
        Command::Decode(args) => commands::decode::run(args, out),
        Command::Gpus(args) => commands::gpus::run(args, out),
        Command::Verify(args) => commands::verify::run(args, out),
        Command::Probe(args) => probe::run(args, out),
        Command::Tile(args) => pictures::tile::run(args, out),
        Command::Render(args) => pictures::render::run(args, out),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "texaddr", &mut script);
            Ok(out.write_all(&script).map(|()| true)?)
        }
        Command::Man { command } => {
            let mut cli = Cli::command();
            cli.build();
            let names = cli.get_subcommands().map(clap::Command::get_name);
            let page = match command {
                Some(name) => cli
                    .find_subcommand(name)
                    .ok_or_else(|| misuse(files::unknown("command", name, names)))?,
                None => &cli,
            };
            Ok(clap_mangen::Man::new(page.clone()).render(out).map(|()| true)?)
        }
    }
}

fn main() -> ExitCode {
    let parser =
        Cli::command().mut_subcommands(|command| command.mut_args(flags::with_switch_value));
    let matches = parser.get_matches_from(flags::joined_switches(std::env::args_os()));
    let command = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit()).command;
    let mut out = std::io::stdout();
    let error = match run(&command, &mut out) {
        Ok(passed) => return ExitCode::from(u8::from(!passed)),
        Err(error) => error,
    };
    if error
        .downcast_ref::<std::io::Error>()
        .is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    tell(format!("error: {error:#}"));
    ExitCode::from(if error.is::<Misuse>() { 2 } else { 1 })
}
