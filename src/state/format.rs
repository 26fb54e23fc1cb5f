// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Texel formats, described by their channels.

use super::{named_enum, Error, Result};

named_enum! {
    /// The source of one channel of the result. The numbers are Gallium's.
    #[non_exhaustive]
    Swizzle, "swizzle" {
        R = "r",
        G = "g",
        B = "b",
        A = "a",
        Zero = "0",
        One = "1",
    }
}

impl Swizzle {
    /// The swizzle that changes nothing.
    pub const IDENTITY: [Self; 4] = [Self::R, Self::G, Self::B, Self::A];

    pub(crate) fn pick<T: Copy>(self, channels: [T; 4], zero: T, one: T) -> T {
        match self {
            Self::Zero => zero,
            Self::One => one,
            channel => channels[channel as usize],
        }
    }
}

named_enum! {
    /// Which channels a format has: GL's base internal format.
    #[non_exhaustive]
    BaseFormat, "base format" {
        Red = "r",
        Rg = "rg",
        Rgb = "rgb",
        Rgba = "rgba",
        Alpha = "a",
        Luminance = "l",
        LuminanceAlpha = "la",
        Intensity = "i",
        /// Reads as red. A swizzle expresses DEPTH_TEXTURE_MODE.
        Depth = "z",
        /// Reads as red.
        Stencil = "s",
    }
}

named_enum! {
    /// How a channel's bits are read.
    #[non_exhaustive]
    Numeric, "channel type" {
        Unorm = "unorm",
        Snorm = "snorm",
        /// 32 or 16 bits, or unsigned with 11 or 10.
        Float = "float",
        Uint = "uint",
        Sint = "sint",
        /// Alpha is `unorm`.
        Srgb = "srgb",
    }
}

named_enum! {
    /// The order of the channels in memory, from the lowest bit.
    #[non_exhaustive]
    ChannelOrder, "channel order" {
        Rgba = "rgba",
        Bgra = "bgra",
        Argb = "argb",
        Abgr = "abgr",
    }
}

named_enum! {
    /// A family of compressed formats. It decides the form of the border colour; the texels of
    /// such a format are given to this library decoded.
    #[non_exhaustive]
    Compression, "compression" {
        None = "none",
        S3tc = "s3tc",
        /// Also LATC.
        Rgtc = "rgtc",
        Bptc = "bptc",
        Etc = "etc",
        Eac = "eac",
        Astc = "astc",
        /// RGB9_E5.
        SharedExponent = "shared_exponent",
    }
}

impl Numeric {
    const fn has_width(self, width: u8) -> bool {
        match self {
            Self::Float => matches!(width, 10 | 11 | 16 | 32),
            Self::Srgb => width == 8,
            Self::Snorm | Self::Sint => matches!(width, 2..=32),
            Self::Unorm | Self::Uint => matches!(width, 1..=32),
        }
    }
}

impl BaseFormat {
    /// For each stored channel, the RGBA component that it takes from a border colour.
    pub(crate) const fn components(self) -> &'static [usize] {
        match self {
            Self::Rg => &[0, 1],
            Self::Rgb => &[0, 1, 2],
            Self::Rgba => &[0, 1, 2, 3],
            Self::Alpha => &[3],
            Self::LuminanceAlpha => &[0, 3],
            _ => &[0],
        }
    }

    /// The components that are stored, moved to the front, and then zeros.
    pub(crate) fn stored(self, components: [u32; 4]) -> [u32; 4] {
        let stored = self.components();
        [0, 1, 2, 3]
            .map(|channel| stored.get(channel).map_or(0, |&component| components[component]))
    }

    /// How the stored channels become RGBA (GL 4.6 compatibility, table 16.1).
    pub(crate) const fn expansion(self) -> [Swizzle; 4] {
        use Swizzle::{One, Zero, A, B, G, R};
        match self {
            Self::Rg => [R, G, Zero, One],
            Self::Rgb => [R, G, B, One],
            Self::Rgba => [R, G, B, A],
            Self::Alpha => [Zero, Zero, Zero, R],
            Self::Luminance => [R, R, R, One],
            Self::LuminanceAlpha => [R, R, R, G],
            Self::Intensity => [R, R, R, R],
            Self::Red | Self::Depth | Self::Stencil => [R, Zero, Zero, One],
        }
    }
}

/// A texel format. Parse one from its name (`"rgba8_unorm"`, `"b5g6r5_unorm"`) or build it.
///
/// In memory the channels are packed from the lowest bit of a little-endian texel, between any
/// [padding](Format::with_padding). The texel is whole bytes, and 24-bit depth takes four.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Format {
    pub(crate) base: BaseFormat,
    pub(crate) numeric: Numeric,
    pub(crate) order: ChannelOrder,
    pub(crate) compression: Compression,
    /// The widths of the stored channels, and then zeros.
    pub(crate) bits: [u8; 4],
    pub(crate) padding: [u8; 2],
}

impl Format {
    /// `rgba8_unorm`.
    pub const RGBA8_UNORM: Self = Self {
        base: BaseFormat::Rgba,
        numeric: Numeric::Unorm,
        bits: [8; 4],
        order: ChannelOrder::Rgba,
        compression: Compression::None,
        padding: [0; 2],
    };

