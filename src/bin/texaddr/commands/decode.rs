// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! `texaddr decode`: register words back into state.

use std::io::Write;
use std::path::Path;

use anyhow::{anyhow, Result};
use serde_json::{json, Value};
use texaddr::gpu::{Decoded, FieldValue, Register};

use super::table::{markdown, row};
use crate::args::DecodeArgs;
use crate::files::json::hex_words;
use crate::files::{state, text, words};
use crate::misuse;

const MAX_BYTES: usize = 1 << 16;

pub fn field_table(decoded: &Decoded) -> String {
    let mut fields: Vec<_> = decoded.fields.iter().collect();
    fields.sort_by_key(|field| (field.word, field.low_bit));
    let line = |field: &FieldValue| {
        let bits = if field.width == 1 {
            field.low_bit.to_string()
        } else {
            format!("{}:{}", field.low_bit + field.width - 1, field.low_bit)
        };
        row![
            field.name,
            field.word,
            bits,
            if field.value > 9 { format!("{:#x}", field.value) } else { field.value.to_string() },
            field.meaning
        ]
    };
    markdown(
        &[row!["field", "word", "bits", "value", "meaning"]]
            .into_iter()
            .chain(fields.into_iter().map(line))
            .collect::<Vec<_>>(),
    )
}

fn word_table(registers: &[Register], words: &[u32]) -> String {
    let mut rows = vec![row!["word", "register", "value"]];
    for (index, (register, value)) in registers.iter().zip(hex_words(words)).enumerate() {
        let address = register.address.map_or(String::new(), |address| format!(" at {address:#x}"));
        rows.push(row![index, format!("{}{address}", register.name), value]);
    }
    markdown(&rows)
}

pub fn run(args: &DecodeArgs, out: &mut dyn Write) -> Result<bool> {
    let gpus = args.gpu.load()?;
    let gpu = gpus.chosen()?;
    let view = args.texture.view(gpu.default_view().size[0])?;
    let text = if args.words == ["-"] {
        text::read_all(text::open(Path::new("-"))?, MAX_BYTES)?
    } else {
        args.words.join(" ")
    };
    let pasted = words::parse(&text, gpu).map_err(misuse)?;
    let registers = gpu.registers();
    let order =
        registers.iter().map(|register| register.name.as_str()).collect::<Vec<_>>().join(", ");
    let decoded =
        gpu.decode(&pasted.words, &view).map_err(|error| misuse(anyhow!("{error}: {order}")))?;
    let by_address = registers.is_sorted_by_key(|register| register.address);
    let doubt = (!pasted.named && !by_address).then(|| format!(
        "the words were taken as {order}, which is not the order of their addresses; to be sure, write each as NAME=VALUE or ADDRESS: VALUE"
    ));
    let mut state = state::write(&decoded.state, view.format);
    if decoded.border_slot.is_some() {
        state["border_color"] = Value::Null;
    }
    let reserved: Vec<_> = decoded.fields.iter().filter(|field| field.reserved).collect();
    if args.json {
        let field = |field: &FieldValue| {
            json!({
                "name": field.name,
                "word": field.word,
                "low_bit": field.low_bit,
                "width": field.width,
                "value": field.value,
                "meaning": field.meaning,
            })
        };
        let answer = json!({
            "gpu": gpu.name(),
            "registers": registers.iter().zip(hex_words(&pasted.words)).map(|(register, value)| json!({ "name": register.name, "address": register.address, "value": value })).collect::<Value>(),
            "warning": doubt,
            "state": state,
            "border_slot": decoded.border_slot,
            "fields": decoded.fields.iter().map(field).collect::<Value>(),
            "reserved": reserved.iter().map(|field| field.name).collect::<Value>(),
            "stray_bits": hex_words(&decoded.stray_bits),
        });
        writeln!(out, "{answer}")?;
        return Ok(true);
    }
    writeln!(out, "{}", word_table(&registers, &pasted.words))?;
    writeln!(out, "{}", field_table(&decoded))?;
    for (key, value) in state.as_object().into_iter().flatten() {
        match (value, decoded.border_slot) {
            (Value::Null, Some(slot)) => {
                writeln!(out, "{key}: in slot {slot} of the border table")?
            }
            _ => writeln!(out, "{key}: {}", value.to_string().trim_matches('"'))?,
        }
    }
    if let Some(doubt) = doubt {
        writeln!(out, "warning: {doubt}")?;
    }
    for field in reserved {
        writeln!(out, "warning: {} has the reserved code {}", field.name, field.value)?;
    }
    for (word, bits) in decoded.stray_bits.iter().enumerate().filter(|(_, bits)| **bits != 0) {
        writeln!(out, "warning: word {word} has bits that no field owns: {bits:#010x}")?;
    }
    Ok(true)
}
