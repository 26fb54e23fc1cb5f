//! Tests of the program. They need nothing but cargo.

mod batch;
mod commands;
mod docs;
mod limits;
mod pictures;
mod support;

use support::{run_with, Run};

/// Runs a command line whose arguments hold no spaces.
fn run(line: &str) -> Run {
    run_with(&line.split_whitespace().collect::<Vec<_>>(), b"")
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
