//! A GPU of the user's own.

use super::border::{self, Border, BorderKind, Written, MAX_ENTRY_WORDS};
use super::encode::{MAX_FIELDS, MAX_WORDS};
use super::field::{self, filter_codes, Fault, Field, Fixed, Flag, LodPart, Role, LOG2_DOWN};
use super::{BorderStorage, Datapath, Features, Gpu, ShaderOps, Spec};
use crate::state::number::ones;
use crate::state::{named_enum, Error, Result, WrapMode, WrapSet, MAX_SIZE};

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
        /// Two's complement.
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
            Self::CompareEnable | Self::Unnormalized | Self::Seamless => &["off", "on"],
            Self::Anisotropy => &["x1", "x2", "x4", "x8", "x16"],
            Self::BorderType => &["transparent_black", "opaque_black", "opaque_white", "custom"],
            Self::Constant => &["value"],
            _ => &[],
        }
    }
}

named_enum! {
    /// The form of each of the four channels of a custom border colour. In a table entry, each
    /// takes one word.
    #[non_exhaustive]
    BorderEncoding, "border encoding" {
        /// A float or an integer, by the texture's format.
        Raw32 = "raw32",
        Unorm8 = "unorm8",
        Unorm16 = "unorm16",
        Float16 = "float16",
    }
}

/// One field of a described GPU.
#[derive(Clone, Debug, PartialEq, Eq)]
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
}

impl FieldDescription {
    /// A field with these codes and no fraction bits.
    pub fn new(role: FieldRole, word: u32, low_bit: u32, width: u32, codes: &[u32]) -> Self {
        Self { role, word, low_bit, width, codes: codes.to_vec(), fraction_bits: 0, rounds: false }
    }
}

/// A GPU in the user's terms. [`Description::build`] checks it.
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
}

fn wrong<T>(key: impl Into<String>, problem: impl Into<String>) -> Result<T> {
    Err(Error::Description { key: key.into(), problem: problem.into() })
}

fn has_repeats(codes: &[u32]) -> bool {
    codes.iter().enumerate().any(|(index, code)| codes[..index].contains(code))
}

