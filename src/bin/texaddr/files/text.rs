// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, any line ending.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use anyhow::{ensure, Context, Result};

/// The longest case of a batch, and the largest capture or manifest.
pub const MAX_BYTES: usize = 64 << 20;

/// Gives UTF-8, and passes on bytes that are not valid so that they can be reported.
pub fn decoded<'a>(source: impl Read + 'a) -> Result<Box<dyn BufRead + 'a>> {
    let mut source = BufReader::new(source);
    // Every format here starts with an ASCII character, so UTF-16 shows even without a mark.
    let mark: &[u8] = match source.fill_buf()? {
        [1..=0x7f, 0, ..] => &[0xff, 0xfe],
        [0, 1..=0x7f, ..] => &[0xfe, 0xff],
        [0xff | 0xfe | 0xef, ..] => &[],
        _ => return Ok(Box::new(source)),
    };
    let decoder = encoding_rs_io::DecodeReaderBytesBuilder::new()
        .utf8_passthru(true)
        .strip_bom(true)
        .build(mark.chain(source));
    Ok(Box::new(BufReader::new(decoder)))
}

/// Opens a file, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn BufRead>> {
    let opened = if path == Path::new("-") {
        decoded(std::io::stdin())
    } else {
        File::open(path).map_err(Into::into).and_then(decoded)
    };
    opened.with_context(|| format!("cannot read {path:?}"))
}

/// All of a text of at most `limit` bytes, with its lines ending in `\n`.
pub fn read_all(source: impl Read, limit: usize) -> Result<String> {
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    ensure!(bytes.len() <= limit, "the text is longer than the limit of {limit} bytes");
    Ok(String::from_utf8(bytes)
        .context("the text is neither UTF-8 nor UTF-16")?
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}
