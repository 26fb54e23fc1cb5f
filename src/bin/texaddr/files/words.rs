// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Register words as people paste them, and as debugging tools print them.

use anyhow::{bail, ensure, Context, Result};
use texaddr::gpu::{Gpu, Register};

const SEPARATORS: &str = ",;[]{}()\"'\u{feff}";
/// How many texture units can follow the address of the first.
const UNITS: u64 = 16;

/// A descriptor in the order that the GPU takes it.
pub struct Pasted {
    pub words: Vec<u32>,
    /// Each word was named, by a register or by its address, so its place is certain.
    pub named: bool,
}

/// Some values, and the text before the `=`, `:` or `<-` in front of them.
struct Run<'a> {
    label: &'a str,
    values: Vec<Hex>,
}

#[derive(Clone, Copy)]
struct Hex {
    value: u64,
    digits: usize,
}

fn shown(text: &str) -> String {
    format!("{:?}", text.trim().chars().take(40).collect::<String>())
}

fn hex(token: &str) -> Result<Hex> {
    let lower = token.to_ascii_lowercase().replace('_', "");
    // C writes `u` and `l` after a constant.
    let digits = lower.strip_prefix("0x").unwrap_or(&lower).trim_end_matches(['u', 'l']);
    let value = u64::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'));
    let value = value.with_context(|| format!("{} is not a word in hex", shown(token)))?;
    Ok(Hex { value, digits: digits.len() })
}

fn hex_values(text: &str) -> Result<Vec<Hex>> {
    let tokens = text.split(|c: char| c.is_whitespace() || SEPARATORS.contains(c));
    tokens.filter(|token| !token.is_empty()).map(hex).collect()
}

/// A list of 32-bit words in hex, and nothing else.
pub fn plain(text: &str) -> Result<Vec<u32>> {
    let word = |hex: Hex| {
        hex.value.try_into().ok().with_context(|| format!("{:#x} is not a 32-bit word", hex.value))
    };
    hex_values(text)?.into_iter().map(word).collect()
}

fn without_comments(text: &str) -> String {
    let mut pieces = text.split("/*");
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.map(|piece| piece.split_once("*/").map_or("", |parts| parts.1));
    let text = [first].into_iter().chain(rest).collect::<Vec<_>>().join(" ");
    // Intel's decoders end a line with ": Dword 2".
    let code = |line: &str| {
        ["//", "#", ": Dword"]
            .iter()
            .filter_map(|mark| line.find(mark))
            .min()
            .map_or(line, |end| &line[..end])
            .to_string()
    };
    text.lines()
        .map(code)
        .collect::<Vec<_>>()
        .join("\n")
        .replace(":=", "=")
        .replace("<-", "=")
        .replace(':', "=")
}

/// Splits the text before a `=` into the values of the last label, and the next label.
fn before_label(text: &str, first: bool) -> (&str, &str) {
    let text = text.trim_end();
    let line = text.rfind('\n').map(|end| end + 1).or(first.then_some(0));
    let name_end = if text.ends_with(']') { text.rfind('[').unwrap_or(0) } else { text.len() };
    let token =
        || text[..name_end].rfind([' ', '\t', ',', ';', '{']).map_or(0, |before| before + 1);
    text.split_at(line.unwrap_or_else(token))
}

fn runs(text: &str) -> Result<Vec<Run<'_>>> {
    let pieces: Vec<_> = text.split('=').collect();
    let mut runs = Vec::new();
    let mut label = "";
    for (index, piece) in pieces.iter().enumerate() {
        let (values, next) =
            if index + 1 < pieces.len() { before_label(piece, index == 0) } else { (*piece, "") };
        let values = hex_values(values)?;
        if !values.is_empty() {
            runs.push(Run { label, values });
        }
        label = next.trim();
    }
    Ok(runs)
}

/// How many bytes each value stands for, going by their lengths and by how many there are.
fn value_bytes(values: &[Hex], words: usize) -> Result<usize> {
    let all = |test: fn(&Hex) -> bool| values.iter().all(test);
    Ok(match values.len() {
        count if count == words && all(|hex| hex.value <= u32::MAX.into() && hex.digits != 16) => 4,
        count if count == 4 * words && all(|hex| hex.digits == 2) => 1,
        _ if all(|hex| hex.digits <= 8) => 4,
        count if 2 * count == words || all(|hex| hex.digits > 8) => 8,
        _ => bail!(
            "some values have more than 8 digits and some do not, so it is not clear which are \
            64-bit words; if one is an address, put a colon after it"
        ),
    })
}