impl Description {
    /// The features that only a field can bring.
    const FIELD_FEATURES: Features = Features::COMPARE
        .union(Features::LOD_BIAS)
        .union(Features::LOD_LIMITS)
        .union(Features::TEXEL_COORDS)
        .union(Features::VOLUMES);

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
        }
    }

    /// The GPU, or an error that names the key at fault.
    pub fn build(&self) -> Result<Gpu> {
        self.check_basics()?;
        self.check_modes()?;
        self.check_roles()?;
        let spec = Spec {
            linear_only: self.linear_only_modes,
            npot: self.npot_modes,
            cube: self.cube_modes,
            ops: self.shader_ops,
            features: self.all_features()?,
            border: self.border()?,
            datapath: self.datapath,
            max_size: self.max_size,
            ..Spec::new(self.words as usize, &self.modes)
        };
        let fields =
            self.fields.iter().map(|field| self.field(field)).collect::<Result<Vec<_>>>()?;
        let key = |index: usize| format!("fields.{}", fields[index].name);
        match field::find_fault(&spec, &fields) {
            None => Ok(Gpu {
                name: self.name.clone().into(),
                fields: fields.into(),
                spec,
                compiled: None,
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

    fn find(&self, role: FieldRole) -> Option<&FieldDescription> {
        self.fields.iter().find(|field| field.role == role)
    }

    fn check_basics(&self) -> Result<()> {
        let plain = |c: char| c.is_ascii_alphanumeric() || " -_.+".contains(c);
        if !(1..=64).contains(&self.name.len()) || !self.name.chars().all(plain) {
            return wrong("name", "must be 1 to 64 letters, digits, spaces or -_.+");
        }
        if !(1..=MAX_WORDS as u32).contains(&self.words) {
            return wrong("words", format!("must be from 1 to {MAX_WORDS}"));
        }
        if !(1..=MAX_SIZE).contains(&self.max_size) {
            return wrong("max_size", format!("must be from 1 to {MAX_SIZE}"));
        }
        if self.shader_ops.contains(ShaderOps::GRADIENTS)
            && !self.shader_ops.contains(ShaderOps::EXPLICIT_LOD)
        {
            return wrong("shader_ops", "gradients needs explicit_lod too");
        }
        Ok(())
    }

    fn check_modes(&self) -> Result<()> {
        for (index, &(mode, code)) in self.modes.iter().enumerate() {
            if let Some((other, _)) =
                self.modes[..index].iter().find(|other| other.0 == mode || other.1 == code)
            {
                return wrong(
                    format!("modes.{mode}"),
                    format!("repeats the mode or the code of {other}"),
                );
            }
            if mode.can_read_border() && self.border_storage == BorderStorage::None {
                return wrong(
                    format!("modes.{mode}"),
                    "reads the border, but border.storage is none",
                );
            }
        }
        let native = Spec::new(0, &self.modes).native;
        for (key, modes) in
            [("modes", native), ("npot_modes", self.npot_modes), ("cube_modes", self.cube_modes)]
        {
            if !modes.contains(WrapMode::ClampToEdge) {
                return wrong(key, "must include clamp_to_edge, which every lowering rests on");
            }
        }
        if self.linear_only_modes.without(WrapSet::of(&[WrapMode::Clamp, WrapMode::MirrorClamp]))
            != WrapSet::default()
        {
            return wrong("linear_only_modes", "can hold only clamp and mirror_clamp");
        }
        Ok(())
    }

    fn check_roles(&self) -> Result<()> {
        use FieldRole::*;
        for &role in FieldRole::ALL {
            let count = self.fields.iter().filter(|field| field.role == role).count();
            let (needed, allowed) = match (role, self.border_storage) {
                (WrapS | WrapT | MinFilter | MagFilter | MipFilter, _) => (true, true),
                (BorderR | BorderG | BorderB | BorderA, storage) => {
                    (storage == BorderStorage::Inline, storage == BorderStorage::Inline)
                }
                (BorderIndex, BorderStorage::Table { .. })
                | (BorderType, BorderStorage::Presets) => (true, true),
                (BorderIndex, _) | (BorderType, BorderStorage::None) => (false, false),
                (MinLod, _) => (self.find(MaxLod).is_some(), true),
                (MaxLod, _) => (self.find(MinLod).is_some(), true),
                (Compare, _) => (self.find(CompareEnable).is_some(), true),
                _ => (false, true),
            };
            match count {
                0 if needed => return wrong(format!("fields.{role}"), "is missing"),
                1.. if !allowed => {
                    return wrong(format!("fields.{role}"), "does not go with this border.storage")
                }
                2.. if role != Constant => {
                    return wrong(format!("fields.{role}"), "is given twice")
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn all_features(&self) -> Result<Features> {
        let cubes = Features::SEAMLESS_CUBES | Features::SEPARATE_CUBE_FACES;
        let by_field = [
            (FieldRole::Compare, Features::COMPARE),
            (FieldRole::LodBias, Features::LOD_BIAS),
            (FieldRole::MinLod, Features::LOD_LIMITS),
            (FieldRole::Unnormalized, Features::TEXEL_COORDS),
            (FieldRole::WrapR, Features::VOLUMES),
            (FieldRole::Seamless, cubes),
        ];
        let brought: Features = by_field
            .iter()
            .filter(|(role, _)| self.find(*role).is_some())
            .map(|entry| entry.1)
            .collect();
        if let Some((name, _)) =
            (self.features & Self::FIELD_FEATURES).difference(brought).iter_names().next()
        {
            return wrong(
                "features",
                format!("{} comes from a field, and that field is missing", name.to_lowercase()),
            );
        }
        if self.features.contains(cubes) && !brought.contains(cubes) {
            return wrong(
                "features",
                "both kinds of cube filtering need fields.seamless to choose between them",
            );
        }
        let features = self.features | brought;
        Ok(if features.intersects(cubes) {
            features
        } else {
            features | Features::SEPARATE_CUBE_FACES
        })
    }

    fn border(&self) -> Result<Border> {
        if let BorderStorage::Table { entry_bytes, slots } = self.border_storage {
            if entry_bytes % 4 != 0 || !(4..=MAX_ENTRY_WORDS as u32).contains(&(entry_bytes / 4)) {
                return wrong(
                    "border.entry_bytes",
                    format!("must be a multiple of 4 from 16 to {}", 4 * MAX_ENTRY_WORDS),
                );
            }
            let last =
                self.find(FieldRole::BorderIndex).map_or(0, |field| ones(field.width.min(32)));
            if slots == 0 || slots - 1 > last {
                return wrong("border.slots", "must be at least 1, and fit fields.border_index");
            }
        }
        let codec = match self.border_encoding {
            BorderEncoding::Raw32 => border::RAW,
            BorderEncoding::Unorm8 => border::unorm_codec::<8>(),
            BorderEncoding::Unorm16 => border::unorm_codec::<16>(),
            BorderEncoding::Float16 => border::HALF,
        };
        let custom = Border::custom(self.border_storage, Written::ByMode, codec);
        Ok(if self.find(FieldRole::BorderType).is_some() {
            Border { choose: BorderKind::of_value, ..custom }
        } else {
            custom
        })
    }

    fn codes(&self, described: &FieldDescription) -> Result<[u32; 8]> {
        let (names, mut codes) = (described.role.code_names(), described.codes.clone());
        let key = format!("fields.{}.codes", described.role);
        if described.role != FieldRole::Anisotropy
            && codes.len() <= names.len()
            && has_repeats(&codes)
        {
            return wrong(key, "gives two meanings the same code");
        }
        match (described.role, codes.len()) {
            (_, 0) if names == ["off", "on"] => codes = vec![0, 1],
            (FieldRole::BorderType, 3) if self.border_storage == BorderStorage::Presets => {
                codes.push(codes[0])
            }
            _ => {}
        }
        if codes.len() != names.len() {
            return wrong(key, format!("needs {} codes: {}", names.len(), names.join(", ")));
        }
        if described.role == FieldRole::Anisotropy && codes.iter().any(|&code| code > 255) {
            return wrong(key, "must each be at most 255");
        }
        Ok(std::array::from_fn(|index| codes.get(index).copied().unwrap_or(0)))
    }

    fn field(&self, described: &FieldDescription) -> Result<Field> {
        let FieldDescription { role, word, low_bit, width, fraction_bits, rounds, .. } = *described;
        let key = |part: &str| format!("fields.{role}.{part}");
        if !(1..=32).contains(&width) {
            return wrong(key("width"), "must be from 1 to 32");
        }
        let codes = self.codes(described)?;
        let lod = |part: LodPart| {
            let magnitude = width - u32::from(part == LodPart::Bias);
            if width > 24 || fraction_bits > 16 || magnitude < fraction_bits + 3 {
                return wrong(
                    key("fraction_bits"),
                    "must be at most 16 and leave 3 integer bits in a field of at most 24",
                );
            }
            let high = ones(magnitude) as i32;
            Ok(Role::Lod(
                part,
                Fixed {
                    fraction_bits,
                    low: if part == LodPart::Bias { !high } else { 0 },
                    high,
                    rounds,
                },
            ))
        };
        let channel = |index: usize| match self.border_encoding {
            BorderEncoding::Raw32 if width == 32 => Ok(Role::Border(index)),
            BorderEncoding::Unorm8 if width == 8 => Ok(Role::Border(index)),
            BorderEncoding::Unorm16 | BorderEncoding::Float16 if width == 16 => {
                Ok(Role::Border(index))
            }
            encoding => wrong(key("width"), format!("is not that of border.encoding {encoding}")),
        };
        let [first, second, third, fourth, ..] = codes;
        let meaning = match role {
            FieldRole::WrapS | FieldRole::WrapT | FieldRole::WrapR => Role::Wrap(role as usize),
            FieldRole::MinFilter => Role::MinFilter(filter_codes(first, second)),
            FieldRole::MagFilter => Role::MagFilter(filter_codes(first, second)),
            FieldRole::MipFilter => Role::MipFilter([first, second, third]),
            FieldRole::Compare => Role::Compare(codes),
            FieldRole::CompareEnable => Role::Flag(Flag::CompareEnable, [first, second]),
            FieldRole::Unnormalized => Role::Flag(Flag::Unnormalized, [first, second]),
            FieldRole::Seamless => Role::Flag(Flag::Seamless, [first, second]),
            FieldRole::Anisotropy => {
                Role::Anisotropy(LOG2_DOWN.map(|step| codes[usize::from(step)] as u8))
            }
            FieldRole::LodBias => lod(LodPart::Bias)?,
            FieldRole::MinLod => lod(LodPart::Min)?,
            FieldRole::MaxLod => lod(LodPart::Max)?,
            FieldRole::BorderR => channel(0)?,
            FieldRole::BorderG => channel(1)?,
            FieldRole::BorderB => channel(2)?,
            FieldRole::BorderA => channel(3)?,
            FieldRole::BorderType => Role::BorderType([[first, second, third, fourth]; 2]),
            FieldRole::BorderIndex => Role::BorderIndex,
            FieldRole::Constant => Role::Constant(first),
        };
        Ok(field::field(role.name(), word as usize, low_bit, width, meaning))
    }
}
