// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A GPU of the user's own.

mod check;
mod fields;
mod of_gpu;

use super::field::MAX_FIELDS;
use super::table::{self, Fault};
use super::{
    BorderEncoding, BorderStorage, BorderWritten, Budget, Datapath, Exception, Features, Gpu,
    LodLimits, LodSteps, OutsideWords, Quirks, ShaderOps, Spec,
};
use crate::state::{named_enum, Error, Result, WrapMode, WrapSet};

named_enum! {
    /// What a field of a described GPU holds.
    #[non_exhaustive]
    FieldRole, "field" {
        WrapS = "wrap_s",
        WrapT = "wrap_t",
        /// Without it the GPU has no 3D textures.
        WrapR = "wrap_r",
        MinFilter = "min_filter",
        MagFilter = "mag_filter",
        MipFilter = "mip_filter",
        Compare = "compare",
        CompareEnable = "compare_enable",
        Unnormalized = "unnormalized",
        Seamless = "seamless",
        Anisotropy = "anisotropy",
        /// In two's complement, unless it has a `zero_code`.
        LodBias = "lod_bias",
        MinLod = "min_lod",
        MaxLod = "max_lod",
        BorderR = "border_r",
        BorderG = "border_g",
        BorderB = "border_b",
        BorderA = "border_a",
        BorderType = "border_type",
        BorderIndex = "border_index",
        /// A table may have several.
        Constant = "constant",
        /// One code for both, in place of `min_filter` and `mip_filter`.
        MinMipFilter = "min_mip_filter",
        /// Set, there is no mip filter, whatever `mip_filter` says.
        NoMipmaps = "no_mipmaps",
        Reduction = "reduction",
        ReductionEnable = "reduction_enable",
        /// Set where the bias is not 0.
        BiasEnable = "bias_enable",
        /// Set, coordinates are cut to fixed point. It is 0 but for its exceptions.
        Truncate = "truncate",
        /// Set where the minification filter is linear. Clear, this axis is cut instead of rounded.
        RoundSMin = "round_s_min",
        RoundTMin = "round_t_min",
        RoundRMin = "round_r_min",
        /// The same for the magnification filter.
        RoundSMag = "round_s_mag",
        RoundTMag = "round_t_mag",
        RoundRMag = "round_r_mag",
        /// It is 0 but for its exceptions, and changes no result.
        Derived = "derived",
        /// A constant that drivers differ on, and that changes no result.
        Choice = "choice",
        /// It belongs to the view or the binding, and is left 0.
        Foreign = "foreign",
    }
}

impl FieldRole {
    /// The meanings that the field needs codes for, in order. A field whose codes are `off` and
    /// `on` may leave them out for 0 and 1, and `border_type` on a GPU with only presets may
    /// leave out `custom`.
    pub const fn code_names(self) -> &'static [&'static str] {
        match self {
            Self::MinFilter | Self::MagFilter => &["nearest", "linear"],
            Self::MipFilter => &["nearest", "linear", "none"],
            Self::Compare => {
                &["never", "less", "equal", "lequal", "greater", "notequal", "gequal", "always"]
            }
            Self::CompareEnable
            | Self::Unnormalized
            | Self::Seamless
            | Self::NoMipmaps
            | Self::ReductionEnable
            | Self::BiasEnable => &["off", "on"],
            Self::MinMipFilter => &[
                "nearest_mipmap_nearest",
                "nearest_mipmap_linear",
                "nearest",
                "linear_mipmap_nearest",
                "linear_mipmap_linear",
                "linear",
            ],
            Self::Reduction => &["weighted_average", "min", "max"],
            Self::Anisotropy => &["x1", "x2", "x4", "x8", "x16"],
            Self::BorderType => &["transparent_black", "opaque_black", "opaque_white", "custom"],
            Self::Constant | Self::Choice => &["value"],
            _ => &[],
        }
    }

    /// The meanings that may follow those, all or none. `anisotropy` may instead have 17 codes, one
    /// for each `max_anisotropy` from 0 to 16.
    pub const fn further_code_names(self) -> &'static [&'static str] {
        match self {
            Self::MinFilter | Self::MagFilter => &["anisotropic_nearest", "anisotropic_linear"],
            Self::BorderType => &[
                "integer_transparent_black",
                "integer_opaque_black",
                "integer_opaque_white",
                "integer_custom",
            ],
            _ => &[],
        }
    }

    /// Whether a table may have more than one such field.
    pub const fn may_repeat(self) -> bool {
        matches!(
            self,
            Self::Constant | Self::Derived | Self::Choice | Self::Foreign | Self::Anisotropy
        )
    }

    /// Whether it holds the LOD bias or a LOD limit.
    pub const fn is_lod(self) -> bool {
        matches!(self, Self::LodBias | Self::MinLod | Self::MaxLod)
    }
}

