//! Qualcomm Adreno 6xx: the sampler and its border entry, as fd6_texture.cc writes them.

use super::vocabulary::*;
use crate::state::number::{from_snorm, from_unorm, limit, ones, sign_extend};
use crate::state::Compression;

const SPEC: Spec = Spec {
    border: Border::custom(
        BorderStorage::Table { entry_bytes: 128, slots: 1 << 25 },
        Written::ByMode,
        Codec { holds: |view| slot_of(view.format).is_some(), pack: pack_entry, unpack },
    ),
    ..Spec::new(
        4,
        &[
            (Repeat, 0),
            (ClampToEdge, 1),
            (MirroredRepeat, 2),
            (ClampToBorder, 3),
            (MirrorClampToEdge, 4),
        ],
    )
};

const LIMIT: Fixed = Fixed::truncated(8, 0, 4095);

const FIELDS: [Field; 18] = [
    field("mip_linear", 0, 0, 1, Role::MipFilter([0, 1, 0])),
    field("mag", 0, 1, 2, Role::MagFilter([0, 1, 0, 2])),
    field("min", 0, 3, 2, Role::MinFilter([0, 1, 0, 2])),
    field("wrap_s", 0, 5, 3, Role::Wrap(0)),
    field("wrap_t", 0, 8, 3, Role::Wrap(1)),
    field("wrap_r", 0, 11, 3, Role::Wrap(2)),
    field("aniso", 0, 14, 3, Role::Anisotropy(LOG2_DOWN)),
    field("lod_bias", 0, 19, 13, Role::Lod(LodPart::Bias, Fixed::truncated(8, -4096, 4095))),
    field("clamp_result", 1, 0, 1, Role::Constant(0)),
    field("compare", 1, 1, 3, Role::Compare(IN_ORDER)),
    field("seamless_off", 1, 4, 1, Role::Flag(Flag::Seamless, [1, 0])),
    field("unnormalized", 1, 5, 1, Role::Flag(Flag::Unnormalized, [0, 1])),
    field("no_mip", 1, 6, 1, Role::Flag(Flag::NoMipmaps, [0, 1])),
    field("max_lod", 1, 8, 12, Role::Lod(LodPart::Max, LIMIT)),
    field("min_lod", 1, 20, 12, Role::Lod(LodPart::Min, LIMIT)),
    field("reduction", 2, 0, 2, Role::Constant(0)),
    field("chroma_linear", 2, 5, 1, Role::Derived).by(|input| input.state.both_linear().into()),
    field("border_index", 2, 7, 25, Role::BorderIndex),
];

gpu!(A6XX, "adreno-a6xx", SPEC, FIELDS);

/// One encoding of the colour in an entry: its first byte, and the width of each channel.
#[derive(Clone, Copy)]
struct Slot(u32, [u32; 4]);

const F32: Slot = Slot(0, [32; 4]);
const F16: Slot = Slot(32, [16; 4]);
const RGB5A1: Slot = Slot(42, [5, 5, 5, 1]);
const SRGB: Slot = Slot(64, [16; 4]);
const SNORM: [Slot; 2] = [Slot(24, [16; 4]), Slot(52, [8; 4])];
const UNORM: [Slot; 7] = [
    Slot(16, [16; 4]),
    Slot(40, [5, 6, 5, 0]),
    RGB5A1,
    Slot(44, [4; 4]),
    Slot(48, [8; 4]),
    Slot(56, [10, 10, 10, 2]),
    Slot(60, [24, 0, 0, 0]),
];

impl Slot {
    fn first_bit(self, channel: usize) -> u32 {
        8 * self.0 + self.1[..channel].iter().sum::<u32>()
    }

    fn write(self, entry: &mut [u32], code: impl Fn(usize, u32) -> u32) {
        for channel in (0..4).filter(|&channel| self.1[channel] > 0) {
            let (bit, width) = (self.first_bit(channel), self.1[channel]);
            entry[bit as usize / 32] |= (code(channel, width) & ones(width)) << (bit % 32);
        }
    }

    fn read(self, entry: &[u32], channel: usize) -> u32 {
        let bit = self.first_bit(channel);
        entry[bit as usize / 32] >> (bit % 32) & ones(self.1[channel])
    }
}

/// The slot that the hardware reads for a format, where that is known.
fn slot_of(format: Format) -> Option<Slot> {
    let matching = |slots: &[Slot]| {
        slots.iter().copied().find(|slot| {
            format.widths().iter().zip(slot.1).all(|(&width, slot)| u32::from(width) == slot)
        })
    };
    match format.numeric() {
        _ if format.compression() == Compression::SharedExponent => None,
        Numeric::Unorm => matching(&UNORM),
        Numeric::Snorm => matching(&SNORM),
        Numeric::Srgb => Some(SRGB),
        _ => Some(if format.widest() > 16 { F32 } else { F16 }),
    }
}

/// Alpha goes in the first channel, except in the one alpha format that the hardware has.
fn keeps_alpha_last(format: Format) -> bool {
    format.base() == BaseFormat::Alpha && format.numeric() == Numeric::Unorm && format.widest() == 8
}

fn pack_entry(color: Color, view: &View, entry: &mut [u32]) {
    let format = view.format;
    let channels =
        if keeps_alpha_last(format) { fitted(color, format) } else { compacted(color, format) };
    F32.write(entry, |channel, _| channels[channel]);
    if format.is_integer() {
        if format.widest() <= 16 {
            F16.write(entry, |channel, _| format.border_channels(color)[channel]);
        }
        return;
    }
    let values = Color(channels).floats();
    let unit = values.map(|value| limit(value, 0.0, 1.0));
    for slot in UNORM {
        slot.write(entry, |channel, width| match width {
            1 => u32::from(unit[channel] > 0.5),
            _ => (unit[channel] * ones(width) as f32) as u32,
        });
    }
    for slot in SNORM {
        slot.write(entry, |channel, width| {
            (limit(values[channel], -1.0, 1.0) * ones(width - 1) as f32) as i32 as u32
        });
    }
    F16.write(entry, |channel, _| to_half(channels[channel]));
    SRGB.write(entry, |channel, _| to_half(unit[channel].to_bits()));
}

fn unpack(entry: &[u32], view: &View) -> Color {
    let format = view.format;
    let slot = slot_of(format).unwrap_or(F32);
    let channels = [0, 1, 2, 3].map(|channel| {
        let (code, width) = (slot.read(entry, channel), slot.1[channel]);
        match format.numeric() {
            _ if width == 32 || width == 0 => code,
            Numeric::Uint => code,
            Numeric::Sint => sign_extend(code, width) as u32,
            Numeric::Unorm => from_unorm(code, width).to_bits(),
            Numeric::Snorm => from_snorm(code, width).to_bits(),
            Numeric::Float | Numeric::Srgb => from_half(code),
        }
    });
    if keeps_alpha_last(format) {
        Color(channels)
    } else {
        spread(channels, format)
    }
}
