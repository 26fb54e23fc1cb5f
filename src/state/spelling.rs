// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! How the APIs spell the values of sampler state. Flags, cases and descriptions all read this.

use super::{Error, Result};

/// The names of one kind of value in some APIs.
struct Spellings {
    /// What the values are, as errors say it.
    what: &'static str,
    /// What may stand before a name. `-` is nothing, and `#` is a version of Direct3D, or none.
    prefixes: &'static str,
    /// For each value in the order of its enum, its names and its number in GL.
    values: &'static [(&'static str, u32)],
}

const NO_NUMBER: u32 = u32::MAX;

const TABLE: &[Spellings] = &[
    Spellings {
        what: "wrap mode",
        prefixes: "- gl pipetexwrap vksampleraddressmode mtlsampleraddressmode wgpuaddressmode",
        values: &[
            ("repeat wrap", 0x2901),
            ("clamp", 0x2900),
            ("clamptoedge", 0x812F),
            ("clamptoborder clamptobordercolor clamptozero border", 0x812D),
            ("mirroredrepeat mirrorrepeat mirror", 0x8370),
            ("mirrorclamp", 0x8742),
            ("mirrorclamptoedge mirroronce", 0x8743),
            ("mirrorclamptoborder", 0x8912),
        ],
    },
    // Direct3D's clamp is to the edge.
    Spellings {
        what: "wrap mode",
        prefixes: "d3dtaddress d3d#textureaddress d3d#textureaddressmode",
        values: &[
            ("wrap", NO_NUMBER),
            ("", NO_NUMBER),
            ("clamp", NO_NUMBER),
            ("border", NO_NUMBER),
            ("mirror", NO_NUMBER),
            ("", NO_NUMBER),
            ("mirroronce", NO_NUMBER),
        ],
    },
    Spellings {
        what: "filter",
        prefixes: "- gl pipetexfilter vkfilter d3dtexf d3d#filtertype mtlsamplerminmagfilter \
            wgpufiltermode",
        values: &[("nearest point", 0x2600), ("linear anisotropic", 0x2601)],
    },
    Spellings {
        what: "mip filter",
        prefixes: "- gl pipetexmipfilter vksamplermipmapmode d3dtexf d3d#filtertype \
            mtlsamplermipfilter wgpumipmapfiltermode",
        values: &[("nearest point", 0x2600), ("linear", 0x2601), ("none notmipmapped", NO_NUMBER)],
    },
    Spellings {
        what: "comparison",
        prefixes: "- gl pipefunc vkcompareop d3dcmp d3d#comparison d3d#comparisonfunc \
            mtlcomparefunction wgpucomparefunction",
        values: &[
            ("never", 0x200),
            ("less", 0x201),
            ("equal", 0x202),
            ("lequal lessequal lessorequal", 0x203),
            ("greater", 0x204),
            ("notequal", 0x205),
            ("gequal greaterequal greaterorequal", 0x206),
            ("always", 0x207),
        ],
    },
    Spellings {
        what: "reduction",
        prefixes: "- gl pipetexreduction vksamplerreductionmode d3d#filterreductiontype \
            mtlsamplerreductionmode",
        values: &[
            ("weightedaverage standard", 0x9367),
            ("min minimum", 0x8007),
            ("max maximum", 0x8008),
        ],
    },
    Spellings {
        what: "target",
        prefixes: "- texture gltexture pipetexture vkimageviewtype vkimagetype \
            d3d#srvdimensiontexture mtltexturetype wgputextureviewdimension",
        values: &[
            ("1d", 0x0DE0),
            ("2d", 0x0DE1),
            ("3d", 0x806F),
            ("rect rectangle", 0x84F5),
            ("cube cubemap", 0x8513),
            ("1darray", 0x8C18),
            ("2darray", 0x8C1A),
            ("cubearray cubemaparray", 0x9009),
        ],
    },
    Spellings {
        what: "target",
        prefixes: "d3drtype",
        values: &[
            ("", NO_NUMBER),
            ("texture", NO_NUMBER),
            ("volumetexture", NO_NUMBER),
            ("", NO_NUMBER),
            ("cubetexture", NO_NUMBER),
        ],
    },
    Spellings {
        what: "swizzle",
        prefixes: "- gl pipeswizzle vkcomponentswizzle d3d#shadercomponentmapping \
            mtltextureswizzle wgpucomponentswizzle",
        values: &[
            ("r x red frommemorycomponent0", 0x1903),
            ("g y green frommemorycomponent1", 0x1904),
            ("b z blue frommemorycomponent2", 0x1905),
            ("a w alpha frommemorycomponent3", 0x1906),
            ("0 zero forcevalue0", 0),
            ("1 one forcevalue1", 1),
        ],
    },
];

/// The GL number of each wrap mode.
pub const fn gl_wrap_number(mode: usize) -> u32 {
    TABLE[0].values[mode].1
}

/// A name in lower case without its punctuation, so that every API's habits compare equal.
pub fn squeezed(text: &str) -> String {
    let kept = text.trim().chars().filter(|c| !"_-.: ".contains(*c));
    kept.map(|c| c.to_ascii_lowercase()).collect()
}

pub fn without_vendor(text: &str) -> &str {
    const VENDORS: [&str; 8] = ["ext", "arb", "ati", "oes", "nv", "sgis", "ibm", "khr"];
    match text.trim().rsplit_once(['_', '-']) {
        Some((name, last)) if VENDORS.iter().any(|vendor| vendor.eq_ignore_ascii_case(last)) => {
            name
        }
        _ => text,
    }
}

/// A number in hex or decimal.
pub fn gl_number(text: &str) -> Option<u32> {
    let text = text.trim();
    match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
        Some(hex) => u32::from_str_radix(hex, 16).ok(),
        None => text.parse().ok(),
    }
}

/// What follows one of the [prefixes](Spellings::prefixes) in a squeezed name.
pub fn after_prefix<'a>(name: &'a str, prefix: &str) -> Option<&'a str> {
    match prefix.split_once('#') {
        _ if prefix == "-" => Some(name),
        None => name.strip_prefix(prefix),
        Some((before, after)) => {
            let rest = name.strip_prefix(before)?;
            ["101", "10", "111", "11", "12", ""]
                .iter()
                .find_map(|version| rest.strip_prefix(version)?.strip_prefix(after))
        }
    }
}

/// The number in its enum of the value that `text` spells, given our own names for them all.
pub fn parse(what: &'static str, own: &[&'static str], text: &str) -> Result<usize> {
    let name = squeezed(without_vendor(text));
    let number = gl_number(text);
    let in_row = |row: &Spellings| {
        row.values.iter().position(|&(names, gl)| {
            let mut bare = row.prefixes.split(' ').filter_map(|prefix| after_prefix(&name, prefix));
            gl != NO_NUMBER && number == Some(gl)
                || bare.any(|bare| names.split_whitespace().any(|known| known == bare))
        })
    };
    own.iter()
        .position(|known| known.eq_ignore_ascii_case(text.trim()))
        .or_else(|| TABLE.iter().filter(|row| row.what == what).find_map(in_row))
        .ok_or_else(|| Error::unknown(what, text, own.iter().copied()))
}
