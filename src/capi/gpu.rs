//! GPUs, their descriptions, and encoding and decoding.

use libc::c_char;

use super::pointer::{c_text, In, Out, Owned};
use super::state::{texaddr_sampler_state, texaddr_view};
use super::status::{boolean, check_reserved, flags, guarded, member, Checked, Fault};
use super::NONE;
use crate::gpu::{
    BorderEncoding, BorderStorage, Datapath, Decoded, Description, FieldDescription, FieldRole,
    Gpu, Words,
};
use crate::state::{named_enum, View, WrapMode, WrapSet};

/// More than any valid description has.
const MOST_FIELDS: usize = 256;

named_enum! {
    /// `enum texaddr_storage`.
    Storage, "border storage" {
        None = "none",
        Presets = "presets",
        Inline = "inline",
        Table = "table",
    }
}

#[repr(C)]
pub struct texaddr_abilities {
    pub word_count: u32,
    pub wrap_codes: [u32; 8],
    pub shader_ops: u32,
    pub features: u32,
    pub border_storage: u32,
    pub border_entry_bytes: u32,
    pub border_slots: u32,
    pub datapath: u32,
    pub max_size: u32,
    pub reserved: [u32; 8],
}

impl texaddr_abilities {
    fn of(description: &Description) -> Self {
        let (storage, border_entry_bytes, border_slots) = match description.border_storage {
            BorderStorage::None => (Storage::None, 0, 0),
            BorderStorage::Presets => (Storage::Presets, 0, 0),
            BorderStorage::Inline => (Storage::Inline, 0, 0),
            BorderStorage::Table { entry_bytes, slots } => (Storage::Table, entry_bytes, slots),
        };
        Self {
            word_count: description.words,
            wrap_codes: std::array::from_fn(|mode| {
                description
                    .modes
                    .iter()
                    .find(|native| native.0 as usize == mode)
                    .map_or(NONE, |native| native.1)
            }),
            shader_ops: description.shader_ops.bits(),
            features: description.features.bits(),
            border_storage: storage as u32,
            border_entry_bytes,
            border_slots,
            datapath: description.datapath as u32,
            max_size: description.max_size,
            reserved: [0; 8],
        }
    }

    fn read(&self, name: &str) -> Checked<Description> {
        check_reserved(&self.reserved)?;
        Ok(Description {
            modes: WrapMode::ALL
                .iter()
                .copied()
                .zip(self.wrap_codes)
                .filter(|native| native.1 != NONE)
                .collect(),
            shader_ops: flags(self.shader_ops)?,
            features: flags(self.features)?,
            border_storage: match Storage::from_number(self.border_storage).ok_or(Fault::Enum)? {
                Storage::None => BorderStorage::None,
                Storage::Presets => BorderStorage::Presets,
                Storage::Inline => BorderStorage::Inline,
                Storage::Table => BorderStorage::Table {
                    entry_bytes: self.border_entry_bytes,
                    slots: self.border_slots,
                },
            },
            datapath: member(Datapath::ALL, self.datapath)?,
            max_size: self.max_size,
            ..Description::new(name, self.word_count)
        })
    }
}

#[repr(C)]
pub struct texaddr_gpu_info {
    pub name: [u8; 72],
    pub abilities: texaddr_abilities,
    pub wrap_mask: Words,
    pub default_view: texaddr_view,
    pub reserved: [u32; 8],
}

#[repr(C)]
pub struct texaddr_field_description {
    pub role: u32,
    pub word: u32,
    pub low_bit: u32,
    pub width: u32,
    pub code_count: u32,
    pub codes: [u32; 8],
    pub fraction_bits: u32,
    pub rounds: u32,
    pub reserved: [u32; 5],
}

impl texaddr_field_description {
    fn read(&self) -> Checked<FieldDescription> {
        check_reserved(&self.reserved)?;
        let codes = self.codes.get(..self.code_count as usize).ok_or(Fault::Length)?;
        let field = FieldDescription::new(
            member(FieldRole::ALL, self.role)?,
            self.word,
            self.low_bit,
            self.width,
            codes,
        );
        Ok(FieldDescription {
            fraction_bits: self.fraction_bits,
            rounds: boolean(self.rounds)?,
            ..field
        })
    }
}