/// One field of a described GPU.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FieldDescription {
    /// What it holds.
    pub role: FieldRole,
    /// The word that it starts in.
    pub word: u32,
    /// Its lowest bit there.
    pub low_bit: u32,
    /// Its width. It may go on into the next word.
    pub width: u32,
    /// A code for each of [`FieldRole::code_names`].
    pub codes: Vec<u32>,
    /// The fraction bits of a LOD field.
    pub fraction_bits: u32,
    /// A LOD field rounds to nearest instead of toward zero.
    pub rounds: bool,
    /// A LOD or the anisotropy is a 32-bit float.
    pub is_float: bool,
    /// The least and the greatest LOD, where the driver uses less than the field holds.
    pub range: Option<[f32; 2]>,
    /// Added to a LOD before it is encoded.
    pub addend: f32,
    /// The code of a LOD of 0, for a field that is offset and not in two's complement.
    pub zero_code: u32,
    /// The first that applies takes the place of the usual code.
    pub exceptions: Vec<Exception>,
}

// A description that holds NaN does not build.
impl Eq for FieldDescription {}

impl FieldDescription {
    /// In place of the code of a preset that the GPU lacks.
    pub const NO_CODE: u32 = u32::MAX;

    /// A field with these codes and no fraction bits.
    pub fn new(role: FieldRole, word: u32, low_bit: u32, width: u32, codes: &[u32]) -> Self {
        Self {
            role,
            word,
            low_bit,
            width,
            codes: codes.to_vec(),
            fraction_bits: 0,
            rounds: false,
            is_float: false,
            range: None,
            addend: 0.0,
            zero_code: 0,
            exceptions: Vec::new(),
        }
    }
}

/// A GPU in the user's terms. [`Description::build`] checks it.
///
/// ```
/// # use texaddr::{gpu::*, state::WrapMode};
/// let mut description = Description::new("mine", 1);
/// description.modes = vec![(WrapMode::Repeat, 0), (WrapMode::ClampToEdge, 1)];
/// description.fields = vec![
///     FieldDescription::new(FieldRole::WrapS, 0, 0, 1, &[]),
///     FieldDescription::new(FieldRole::WrapT, 0, 1, 1, &[]),
///     FieldDescription::new(FieldRole::MinFilter, 0, 2, 1, &[0, 1]),
///     FieldDescription::new(FieldRole::MagFilter, 0, 3, 1, &[0, 1]),
///     FieldDescription::new(FieldRole::MipFilter, 0, 4, 2, &[0, 1, 2]),
/// ];
/// assert_eq!(description.build()?.name(), "mine");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Description {
    /// Up to 64 letters, digits, spaces and `-_.+`.
    pub name: String,
    /// How many words the descriptor has.
    pub words: u32,
    /// The native modes and their codes. `clamp_to_edge` must be one.
    pub modes: Vec<(WrapMode, u32)>,
    /// Modes that go wrong when either filter is nearest: `clamp`, `mirror_clamp` or both.
    pub linear_only_modes: WrapSet,
    /// Modes that work at sizes that are no power of two.
    pub npot_modes: WrapSet,
    /// Modes that work on cube faces.
    pub cube_modes: WrapSet,
    /// The fields.
    pub fields: Vec<FieldDescription>,
    /// Where the border colour is kept.
    pub border_storage: BorderStorage,
    /// Its form.
    pub border_encoding: BorderEncoding,
    /// What shaders can do.
    pub shader_ops: ShaderOps,
    /// Features that no field shows. Those that need a field come with it.
    pub features: Features,
    /// The model's default arithmetic.
    pub datapath: Datapath,
    /// The largest width or height.
    pub max_size: u32,
    /// Features to take away again: one that a field would bring, or the filtering of depth, which
    /// a GPU otherwise has.
    pub lacks: Features,
    /// Its oddities.
    pub quirks: Quirks,
    /// The state that it keeps outside the words.
    pub outside_words: OutsideWords,
    /// What is done to the LOD limits before they are encoded.
    pub lod_limits: LodLimits,
    /// When the descriptor gets the border colour.
    pub border_written: BorderWritten,
    /// Whether the hardware shows the right border under a view's swizzle.
    pub border_follows_swizzle: bool,
    /// The most that a fragment shader can hold.
    pub budget: Budget,
    /// A sampler's bias saturates here.
    pub max_lod_bias: f32,
    /// From 1 to 16. Without a place to put it, it is 1.
    pub max_anisotropy: u8,
}

