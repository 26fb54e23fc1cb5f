// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Tables that read well on a terminal and are also Markdown.

/// The first row is the heading.
pub fn markdown(rows: &[Vec<String>]) -> String {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..rows[0].len()).map(width).collect();
    let line = |row: &[String]| {
        row.iter()
            .zip(&widths)
            .fold(String::from("|"), |line, (cell, &width)| format!("{line} {cell:width$} |"))
            + "\n"
    };
    let rule: Vec<_> = widths.iter().map(|&width| "-".repeat(width)).collect();
    [&rows[0], &rule].into_iter().chain(&rows[1..]).map(|row| line(row)).collect()
}

/// Makes a row of anything that can be displayed.
macro_rules! row {
    ($($cell:expr),+ $(,)?) => { vec![$($cell.to_string()),+] };
}

pub(crate) use row;
