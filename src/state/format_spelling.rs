// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Reads the names that the APIs give to formats.

use super::spelling::{gl_number, squeezed, without_vendor};
use super::{BaseFormat, ChannelOrder, Format, Numeric};

/// What each API puts before a format, and whether it then lists channels from the highest bit.
const PREFIXES: &[(&str, bool)] = &[
    ("pipeformat", false),
    ("vkformat", false),
    ("dxgiformat", false),
    ("d3dfmt", true),
    ("mtlpixelformat", false),
    ("wgputextureformat", false),
    ("gl", false),
];

/// Names that the grammar cannot read.
const IRREGULAR: &[(&str, &str)] = &[
    ("rgb", "rgb8"),
    ("rgba", "rgba8"),
    ("alpha", "a8"),
    ("luminance", "l8"),
    ("luminancealpha", "la8"),
    ("rgb565", "b5g6r5"),
    ("r24unormx8typeless", "z24"),
    ("x24typelessg8uint", "x24s8"),
    ("r32floatx8x24typeless", "z32floatx32"),
    ("x32typelessg8x24uint", "x32s8x24"),
    ("x32stencil8", "x32s8x24"),
    ("v8u8", "g8r8snorm"),
    ("v16u16", "g16r16snorm"),
    ("q8w8v8u8", "abgr8snorm"),
    ("q16w16v16u16", "abgr16snorm"),
];

/// Words for channels, and words that say nothing about texels.
const WORDS: &[(&str, &str)] = &[
    ("depthcomponent", "z"),
    ("depth", "z"),
    ("stencilindex", "s"),
    ("stencil", "s"),
    ("luminance", "l"),
    ("intensity", "i"),
    ("alpha", "a"),
    ("plus", ""),
    ("lockable", ""),
];

/// What may follow a width. A longer word comes before one that starts it.
const TYPES: &[(&str, Numeric)] = &[
    ("unormsrgb", Numeric::Srgb),
    ("unorm", Numeric::Unorm),
    ("snorm", Numeric::Snorm),
    ("srgb", Numeric::Srgb),
    ("sfloat", Numeric::Float),
    ("ufloat", Numeric::Float),
    ("float", Numeric::Float),
    ("uint", Numeric::Uint),
    ("sint", Numeric::Sint),
    ("ui", Numeric::Uint),
    ("f", Numeric::Float),
    ("i", Numeric::Sint),
];

/// GL's internal formats by their numbers, in hex.
const GL_NUMBERS: &str = "\
    1906=alpha 1907=rgb 1908=rgba 1909=luminance 190a=luminance_alpha 2a10=r3_g3_b2 803c=alpha8 \
    803e=alpha16 8040=luminance8 8042=luminance16 8045=luminance8_alpha8 \
    8048=luminance16_alpha16 804b=intensity8 804d=intensity16 8051=rgb8 8054=rgb16 8056=rgba4 \
    8057=rgb5_a1 8058=rgba8 8059=rgb10_a2 805b=rgba16 81a5=depth_component16 \
    81a6=depth_component24 81a7=depth_component32 8229=r8 822a=r16 822b=rg8 822c=rg16 822d=r16f \
    822e=r32f 822f=rg16f 8230=rg32f 8231=r8i 8232=r8ui 8233=r16i 8234=r16ui 8235=r32i 8236=r32ui \
    8237=rg8i 8238=rg8ui 8239=rg16i 823a=rg16ui 823b=rg32i 823c=rg32ui 83f0=rgb_s3tc_dxt1 \
    83f1=rgba_s3tc_dxt1 83f2=rgba_s3tc_dxt3 83f3=rgba_s3tc_dxt5 8814=rgba32f 8815=rgb32f \
    881a=rgba16f 881b=rgb16f 88f0=depth24_stencil8 8c3a=r11f_g11f_b10f 8c3d=rgb9_e5 8c41=srgb8 \
    8c43=srgb8_alpha8 8c45=sluminance8_alpha8 8c47=sluminance8 8c4c=srgb_s3tc_dxt1 \
    8c4d=srgb_alpha_s3tc_dxt1 8c4e=srgb_alpha_s3tc_dxt3 8c4f=srgb_alpha_s3tc_dxt5 \
    8cac=depth_component32f 8cad=depth32f_stencil8 8d48=stencil_index8 8d62=rgb565 8d70=rgba32ui \
    8d71=rgb32ui 8d76=rgba16ui 8d77=rgb16ui 8d7c=rgba8ui 8d7d=rgb8ui 8d82=rgba32i 8d83=rgb32i \
    8d88=rgba16i 8d89=rgb16i 8d8e=rgba8i 8d8f=rgb8i 8dbb=red_rgtc1 8dbc=signed_red_rgtc1 \
    8dbd=rg_rgtc2 8dbe=signed_rg_rgtc2 8e8c=rgba_bptc_unorm 8e8d=srgb_alpha_bptc_unorm \
    8e8e=rgb_bptc_signed_float 8e8f=rgb_bptc_unsigned_float 8f94=r8_snorm 8f95=rg8_snorm \
    8f96=rgb8_snorm 8f97=rgba8_snorm 8f98=r16_snorm 8f99=rg16_snorm 8f9a=rgb16_snorm \
    8f9b=rgba16_snorm 906f=rgb10_a2ui 9270=r11_eac 9271=signed_r11_eac 9272=rg11_eac \
    9273=signed_rg11_eac 9274=rgb8_etc2 9275=srgb8_etc2 9276=rgb8_punchthrough_alpha1_etc2 \
    9277=srgb8_punchthrough_alpha1_etc2 9278=rgba8_etc2_eac 9279=srgb8_alpha8_etc2_eac";