fn wrong<T>(key: impl Into<String>, problem: impl Into<String>) -> Result<T> {
    Err(Error::Description { key: key.into(), problem: problem.into() })
}

impl Description {
    /// A GPU with no modes, fields, border or shader operations yet.
    pub fn new(name: &str, words: u32) -> Self {
        let all = WrapSet::of(WrapMode::ALL);
        Self {
            name: name.into(),
            words,
            modes: Vec::new(),
            linear_only_modes: WrapSet::default(),
            npot_modes: all,
            cube_modes: all,
            fields: Vec::new(),
            border_storage: BorderStorage::None,
            border_encoding: BorderEncoding::Raw32,
            shader_ops: ShaderOps::empty(),
            features: Features::FLOAT_FILTERING
                | Features::NPOT_MIPMAPS
                | Features::PRECISE_SHADERS,
            datapath: Datapath::D3d11,
            max_size: 16384,
            lacks: Features::empty(),
            quirks: Quirks::empty(),
            outside_words: OutsideWords::empty(),
            lod_limits: LodLimits::default(),
            border_written: BorderWritten::ByMode,
            border_follows_swizzle: true,
            budget: Budget::UNLIMITED,
            max_lod_bias: f32::INFINITY,
            max_anisotropy: 16,
        }
    }

    /// The GPU, or an error that names the key at fault.
    pub fn build(&self) -> Result<Gpu> {
        self.check_basics()?;
        self.check_modes()?;
        self.check_roles()?;
        self.check_lod_limits()?;
        let has_anisotropy = self.has(FieldRole::Anisotropy)
            || self.outside_words.contains(OutsideWords::ANISOTROPY);
        let spec = Spec {
            linear_only: self.linear_only_modes,
            npot: self.npot_modes,
            cube: self.cube_modes,
            ops: self.shader_ops,
            features: self.all_features()?,
            border: self.border()?,
            datapath: self.datapath,
            max_size: self.max_size,
            max_anisotropy: if has_anisotropy { self.max_anisotropy } else { 1 },
            max_lod_bias: self.max_lod_bias,
            quirks: self.quirks,
            outside_words: self.outside_words,
            lod_limits: self.lod_limits,
            budget: self.budget,
            ..Spec::new(self.words as usize, &self.modes)
        };
        let fields =
            self.fields.iter().map(|field| self.field(field)).collect::<Result<Vec<_>>>()?;
        let key = |index: usize| format!("fields.{}", fields[index].name);
        match table::find_fault(&spec, &fields) {
            None => Ok(Gpu {
                name: self.name.clone().into(),
                summary: table::Summary::of(&fields),
                spec: Spec { lod_steps: LodSteps::of(&fields, spec.quirks), ..spec },
                own_fields: Some(fields),
                encoder: super::Encoder::WALKS_TABLE,
            }),
            Some(Fault::TooMany) => wrong("fields", format!("there can be at most {MAX_FIELDS}")),
            Some(Fault::Outside(index)) => {
                wrong(key(index), format!("lies outside the {} words", self.words))
            }
            Some(Fault::Overlap(index, other)) => {
                wrong(key(index), format!("overlaps {}", key(other)))
            }
            Some(Fault::TooNarrow(index)) => wrong(key(index), "is too narrow for its codes"),
        }
    }

    fn has(&self, role: FieldRole) -> bool {
        self.find(role).is_some()
    }

    fn find(&self, role: FieldRole) -> Option<&FieldDescription> {
        self.fields.iter().find(|field| field.role == role)
    }
}
