// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Splits a batch into its cases as they arrive: JSON Lines, pretty-printed objects, or an array.

use std::io::BufRead;

use anyhow::{anyhow, Context, Result};

use super::json::MAX_NESTING;
use super::text::MAX_BYTES;

const BYTE_ORDER_MARK: [u8; 3] = [0xef, 0xbb, 0xbf];

/// Reads cases one at a time, in memory bounded by [`MAX_BYTES`].
pub struct Records<R> {
    source: R,
    text: Vec<u8>,
    line: u64,
    after_return: bool,
    /// The line on which an array of cases began, while it is open.
    array: Option<u64>,
    /// What is left of a case that was too long is still to be skipped.
    skipping: Option<Scan>,
}

/// How far a case has got.
#[derive(Clone, Default)]
struct Scan {
    /// The brackets that are open.
    open: Vec<u8>,
    in_string: bool,
    escaped: bool,
    /// The last byte that was not white space.
    last: u8,
    /// The first line held more than the opening brace, as a line of JSON Lines does.
    dense: bool,
    spans_lines: bool,
    /// Only the end of the line can end it.
    to_line_end: bool,
}

impl Scan {
    fn take(&mut self, byte: u8) {
        match byte {
            _ if self.in_string => {
                (self.in_string, self.escaped) =
                    (self.escaped || byte != b'"', !self.escaped && byte == b'\\')
            }
            b'"' => self.in_string = true,
            b'[' | b'{' if self.open.len() > MAX_NESTING => self.to_line_end = true,
            b'[' | b'{' => self.open.push(byte),
            b']' | b'}' => drop(self.open.pop()),
            _ => {}
        }
        if !byte.is_ascii_whitespace() {
            self.dense |= !self.spans_lines && self.last != 0;
            self.last = byte;
        }
    }

    /// Whether the case ends with its line. One that was cut short must not swallow the next.
    fn ends_at_line_end(&self) -> bool {
        let goes_on = self.spans_lines || b"{[,:".contains(&self.last);
        self.to_line_end || self.in_string || self.open.is_empty() || !goes_on
    }

    /// Whether a brace at the very start of a line begins another case.
    fn ends_before_brace(&self) -> bool {
        let wants_value = self.last == b':' || self.open.last() == Some(&b'[');
        !wants_value || self.dense
    }
}

impl<R: BufRead> Records<R> {
    pub fn new(source: R) -> Self {
        Self { source, text: Vec::new(), line: 1, after_return: false, array: None, skipping: None }
    }

    fn peek(&mut self) -> std::io::Result<Option<u8>> {
        Ok(self.source.fill_buf()?.first().copied())
    }

    fn advance(&mut self, byte: u8) {
        self.source.consume(1);
        self.line += u64::from(byte == b'\r' || byte == b'\n' && !self.after_return);
        self.after_return = byte == b'\r';
    }

    /// Passes what lies between cases, and gives the line of the next. Joining two files leaves the
    /// second one's byte-order mark there too.
    fn find_start(&mut self) -> std::io::Result<Option<u64>> {
        let mut just_opened = false;
        while let Some(byte) = self.peek()? {
            match byte {
                b'[' if self.array.is_none() => (self.array, just_opened) = (Some(self.line), true),
                b']' if self.array.is_some() => (self.array, just_opened) = (None, false),
                b',' if self.array.is_some() => {}
                _ if byte.is_ascii_whitespace() || BYTE_ORDER_MARK.contains(&byte) => {}
                // A list of something else is a bad case, and not an array of cases.
                _ if just_opened && byte != b'{' => {
                    self.text.push(b'[');
                    return Ok(self.array.take());
                }
                _ => return Ok(Some(self.line)),
            }
            self.advance(byte);
        }
        Ok(None)
    }

    /// Reads to the end of a case. It stops early, and gives false, at the limit.
    fn read_rest(&mut self, scan: &mut Scan, keeps: bool) -> std::io::Result<bool> {
        let mut line_start = false;
        while let Some(byte) = self.peek()? {
            let line_end = matches!(byte, b'\n' | b'\r');
            if line_end && scan.ends_at_line_end()
                || line_start && byte == b'{' && self.array.is_none() && scan.ends_before_brace()
            {
                break;
            }
            if keeps && self.text.len() == MAX_BYTES {
                return Ok(false);
            }
            self.text.extend(keeps.then_some(byte));
            line_start = line_end;
            scan.spans_lines |= line_end;
            scan.take(byte);
            self.advance(byte);
            if self.array.is_some()
                && scan.open.is_empty()
                && !scan.in_string
                && (!scan.to_line_end || byte == b',')
            {
                break;
            }
        }
        Ok(true)
    }

    /// The line on which the next case starts, and its text or why that cannot be used. The outer
    /// error is one of reading.
    pub fn next_record(&mut self) -> std::io::Result<Option<(u64, Result<&str>)>> {
        if let Some(mut scan) = self.skipping.take() {
            self.read_rest(&mut scan, false)?;
        }
        self.text.clear();
        let Some(line) = self.find_start()? else {
            return Ok(self
                .array
                .take()
                .map(|line| (line, Err(anyhow!("the array of cases is not closed")))));
        };
        let mut scan = Scan { to_line_end: self.peek()? != Some(b'{'), ..Scan::default() };
        if !self.read_rest(&mut scan, true)? {
            self.skipping = Some(scan);
            return Ok(Some((
                line,
                Err(anyhow!("the case is longer than the limit of {MAX_BYTES} bytes")),
            )));
        }
        let text = std::str::from_utf8(&self.text).context("the text is neither UTF-8 nor UTF-16");
        Ok(Some((line, text.map(|text| text.trim().trim_end_matches(',')))))
    }
}