#[repr(C)]
pub struct texaddr_description<'a> {
    pub name: In<'a, c_char>,
    pub fields: In<'a, texaddr_field_description>,
    pub field_count: usize,
    pub abilities: texaddr_abilities,
    pub border_encoding: u32,
    pub linear_only_modes: u32,
    pub npot_modes: u32,
    pub cube_modes: u32,
    pub reserved: [u32; 8],
}

impl texaddr_description<'_> {
    fn read(&self) -> Checked<Description> {
        check_reserved(&self.reserved)?;
        if self.field_count > MOST_FIELDS {
            return Err(Fault::Length);
        }
        let modes = |bits: u32| u8::try_from(bits).map(WrapSet).map_err(|_| Fault::Enum);
        Ok(Description {
            fields: self
                .fields
                .slice(self.field_count)?
                .iter()
                .map(texaddr_field_description::read)
                .collect::<Checked<_>>()?,
            border_encoding: member(BorderEncoding::ALL, self.border_encoding)?,
            linear_only_modes: modes(self.linear_only_modes)?,
            npot_modes: modes(self.npot_modes)?,
            cube_modes: modes(self.cube_modes)?,
            ..self.abilities.read(self.name.text()?)?
        })
    }
}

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

#[no_mangle]
extern "C" fn texaddr_gpu_named(name: In<'_, c_char>, gpu: Out<&'static Gpu>) -> u32 {
    guarded(|| gpu.put(Gpu::named(name.text()?)?))
}

#[no_mangle]
extern "C" fn texaddr_gpu_at(index: usize, gpu: Out<&'static Gpu>) -> u32 {
    guarded(|| gpu.put(Gpu::all().get(index).ok_or(Fault::Argument)?))
}

#[no_mangle]
extern "C" fn texaddr_gpu_get_info(gpu: In<'_, Gpu>, info: Out<texaddr_gpu_info>) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        let abilities = texaddr_abilities::of(&Description {
            modes: WrapMode::ALL
                .iter()
                .filter_map(|&mode| Some((mode, gpu.wrap_code(mode)?)))
                .collect(),
            shader_ops: gpu.shader_ops(),
            features: gpu.features(),
            border_storage: gpu.border_storage(),
            datapath: gpu.datapath(),
            max_size: gpu.max_size(),
            ..Description::new("", gpu.word_count() as u32)
        });
        let default_view = texaddr_view::of(&gpu.default_view());
        info.put(texaddr_gpu_info {
            name: c_text(gpu.name()),
            abilities,
            wrap_mask: gpu.wrap_mask(),
            default_view,
            reserved: [0; 8],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_description_init(description: Out<texaddr_description<'static>>) -> u32 {
    guarded(|| {
        let plain = Description::new("", 0);
        description.put(texaddr_description {
            name: In::NULL,
            fields: In::NULL,
            field_count: 0,
            abilities: texaddr_abilities::of(&plain),
            border_encoding: plain.border_encoding as u32,
            linear_only_modes: plain.linear_only_modes.0.into(),
            npot_modes: plain.npot_modes.0.into(),
            cube_modes: plain.cube_modes.0.into(),
            reserved: [0; 8],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_gpu_create(
    description: In<'_, texaddr_description<'_>>,
    mut message: Out<u8>,
    message_size: usize,
    mut gpu: Out<*mut Gpu>,
) -> u32 {
    guarded(|| {
        let message = message.slice(message_size)?;
        gpu.slot()?;
        let built = description.get()?.read()?.build().inspect_err(|error| {
            let text =
                error.to_string().into_bytes().into_iter().take(message.len().saturating_sub(1));
            message.iter_mut().zip(text.chain([0])).for_each(|(place, byte)| *place = byte);
        });
        gpu.put_new(built?)
    })
}

#[no_mangle]
extern "C" fn texaddr_gpu_destroy(gpu: Owned<Gpu>) {
    if !Gpu::all().iter().any(|built_in| gpu.is(built_in)) {
        gpu.free();
    }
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
            state: texaddr_sampler_state::of(&state),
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
