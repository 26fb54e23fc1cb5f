// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The entries of Adreno's border tables, as freedreno_texture.c, fd5_emit.c and fd6_texture.cc
//! write them.

use super::vocabulary::*;
use crate::state::number::{limit, ones};
use crate::state::ChannelOrder;

/// The failure lists of the A618 and A630, which run piglit, have no texwrap entry.
pub const A6XX_ENTRY: Codec = Codec {
    holds: None,
    pack: |color, view, entry| pack_forms(color, view.format, a6xx_places(view.format), entry),
    unpack: |entry, view| {
        gathered(form_of(view.format).decoded(entry), view.format, a6xx_places(view.format))
    },
    words: None,
    encoding: BorderEncoding::AdrenoA6xx,
};

/// No dEQP border case is in the A530's failure list.
pub const A5XX_ENTRY: Codec = Codec {
    // The packed forms have their narrow channel last, which fits only some memory orders.
    holds: Some(|_, view| {
        view.format.order() == ChannelOrder::Rgba && view.format.padding()[0] == 0
            || fits_its_form(view.format)
    }),
    pack: |color, view, entry| pack_forms(color, view.format, in_memory(view.format), entry),
    unpack: |entry, view| {
        gathered(form_of(view.format).decoded(entry), view.format, in_memory(view.format))
    },
    ..A6XX_ENTRY
};

/// A half float cannot hold every value of a wider normalised channel.
pub const A4XX_ENTRY: Codec = Codec {
    holds: Some(|_, view| {
        fits_half(view.format) || view.format.is_integer() || view.format.widest() > 16
    }),
    pack: pack_a3xx,
    unpack: |entry, view| {
        gathered(a3xx_form(view.format).decoded(entry), view.format, in_memory(view.format))
    },
    words: None,
    encoding: BorderEncoding::AdrenoA3xx,
};

/// In the A307's failure list, piglit's border tests fail for depth and for 32-bit floats.
pub const A3XX_ENTRY: Codec = Codec {
    holds: Some(|state, view| {
        A4XX_ENTRY.can_hold(state, view)
            && !view.format.is_wide_float()
            && view.format.base() != BaseFormat::Depth
    }),
    ..A4XX_ENTRY
};

/// For each stored channel, the component of the entry that holds it.
type Places = [usize; 4];

fn fits_its_form(format: Format) -> bool {
    let places = in_memory(format);
    let widths = form_of(format).widths;
    (0..format.channels()).all(|channel| widths[places[channel]] == widths[channel])
}

fn in_memory(format: Format) -> Places {
    [0, 1, 2, 3].map(|channel| if format.channels() < 3 { channel } else { format.place(channel) })
}

/// Alpha goes first, except in the one alpha format that the hardware has.
fn a6xx_places(format: Format) -> Places {
    let is_a8 = format.base() == BaseFormat::Alpha
        && format.numeric() == Numeric::Unorm
        && format.widest() == 8;
    [if is_a8 { 3 } else { 0 }, 1, 2, 3]
}

fn placed(channels: [u32; 4], format: Format, places: Places) -> [u32; 4] {
    let mut components = [0; 4];
    (0..format.channels()).for_each(|channel| components[places[channel]] = channels[channel]);
    components
}

fn gathered(components: [u32; 4], format: Format, places: Places) -> Color {
    spread(places.map(|place| components[place]), format)
}

const F32: Form = Form::new(0, Numeric::Float, [32; 4]);
const F16: Form = Form::new(32, Numeric::Float, [16; 4]);
const SRGB: Form = Form::new(64, Numeric::Srgb, [16; 4]);
const SNORM: [Form; 2] =
    [Form::new(24, Numeric::Snorm, [16; 4]), Form::new(52, Numeric::Snorm, [8; 4])];
const UNORM: [Form; 7] = [
    Form::new(16, Numeric::Unorm, [16; 4]),
    Form::new(40, Numeric::Unorm, [5, 6, 5, 0]),
    Form::new(42, Numeric::Unorm, [5, 5, 5, 1]),
    Form::new(44, Numeric::Unorm, [4; 4]),
    Form::new(48, Numeric::Unorm, [8; 4]),
    Form::new(56, Numeric::Unorm, [10, 10, 10, 2]),
    Form::new(60, Numeric::Unorm, [24, 0, 0, 0]),
];

/// The form that the hardware reads. For a format without one of its own, such as EAC, that is
/// not known, and the model takes the floats.
fn form_of(format: Format) -> Form {
    let matching = |forms: &[Form]| {
        let fits = |form: &Form| {
            format.widths().iter().zip(form.widths).all(|(&own, width)| u32::from(own) == width)
        };
        forms.iter().copied().find(fits)
    };
    match format.numeric() {
        Numeric::Unorm => matching(&UNORM).unwrap_or(F32),
        Numeric::Snorm => matching(&SNORM).unwrap_or(F32),
        Numeric::Srgb => SRGB,
        _ if format.widest() > 16 => F32,
        numeric => F16.read_as(numeric),
    }
}

fn pack_forms(color: Color, format: Format, places: Places, entry: &mut [u32]) {
    let mut channels = placed(compacted(color, format), format, places);
    let mut limited = placed(format.border_channels(color), format, places);
    if format.base() == BaseFormat::Stencil {
        // The A640 and later read the stencil of Z24S8 from the second component.
        channels[1] = channels[0];
        limited[1] = limited[0];
    }
    F32.write(entry, |channel, _| channels[channel]);
    if format.is_integer() {
        if format.widest() <= 16 {
            F16.write(entry, |channel, _| limited[channel]);
        }
        return;
    }
    let values = Color(channels).floats();
    let unit = values.map(|value| limit(value, 0.0, 1.0));
    for form in UNORM {
        form.write(entry, |channel, width| match width {
            1 => u32::from(unit[channel] > 0.5),
            _ => (unit[channel] * ones(width) as f32) as u32,
        });
    }
    for form in SNORM {
        form.write(entry, |channel, width| {
            (limit(values[channel], -1.0, 1.0) * ones(width - 1) as f32) as i32 as u32
        });
    }
    F16.write(entry, |channel, _| to_half(channels[channel]));
    SRGB.write(entry, |channel, _| to_half(unit[channel].to_bits()));
}

const A3XX_FLOATS: [Form; 2] =
    [Form::new(0, Numeric::Float, [16; 4]), Form::new(32, Numeric::Float, [32; 4])];
const A3XX_INTEGERS: [Form; 2] =
    [Form::new(16, Numeric::Uint, [16; 4]), Form::new(48, Numeric::Uint, [32; 4])];

fn a3xx_form(format: Format) -> Form {
    let wide = usize::from(format.widest() > 16);
    if format.is_integer() {
        A3XX_INTEGERS[wide].read_as(format.numeric())
    } else {
        A3XX_FLOATS[wide]
    }
}

/// freedreno keeps the low bits of an integer. Here it is limited first, as GL asks.
fn pack_a3xx(color: Color, view: &View, entry: &mut [u32]) {
    let format = view.format;
    if format.is_integer() {
        let limited = placed(format.border_channels(color), format, in_memory(format));
        return A3XX_INTEGERS
            .iter()
            .for_each(|form| form.write(entry, |channel, _| limited[channel]));
    }
    let channels = placed(compacted(color, format), format, in_memory(format));
    A3XX_FLOATS[0].write(entry, |channel, _| to_half(channels[channel]));
    A3XX_FLOATS[1].write(entry, |channel, _| channels[channel]);
}
