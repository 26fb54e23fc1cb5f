// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! One file for each command, and what they share.

mod answer;
pub mod batch;
pub mod decode;
pub mod explain;
mod from_flags;
pub mod gpus;
pub mod single;
pub mod table;
pub mod verify;

/// A progress bar on standard error. It shows only on a terminal.
pub fn progress(length: u64) -> indicatif::ProgressBar {
    let style = indicatif::ProgressStyle::with_template("{wide_bar} {percent:>3}% {eta:>4}");
    indicatif::ProgressBar::new(length)
        .with_style(style.unwrap_or_else(|_| indicatif::ProgressStyle::default_bar()))
}