pub fn read(text: &str) -> Option<Format> {
    if let Some(number) = gl_number(text) {
        let number = format!("{number:x}=");
        return read(GL_NUMBERS.split(' ').find_map(|entry| entry.strip_prefix(&number))?);
    }
    let whole = squeezed(without_vendor(text));
    let (name, from_the_top) = PREFIXES
        .iter()
        .find_map(|&(prefix, reversed)| Some((whole.strip_prefix(prefix)?, reversed)))
        .unwrap_or((&whole, false));
    if let Some(compressed) = compressed_name(name) {
        return Format::compressed(&compressed);
    }
    let name = IRREGULAR.iter().find(|entry| entry.0 == name).map_or(name, |entry| entry.1);
    // Vulkan lists the channels of a packed format from the highest bit.
    let packed = ["pack8", "pack16", "pack32"].iter().find_map(|pack| name.strip_suffix(pack));
    let name = WORDS
        .iter()
        .fold(packed.unwrap_or(name).to_string(), |name, (word, short)| name.replace(word, short));
    let mut channels = channels(&name)?;
    if from_the_top || packed.is_some() {
        channels.reverse();
    }
    assemble(&channels)
}

/// Our own name for a compressed format.
fn compressed_name(name: &str) -> Option<String> {
    // What is left once every known word is taken out must be a block size, or nothing.
    const KNOWN: &str = "compressed punchthroughalpha1 sharedexp r9g9b9e5 e5b9g9r9 rgb9e5 pack32 \
        s3tc dxt rgtc bptc astc etc eac bc6h bc block ldr unsigned signed unorm snorm ufloat sfloat \
        float uf sf srgb alpha red r g b a x";
    let rest = KNOWN.split(' ').fold(name.to_string(), |rest, word| rest.replace(word, ""));
    if !rest.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let has = |words: &[&str]| words.iter().any(|word| name.contains(word));
    let color = if has(&["srgb"]) { "srgb" } else { "unorm" };
    let sign = if has(&["snorm", "signed"]) { "snorm" } else { "unorm" };
    // Direct3D and our own names say nothing of alpha, and then BC1 has it.
    let opaque = has(&["rgb"]) && !has(&["rgba", "alpha", "bc1srgb", "unormsrgb"]);
    Some(if has(&["9e5", "e5b9"]) {
        "rgb9e5_float".into()
    } else if has(&["bc1", "dxt1"]) && opaque {
        format!("bc1_rgb_{color}")
    } else if has(&["bc1", "dxt1"]) {
        format!("bc1_{color}")
    } else if has(&["bc2", "bc3", "dxt2", "dxt3", "dxt4", "dxt5"]) {
        format!("bc3_{color}")
    } else if has(&["bc4", "rgtc1"]) {
        format!("bc4_{sign}")
    } else if has(&["bc5", "rgtc2"]) {
        format!("bc5_{sign}")
    } else if has(&["bc6h"]) || has(&["bptc"]) && has(&["float"]) {
        "bc6h_float".into()
    } else if has(&["bc7", "bptc"]) {
        format!("bc7_{color}")
    } else if has(&["astc"]) && has(&["float"]) {
        "astc_float".into()
    } else if has(&["astc"]) {
        format!("astc_{color}")
    } else if !has(&["etc", "eac"]) {
        return None;
    } else if has(&["g11"]) {
        format!("eac_rg11_{sign}")
    } else if has(&["r11"]) {
        format!("eac_r11_{sign}")
    } else if has(&["a8", "a1"]) {
        format!("etc2_rgba8_{color}")
    } else {
        format!("etc2_rgb8_{color}")
    })
}