    /// A format with these channel widths, given in RGBA order (luminance before alpha).
    pub fn new(base: BaseFormat, numeric: Numeric, widths: &[u8]) -> Result<Self> {
        let count = base.components().len();
        if widths.len() != count {
            return Err(Error::invalid(format!(
                "base format {base} has {count} channels, not {}",
                widths.len()
            )));
        }
        if let Some(width) = widths.iter().find(|width| !numeric.has_width(**width)) {
            return Err(Error::invalid(format!("a {numeric} channel cannot have {width} bits")));
        }
        let mut bits = [0; 4];
        bits[..count].copy_from_slice(widths);
        Ok(Self { base, numeric, bits, ..Self::RGBA8_UNORM })
    }

    /// A format of any parts, with zeros after the widths. [`Format::is_valid`] checks them.
    pub(crate) const fn from_parts(
        base: BaseFormat,
        numeric: Numeric,
        bits: [u8; 4],
        padding: [u8; 2],
    ) -> Self {
        Self { base, numeric, bits, padding, ..Self::RGBA8_UNORM }
    }

    /// The one spelling of a format that C can give in several.
    pub(crate) fn canonical(self) -> Self {
        // That byte is there whether or not it is stated.
        let implied =
            self.base == BaseFormat::Depth && self.bits[0] == 24 && self.padding == [0, 8];
        Self { padding: if implied { [0; 2] } else { self.padding }, ..self.with_order(self.order) }
    }

    pub(crate) fn is_valid(&self) -> bool {
        let (present, absent) = self.bits.split_at(self.channels());
        present.iter().all(|&width| self.numeric.has_width(width))
            && absent.iter().all(|&width| width == 0)
            && self.total_bits() <= 128
    }

    /// The same channels with unread bits below and above them. X8R8G8B8 has 8 below. A view of a
    /// combined format has the other aspect as its padding, so the stencil of Z24S8 has 24 below.
    pub fn with_padding(self, below: u8, above: u8) -> Result<Self> {
        let padded = Self { padding: [below, above], ..self }.canonical();
        if padded.total_bits() > 128 {
            return Err(Error::invalid("with its padding a texel would be wider than 128 bits"));
        }
        Ok(padded)
    }

    /// The same channels in another memory order. Only RGB and RGBA formats have one.
    pub fn with_order(self, order: ChannelOrder) -> Self {
        let order = match (self.base, order) {
            (BaseFormat::Rgba, _) => order,
            (BaseFormat::Rgb, ChannelOrder::Bgra | ChannelOrder::Abgr) => ChannelOrder::Bgra,
            _ => ChannelOrder::Rgba,
        };
        Self { order, ..self }
    }

    /// The compressed format that decodes to this one.
    pub fn with_compression(self, compression: Compression) -> Self {
        Self { compression, ..self }
    }

    /// The base format.
    pub const fn base(self) -> BaseFormat {
        self.base
    }

    /// The type of the channels.
    pub const fn numeric(self) -> Numeric {
        self.numeric
    }

    /// The memory order.
    pub const fn order(self) -> ChannelOrder {
        self.order
    }

    /// The compression family.
    pub const fn compression(self) -> Compression {
        self.compression
    }

    /// The unread bits below and above the channels.
    pub const fn padding(self) -> [u8; 2] {
        self.padding
    }

    /// The widths of the channels, in RGBA order.
    pub fn widths(&self) -> &[u8] {
        &self.bits[..self.channels()]
    }

    /// How many channels are stored.
    pub const fn channels(self) -> usize {
        self.base.components().len()
    }

    /// Whether lookups return integers. Such formats are never filtered.
    pub const fn is_integer(self) -> bool {
        matches!(self.numeric, Numeric::Uint | Numeric::Sint)
    }

    /// The size of one texel in memory.
    pub fn texel_bytes(self) -> usize {
        match self.total_bits() {
            24 if self.base == BaseFormat::Depth => 4,
            bits => bits.div_ceil(8) as usize,
        }
    }

    pub(crate) fn total_bits(self) -> u32 {
        let [a, b, c, d] = self.bits;
        let [below, above] = self.padding;
        a as u32 + b as u32 + c as u32 + d as u32 + below as u32 + above as u32
    }

    pub(crate) fn width(self, channel: usize) -> u32 {
        self.bits[channel].into()
    }

    pub(crate) fn widest(self) -> u32 {
        let [a, b, c, d] = self.bits;
        a.max(b).max(c.max(d)).into()
    }

    /// The type of one stored channel, which differs for the alpha of sRGB formats.
    pub(crate) fn channel_numeric(self, channel: usize) -> Numeric {
        match self.numeric {
            Numeric::Srgb if self.base.components().get(channel) == Some(&3) => Numeric::Unorm,
            numeric => numeric,
        }
    }

    /// The stored channels, from the lowest bit up.
    pub(crate) fn memory_order(self) -> &'static [usize] {
        let all: &[usize] = match self.order {
            ChannelOrder::Rgba => &[0, 1, 2, 3],
            ChannelOrder::Bgra => &[2, 1, 0, 3],
            ChannelOrder::Argb => &[3, 0, 1, 2],
            ChannelOrder::Abgr => &[3, 2, 1, 0],
        };
        &all[..self.channels()]
    }

    /// Which place a stored channel has in memory, if padding counts as a channel.
    pub(crate) fn place(self, channel: usize) -> usize {
        let among = self.memory_order().iter().position(|&other| other == channel).unwrap_or(0);
        (among + usize::from(self.padding[0] > 0 && self.channels() < 4)).min(3)
    }

    /// Whether it holds 32-bit floats, which some hardware cannot filter.
    pub(crate) fn is_wide_float(self) -> bool {
        self.numeric == Numeric::Float
            && self.widest() == 32
            && self.compression == Compression::None
    }
}
