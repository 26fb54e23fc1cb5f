// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Encoding, decoding and comparing words.

use super::pointer::{c_text, In, Out};
use super::state::{texaddr_sampler_state, texaddr_view};
use super::status::{guarded, Checked, Fault};
use super::NONE;
use crate::gpu::{Decoded, Gpu, Words};
use crate::state::View;

#[repr(C)]
pub struct texaddr_decoded {
    pub state: texaddr_sampler_state,
    pub border_slot: u32,
    pub field_count: u32,
    pub reserved_code_count: u32,
    pub stray_bits: Words,
    pub reserved: [u32; 5],
}

#[repr(C)]
pub struct texaddr_field_value {
    pub name: [u8; 32],
    pub meaning: [u8; 32],
    pub word: u32,
    pub low_bit: u32,
    pub width: u32,
    pub value: u32,
    pub is_reserved_code: u32,
    pub reserved: [u32; 3],
}

fn view_or_default(gpu: &Gpu, view: In<'_, texaddr_view>) -> Checked<View> {
    view.optional()?.map_or(Ok(gpu.default_view()), texaddr_view::read)
}

#[no_mangle]
extern "C" fn texaddr_encode(
    gpu: In<'_, Gpu>,
    state: In<'_, texaddr_sampler_state>,
    view: In<'_, texaddr_view>,
    words: Out<Words>,
) -> u32 {
    guarded(|| {
        words.put(gpu.get()?.encode(&state.get()?.read()?, &view_or_default(gpu.get()?, view)?)?)
    })
}

/// The caller's words, if they are as many as the GPU has.
pub fn descriptor<'a>(gpu: &Gpu, words: In<'a, u32>, count: usize) -> Checked<&'a [u32]> {
    if count == gpu.word_count() {
        words.slice(count)
    } else {
        Err(Fault::Length)
    }
}

fn decode(
    gpu: &Gpu,
    words: In<'_, u32>,
    count: usize,
    view: In<'_, texaddr_view>,
) -> Checked<Decoded> {
    Ok(gpu.decode(descriptor(gpu, words, count)?, &view_or_default(gpu, view)?)?)
}

#[no_mangle]
extern "C" fn texaddr_decode(
    gpu: In<'_, Gpu>,
    words: In<'_, u32>,
    count: usize,
    view: In<'_, texaddr_view>,
    decoded: Out<texaddr_decoded>,
) -> u32 {
    guarded(|| {
        let Decoded { state, border_slot, fields, stray_bits } =
            decode(gpu.get()?, words, count, view)?;
        decoded.put(texaddr_decoded {
            state: texaddr_sampler_state::from(&state),
            border_slot: border_slot.unwrap_or(NONE),
            field_count: fields.len() as u32,
            reserved_code_count: fields.iter().filter(|field| field.reserved).count() as u32,
            stray_bits,
            reserved: [0; 5],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_decode_field(
    gpu: In<'_, Gpu>,
    words: In<'_, u32>,
    count: usize,
    index: usize,
    field: Out<texaddr_field_value>,
) -> u32 {
    guarded(|| {
        let found = decode(gpu.get()?, words, count, In::NULL)?
            .fields
            .into_iter()
            .nth(index)
            .ok_or(Fault::Argument)?;
        field.put(texaddr_field_value {
            name: c_text(found.name),
            meaning: c_text(&found.meaning),
            word: found.word as u32,
            low_bit: found.low_bit,
            width: found.width,
            value: found.value,
            is_reserved_code: found.reserved.into(),
            reserved: [0; 3],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_example_state(
    gpu: In<'_, Gpu>,
    number: u32,
    state: Out<texaddr_sampler_state>,
) -> u32 {
    guarded(|| state.put(texaddr_sampler_state::from(&gpu.get()?.example_state(number.into()))))
}

#[no_mangle]
extern "C" fn texaddr_compare_words(
    gpu: In<'_, Gpu>,
    expected: In<'_, u32>,
    found: In<'_, u32>,
    count: usize,
    text: Out<u8>,
    capacity: usize,
    needed: Out<usize>,
) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        let differences =
            gpu.differences(descriptor(gpu, expected, count)?, descriptor(gpu, found, count)?)?;
        let lines =
            differences.iter().fold(String::new(), |lines, each| format!("{lines}{each}\n"));
        text.put_counted(capacity, (lines + "\0").as_bytes(), needed)
    })
}
