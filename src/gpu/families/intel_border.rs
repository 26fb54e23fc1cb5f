// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The entries of Intel's border tables, as crocus_state.c and iris_border_color.c write them.

use super::vocabulary::*;
use crate::state::number::{to_snorm, to_unorm};

/// It has no form for integers. In the G41's failure list, piglit's border tests fail for 32-bit
/// floats.
pub const GEN4_ENTRY: Codec = Codec {
    holds: Some(|_, view| !view.format.is_integer() && !view.format.is_wide_float()),
    words: Some(12),
    ..RAW
};

pub const GEN6_ENTRY: Codec = Codec {
    holds: GEN7_ENTRY.holds,
    pack: pack_gen6,
    unpack: |entry, view| Color(gen6_form(view.format).decoded(entry)),
    words: Some(12),
    encoding: BorderEncoding::IntelGen6,
};

/// Haswell needs another layout for integers (Mesa commit 08a06b6b891), and no CI list shows what
/// Ivy Bridge does with them.
pub const GEN7_ENTRY: Codec = Codec { holds: Some(|_, view| !view.format.is_integer()), ..RAW };

pub const HASWELL_ENTRY: Codec =
    Codec { pack: pack_haswell, unpack: unpack_haswell, words: Some(20), ..RAW };

pub const GEN9_ENTRY: Codec = Codec { pack: pack_gen9, unpack: unpack_gen9, ..RAW };

const UNORM8: Form = Form::new(0, Numeric::Unorm, [8; 4]);
const FLOAT32: Form = Form::new(4, Numeric::Float, [32; 4]);
const FLOAT16: Form = Form::new(20, Numeric::Float, [16; 4]);
const UNORM16: Form = Form::new(28, Numeric::Unorm, [16; 4]);
const SNORM16: Form = Form::new(36, Numeric::Snorm, [16; 4]);
const SNORM8: Form = Form::new(44, Numeric::Snorm, [8; 4]);

/// Inferred: the format picks the form that is read.
fn gen6_form(format: Format) -> Form {
    match (format.numeric(), format.widest()) {
        (Numeric::Unorm, ..=8) => UNORM8,
        (Numeric::Unorm, ..=16) => UNORM16,
        (Numeric::Snorm, ..=8) => SNORM8,
        (Numeric::Snorm, ..=16) => SNORM16,
        (Numeric::Float, ..=16) => FLOAT16,
        _ => FLOAT32,
    }
}

fn pack_gen6(color: Color, view: &View, entry: &mut [u32]) {
    let bits = fitted(color, view.format);
    let values = Color(bits).floats();
    FLOAT32.write(entry, |channel, _| bits[channel]);
    FLOAT16.write(entry, |channel, _| to_half(bits[channel]));
    for form in [UNORM8, UNORM16] {
        form.write(entry, |channel, width| to_unorm(values[channel], width));
    }
    SNORM16.write(entry, |channel, _| to_snorm(values[channel], 16) as u32);
    // crocus takes the high byte of the last, which can be two steps off. Here it is rounded where
    // it will be read.
    SNORM8.write(entry, |channel, _| match view.format.numeric() {
        Numeric::Snorm => to_snorm(values[channel], 8) as u32,
        _ => (to_snorm(values[channel], 16) >> 8) as u32,
    });
}

/// The first bit and the width of each integer channel.
fn haswell_places(format: Format) -> ([u32; 4], u32) {
    match format.widest() {
        ..=8 => ([512, 520, 528, 536], 8),
        9..=16 => ([512, 528, 576, 592], 16),
        _ if format.base() == BaseFormat::Rg => ([512, 576, 544, 608], 32),
        _ => ([512, 544, 576, 608], 32),
    }
}

fn pack_haswell(color: Color, view: &View, entry: &mut [u32]) {
    let format = view.format;
    if !format.is_integer() {
        return (RAW.pack)(color, view, entry);
    }
    let (places, width) = haswell_places(format);
    for (bit, value) in
        places.into_iter().zip(fitted(spread(format.border_channels(color), format), format))
    {
        write_bits(entry, bit, width, value);
    }
}

fn unpack_haswell(entry: &[u32], view: &View) -> Color {
    let format = view.format;
    let (places, width) = haswell_places(view.format);
    if !format.is_integer() {
        return Color(first_four(entry));
    }
    Color(places.map(|bit| decoded_bits(entry, bit, width, format.numeric())))
}

/// iris stores these as red or red-green, with a swizzle that acts on the border too.
fn is_emulated(format: Format) -> bool {
    format.base() == BaseFormat::Alpha
        || format.base() == BaseFormat::LuminanceAlpha && format.numeric() != Numeric::Srgb
}

fn pack_gen9(color: Color, view: &View, out: &mut [u32]) {
    let format = view.format;
    out[..4].copy_from_slice(&if is_emulated(format) {
        compacted(color, format)
    } else {
        fitted(color, format)
    });
}

fn unpack_gen9(words: &[u32], view: &View) -> Color {
    if is_emulated(view.format) {
        spread(first_four(words), view.format)
    } else {
        Color(first_four(words))
    }
}
