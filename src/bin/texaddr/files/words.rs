//! Register words as people paste them.

use anyhow::{Context, Result};

/// Hex words, with or without `0x`, between commas, spaces, quotes or brackets.
pub fn parse(text: &str) -> Result<Vec<u32>> {
    let tokens = text
        .split(|c: char| c.is_whitespace() || ",;[]{}()\"'\u{feff}".contains(c))
        .filter(|token| !token.is_empty());
    let word = |token: &str| {
        let lower = token.to_ascii_lowercase().replace('_', "");
        // C writes a `u` after an unsigned constant.
        let digits = lower.strip_prefix("0x").unwrap_or(&lower).trim_end_matches('u');
        let value = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'));
        value.with_context(|| {
            format!("{:?} is not a 32-bit word in hex", token.chars().take(40).collect::<String>())
        })
    };
    tokens.map(word).collect()
}
