// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! OpenGL ES 2.0 and 3.0. Each word is the value of one texture parameter.

use super::vocabulary::*;

/// The last two come with extensions.
const MODES: [(WrapMode, u32); 5] = [
    (Repeat, Repeat.gl_enum()),
    (ClampToEdge, ClampToEdge.gl_enum()),
    (MirroredRepeat, MirroredRepeat.gl_enum()),
    (ClampToBorder, ClampToBorder.gl_enum()),
    (MirrorClampToEdge, MirrorClampToEdge.gl_enum()),
];
const CORE_MODES: WrapSet = WrapSet::of(&[Repeat, ClampToEdge, MirroredRepeat]);

/// OES_texture_border_clamp, whose colour follows the other words, and
/// EXT_texture_mirror_clamp_to_edge.
const fn extensions(words: usize) -> [Extension; 2] {
    [
        Extension::new(Capabilities::CUSTOM_BORDER_COLORS, words..words + 4),
        Extension::new(Capabilities::MIRROR_CLAMP_TO_EDGE, 0..0),
    ]
}

const fn border_color(word: usize) -> [Field; 4] {
    [
        field("TEXTURE_BORDER_COLOR.r", word, 0, 32, Role::Border(0)),
        field("TEXTURE_BORDER_COLOR.g", word + 1, 0, 32, Role::Border(1)),
        field("TEXTURE_BORDER_COLOR.b", word + 2, 0, 32, Role::Border(2)),
        field("TEXTURE_BORDER_COLOR.a", word + 3, 0, 32, Role::Border(3)),
    ]
}

const GLES2_SPEC: Spec = Spec {
    npot: WrapSet::of(&[ClampToEdge]),
    ops: ShaderOps::BIAS.union(ShaderOps::DERIVATIVES),
    features: Features::USUAL
        .union(Features::SEPARATE_CUBE_FACES)
        .union(Features::DEPTH_FILTERING)
        .union(Features::PRECISE_SHADERS),
    quirks: Quirks::ES_RULES.union(Quirks::NEEDS_WHOLE_CHAIN).union(Quirks::VERTEX_LOD),
    // It is a parameter of an extension.
    outside_words: OutsideWords::ANISOTROPY,
    max_size: 4096,
    native: CORE_MODES,
    extensions: &extensions(4),
    ..Spec::new(4, &MODES)
};

const GLES3_SPEC: Spec = Spec {
    ops: ShaderOps::all().difference(ShaderOps::GATHER),
    features: Features::all()
        .difference(Features::LOD_BIAS)
        .difference(Features::TEXEL_COORDS)
        .difference(Features::SEPARATE_CUBE_FACES)
        .difference(Features::CUBE_ARRAYS)
        // ES 3.0, section 3.8.13.
        .difference(Features::FLOAT_FILTERING)
        .difference(Features::DEPTH_FILTERING)
        .difference(Features::REDUCTION),
    quirks: Quirks::ES_RULES,
    outside_words: OutsideWords::ANISOTROPY,
    max_size: 4096,
    native: CORE_MODES,
    extensions: &extensions(9),
    ..Spec::new(9, &MODES)
};

const WRAP_S: Field = field("TEXTURE_WRAP_S", 0, 0, 32, Role::Wrap(0));
const WRAP_T: Field = field("TEXTURE_WRAP_T", 1, 0, 32, Role::Wrap(1));
const MIN_FILTER: Role =
    Role::MinAndMipFilter([[0x2700, 0x2702, 0x2600], [0x2701, 0x2703, 0x2601]]);
const MAG_FILTER: Role = Role::MagFilter(filter_codes(0x2600, 0x2601));

const GLES2_FIELDS: Table = Table::of(&[
    WRAP_S,
    WRAP_T,
    field("TEXTURE_MIN_FILTER", 2, 0, 32, MIN_FILTER),
    field("TEXTURE_MAG_FILTER", 3, 0, 32, MAG_FILTER),
])
.with(&border_color(4));

const GLES3_FIELDS: Table = Table::of(&[
    WRAP_S,
    WRAP_T,
    field("TEXTURE_WRAP_R", 2, 0, 32, Role::Wrap(2)),
    field("TEXTURE_MIN_FILTER", 3, 0, 32, MIN_FILTER),
    field("TEXTURE_MAG_FILTER", 4, 0, 32, MAG_FILTER),
    field("TEXTURE_COMPARE_MODE", 5, 0, 32, Role::Flag(Flag::CompareEnable, [0, 0x884E])),
    field(
        "TEXTURE_COMPARE_FUNC",
        6,
        0,
        32,
        Role::Compare([0x200, 0x201, 0x202, 0x203, 0x204, 0x205, 0x206, 0x207]),
    ),
    field("TEXTURE_MIN_LOD", 7, 0, 32, Role::FloatLod(LodPart::Min, Float::WIDE)),
    field("TEXTURE_MAX_LOD", 8, 0, 32, Role::FloatLod(LodPart::Max, Float::WIDE)),
])
.with(&border_color(9));

gpu!(GLES2, "gles2", GLES2_SPEC, GLES2_FIELDS);
gpu!(GLES3, "gles3", GLES3_SPEC, GLES3_FIELDS);