/// The index or the address in a label: `[8..11]`, `word2`, `0x1040` or `0x1040 <table+16>`.
fn label_number(label: &str) -> Option<u64> {
    let first = label.trim_start_matches(['[', '(', ' ']).split([' ', '\t', ']', ')']).next()?;
    // Addresses are in hex and padded. Indices are neither.
    if first.to_ascii_lowercase().starts_with("0x") || first.len() >= 4 && hex(first).is_ok() {
        return hex(first).ok().map(|address| address.value);
    }
    let index = match label.rsplit_once('[') {
        Some((_, inside)) => inside.trim_start().split(|c: char| !c.is_ascii_digit()).next()?,
        None => label.rsplit(|c: char| !c.is_ascii_digit()).next()?,
    };
    index.parse().ok()
}

/// The word that a label names, and the texture unit if it is an address.
fn named_word(label: &str, registers: &[Register]) -> Option<(usize, Option<u64>)> {
    let label_name = label.to_ascii_uppercase().replace('.', "_").replace("[0]", "");
    let tokens = || label_name.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let is_named = |register: &Register| {
        let name = register.name.to_ascii_uppercase().replace('.', "_");
        tokens().any(|token| {
            token.ends_with(&name) || token.len() > 3 && name.ends_with(&format!("_{token}"))
        })
    };
    let at_address = |(word, register): (usize, &Register)| {
        let beyond = label_number(label)?.checked_sub(register.address?.into())?;
        let stride = u64::from(register.unit_stride);
        (beyond % stride == 0 && beyond / stride < UNITS).then_some((word, Some(beyond / stride)))
    };
    registers
        .iter()
        .position(is_named)
        .map(|word| (word, None))
        .or_else(|| registers.iter().enumerate().find_map(at_address))
}

/// Puts each word where its name or its address says.
fn by_register(runs: &[(&str, Vec<u32>)], registers: &[Register]) -> Result<Vec<u32>> {
    let mut words = vec![None; registers.len()];
    let mut unit = None;
    let names =
        || registers.iter().map(|register| register.name.as_str()).collect::<Vec<_>>().join(", ");
    for (label, values) in runs {
        let (word, its_unit) = named_word(label, registers)
            .with_context(|| format!("{} is none of the registers {}", shown(label), names()))?;
        let name = &registers[word].name;
        ensure!(
            values.len() == 1,
            "{name} has {} words after it; give each register one",
            values.len()
        );
        ensure!(words[word].replace(values[0]).is_none(), "{name} is given twice");
        ensure!(
            its_unit.is_none_or(|its| *unit.get_or_insert(its) == its),
            "the addresses are of different texture units"
        );
    }
    let given = |(word, register): (Option<u32>, &Register)| {
        word.with_context(|| format!("{} is missing", register.name))
    };
    words.into_iter().zip(registers).map(given).collect()
}

/// Puts runs in the order of their indices or addresses, which must leave no gap.
fn by_number(runs: Vec<(&str, Vec<u32>)>, value_words: u64) -> Result<Vec<u32>> {
    let number = |(label, words): (&str, Vec<u32>)| {
        let number = label_number(label).with_context(|| {
            format!(
                "{} is no index, address or register, so the order of the words is not clear",
                shown(label)
            )
        })?;
        Ok((number, words))
    };
    let mut numbered: Vec<(u64, Vec<u32>)> = runs.into_iter().map(number).collect::<Result<_>>()?;
    numbered.sort();
    // Labels count values, words or bytes.
    let follows = |quarters: u64| {
        numbered.windows(2).all(|pair| {
            (pair[1].0 - pair[0].0).checked_mul(quarters) == Some(4 * pair[0].1.len() as u64)
        })
    };
    ensure!(
        [4 * value_words, 4, 1].into_iter().any(follows),
        "the indices or addresses repeat or leave a gap"
    );
    Ok(numbered.into_iter().flat_map(|run| run.1).collect())
}

/// Reads hex words, 64-bit words or bytes, with any comments, indices, addresses and register names.
pub fn parse(text: &str, gpu: &Gpu) -> Result<Pasted> {
    let text = without_comments(text);
    let registers = gpu.registers();
    let runs = runs(&text)?;
    let size = value_bytes(
        &runs.iter().flat_map(|run| run.values.clone()).collect::<Vec<_>>(),
        registers.len(),
    )?;
    let words_of = |run: &Run<'_>| {
        let bytes: Vec<u8> = run
            .values
            .iter()
            .flat_map(|hex| hex.value.to_le_bytes().into_iter().take(size))
            .collect();
        bytes
            .chunks(4)
            .map(|word| word.iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte)))
            .collect()
    };
    let runs: Vec<(&str, Vec<u32>)> = runs.iter().map(|run| (run.label, words_of(run))).collect();
    let scattered = registers.iter().any(|register| register.address.is_some());
    let names_one = |run: &(&str, Vec<u32>)| {
        named_word(run.0, &registers).is_some() && (scattered || run.1.len() == 1)
    };
    let named = runs.iter().any(names_one);
    let words = match runs.len() {
        _ if named => by_register(&runs, &registers)?,
        0 | 1 => runs.into_iter().flat_map(|run| run.1).collect(),
        _ => by_number(runs, size.div_ceil(4) as u64)?,
    };
    Ok(Pasted { words, named })
}
