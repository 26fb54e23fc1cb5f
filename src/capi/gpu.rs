// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Finding a GPU, and what it has.

use libc::c_char;

use super::pointer::{c_text, In, Out, Owned};
use super::state::texaddr_view;
use super::status::{check_reserved, flags, guarded, member, Checked, Fault};
use super::NONE;
use crate::gpu::{BorderStorage, Description, Gpu, Words};
use crate::state::{named_enum, WrapMode};

named_enum! {
    /// `enum texaddr_storage`.
    Storage, "border storage" {
        None = "none",
        Presets = "presets",
        Inline = "inline",
        Table = "table",
        PerSampler = "per_sampler",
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
    pub outside_words: u32,
    pub quirks: u32,
    pub reserved: [u32; 6],
}

impl texaddr_abilities {
    pub fn of(description: &Description) -> Self {
        let (storage, border_entry_bytes, border_slots) = match description.border_storage {
            BorderStorage::None => (Storage::None, 0, 0),
            BorderStorage::Presets => (Storage::Presets, 0, 0),
            BorderStorage::Inline => (Storage::Inline, 0, 0),
            BorderStorage::Table { entry_bytes, slots } => (Storage::Table, entry_bytes, slots),
            BorderStorage::PerSampler { entry_bytes } => (Storage::PerSampler, entry_bytes, 0),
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
            outside_words: description.outside_words.bits(),
            quirks: description.quirks.bits(),
            reserved: [0; 6],
        }
    }

    pub fn read(&self, name: &str) -> Checked<Description> {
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
            border_storage: match member(self.border_storage)? {
                Storage::None => BorderStorage::None,
                Storage::Presets => BorderStorage::Presets,
                Storage::Inline => BorderStorage::Inline,
                Storage::PerSampler => {
                    BorderStorage::PerSampler { entry_bytes: self.border_entry_bytes }
                }
                Storage::Table => BorderStorage::Table {
                    entry_bytes: self.border_entry_bytes,
                    slots: self.border_slots,
                },
            },
            datapath: member(self.datapath)?,
            max_size: self.max_size,
            outside_words: flags(self.outside_words)?,
            quirks: flags(self.quirks)?,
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

#[no_mangle]
extern "C" fn texaddr_gpu_named(name: In<'_, c_char>, gpu: Out<&'static Gpu>) -> u32 {
    guarded(|| gpu.put(Gpu::find(name.text()?).ok_or(Fault::Name)?))
}

#[no_mangle]
extern "C" fn texaddr_gpu_at(index: usize, gpu: Out<&'static Gpu>) -> u32 {
    guarded(|| gpu.put(Gpu::all().get(index).ok_or(Fault::Argument)?))
}

#[no_mangle]
extern "C" fn texaddr_gpu_get_info(gpu: In<'_, Gpu>, info: Out<texaddr_gpu_info>) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        let mut abilities = texaddr_abilities::of(&Description {
            shader_ops: gpu.shader_ops(),
            features: gpu.features(),
            border_storage: gpu.border_storage(),
            datapath: gpu.datapath(),
            max_size: gpu.max_size(),
            outside_words: gpu.outside_words(),
            quirks: gpu.spec.quirks,
            ..Description::new("", gpu.word_count() as u32)
        });
        abilities.wrap_codes =
            std::array::from_fn(|mode| gpu.wrap_code(WrapMode::ALL[mode]).unwrap_or(NONE));
        let default_view = texaddr_view::from(&gpu.default_view());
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
extern "C" fn texaddr_gpu_destroy(gpu: Owned<Gpu>) {
    if !Gpu::built_in().any(|built_in| gpu.is(built_in)) {
        gpu.free();
    }
}

#[no_mangle]
extern "C" fn texaddr_gpu_explain_name(
    name: In<'_, c_char>,
    text: Out<u8>,
    capacity: usize,
    needed: Out<usize>,
) -> u32 {
    guarded(|| {
        let sentence = Gpu::explain_name(name.text()?).unwrap_or_else(|error| error.to_string());
        text.put_counted(capacity, (sentence + "\0").as_bytes(), needed)
    })
}