#[derive(Clone, Copy)]
struct Channel {
    letter: char,
    width: u8,
    numeric: Option<Numeric>,
}

/// Reads runs of letters, each followed by a width and perhaps by the type of all since the last.
fn channels(name: &str) -> Option<Vec<Channel>> {
    // GL writes sRGB as an S in front.
    let in_srgb = name.starts_with("srgb") || name.starts_with("sl");
    let mut rest = &name[usize::from(in_srgb)..];
    let mut channels = Vec::<Channel>::new();
    while !rest.is_empty() {
        let (letters, after) = rest.split_at(rest.find(|c: char| c.is_ascii_digit())?);
        let digits = after.find(|c: char| !c.is_ascii_digit()).unwrap_or(after.len());
        let width = after[..digits].parse().ok().filter(|_| !letters.is_empty())?;
        let numeric = in_srgb.then_some(Numeric::Srgb);
        channels.extend(letters.chars().map(|letter| Channel { letter, width, numeric }));
        rest = &after[digits..];
        if let Some((word, numeric)) = TYPES.iter().find(|entry| rest.starts_with(entry.0)) {
            rest = &rest[word.len()..];
            channels.iter_mut().for_each(|known| known.numeric = known.numeric.or(Some(*numeric)));
        }
    }
    Some(channels)
}

/// The format with these channels, from the lowest bit up.
fn assemble(channels: &[Channel]) -> Option<Format> {
    let has_depth = channels.iter().any(|channel| "zd".contains(channel.letter));
    let is_read =
        |channel: &Channel| channel.letter != 'x' && !(has_depth && channel.letter == 's');
    let first = channels.iter().position(is_read)?;
    let last = channels.iter().rposition(is_read)?;
    let read = &channels[first..=last];
    let letters: String = read.iter().map(|channel| channel.letter).collect();
    let (base, order) = match (letters.as_str(), letters.parse::<ChannelOrder>()) {
        (_, Ok(order)) => (BaseFormat::Rgba, order),
        ("bgr", _) => (BaseFormat::Rgb, ChannelOrder::Bgra),
        ("d", _) => (BaseFormat::Depth, ChannelOrder::Rgba),
        (other, _) => (other.parse().ok()?, ChannelOrder::Rgba),
    };
    let usual = if base == BaseFormat::Stencil { Numeric::Uint } else { Numeric::Unorm };
    let numeric = read[0].numeric.unwrap_or(usual);
    if read.iter().any(|channel| channel.numeric != read[0].numeric) {
        return None;
    }
    let mut widths: Vec<_> = read.iter().map(|channel| channel.width).collect();
    let unsorted = Format::new(base, numeric, &widths).ok()?.with_order(order);
    for (&place, channel) in unsorted.memory_order().iter().zip(read) {
        widths[place] = channel.width;
    }
    let bits = |unread: &[Channel]| {
        unread.iter().try_fold(0u8, |sum, channel| sum.checked_add(channel.width))
    };
    let below = bits(&channels[..first])?;
    let above = bits(&channels[last + 1..])?;
    // The APIs that leave it unsaid also keep the stencil of a 32-bit depth in a word of its own.
    let above = if has_depth && (read[0].width, above) == (32, 8) { 32 } else { above };
    Format::new(base, numeric, &widths).ok()?.with_order(order).with_padding(below, above).ok()
}
