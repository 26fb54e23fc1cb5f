// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A GPU of the user's own.

use libc::c_char;

use super::gpu::texaddr_abilities;
use super::pointer::{fill, In, Out};
use super::status::{boolean, check_reserved, flags, guarded, member, Checked, Fault};
use crate::gpu::{Budget, Description, Exception, FieldDescription, Gpu, LodLimits};
use crate::state::WrapSet;

/// More than any valid description has.
const MOST_FIELDS: usize = 256;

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
        let field =
            FieldDescription::new(member(self.role)?, self.word, self.low_bit, self.width, codes);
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
            border_encoding: member(self.border_encoding)?,
            linear_only_modes: modes(self.linear_only_modes)?,
            npot_modes: modes(self.npot_modes)?,
            cube_modes: modes(self.cube_modes)?,
            ..self.abilities.read(self.name.text()?)?
        })
    }
}

#[repr(C)]
pub struct texaddr_exception {
    pub when: u32,
    pub unless: u32,
    pub code: u32,
    pub reserved: [u32; 1],
}

#[repr(C)]
pub struct texaddr_field_details {
    pub field: u32,
    pub code_count: u32,
    pub codes: [u32; 17],
    pub is_float: u32,
    pub range: [f32; 2],
    pub addend: f32,
    pub zero_code: u32,
    pub exception_count: u32,
    pub exceptions: [texaddr_exception; Exception::MOST],
    pub reserved: [u32; 7],
}

impl texaddr_field_details {
    fn add_to(&self, fields: &mut [FieldDescription]) -> Checked {
        check_reserved(&self.reserved)?;
        let field = fields.get_mut(self.field as usize).ok_or(Fault::Argument)?;
        if self.code_count > 0 {
            field.codes = self.codes.get(..self.code_count as usize).ok_or(Fault::Length)?.into();
        }
        field.is_float = boolean(self.is_float)?;
        field.range = Some(self.range).filter(|range| *range != [0.0; 2]);
        field.addend = self.addend;
        field.zero_code = self.zero_code;
        for given in self.exceptions.get(..self.exception_count as usize).ok_or(Fault::Length)? {
            check_reserved(&given.reserved)?;
            field.exceptions.push(Exception::new(
                &[flags(given.when)?],
                &[flags(given.unless)?],
                given.code,
            ));
        }
        Ok(())
    }
}

#[repr(C)]
pub struct texaddr_details<'a> {
    pub fields: In<'a, texaddr_field_details>,
    pub field_count: usize,
    pub lacks: u32,
    pub border_written: u32,
    pub border_follows_swizzle: u32,
    pub max_lod_bias: f32,
    pub max_anisotropy: u32,
    pub unmipped_min_lod: f32,
    pub unmipped_max_lod: f32,
    pub unmipped_span: f32,
    pub within_levels: u32,
    pub least_max_lod: f32,
    pub lowers_min_lod: u32,
    pub raises_max_lod: u32,
    pub nearest_mip_addend: f32,
    pub max_instructions: u32,
    pub max_alu_ops: u32,
    pub max_taps: u32,
    pub max_indirections: u32,
    pub reserved: [u32; 15],
}

impl texaddr_details<'_> {
    fn add_to(&self, mut description: Description) -> Checked<Description> {
        check_reserved(&self.reserved)?;
        if self.field_count > MOST_FIELDS {
            return Err(Fault::Length);
        }
        for field in self.fields.slice(self.field_count)? {
            field.add_to(&mut description.fields)?;
        }
        Ok(Description {
            lacks: flags(self.lacks)?,
            border_written: member(self.border_written)?,
            border_follows_swizzle: boolean(self.border_follows_swizzle)?,
            max_lod_bias: self.max_lod_bias,
            max_anisotropy: self.max_anisotropy.try_into().unwrap_or(u8::MAX),
            lod_limits: LodLimits {
                unmipped_min_lod: self.unmipped_min_lod,
                unmipped_max_lod: self.unmipped_max_lod,
                unmipped_span: (self.unmipped_span != -1.0).then_some(self.unmipped_span),
                within_levels: boolean(self.within_levels)?,
                least_max_lod: self.least_max_lod,
                lowers_min_lod: boolean(self.lowers_min_lod)?,
                raises_max_lod: boolean(self.raises_max_lod)?,
                nearest_mip_addend: self.nearest_mip_addend,
            },
            budget: Budget {
                instructions: self.max_instructions,
                alu_ops: self.max_alu_ops,
                taps: self.max_taps,
                indirections: self.max_indirections,
            },
            ..description
        })
    }
}

#[no_mangle]
extern "C" fn texaddr_description_init(description: Out<texaddr_description<'static>>) -> u32 {
    guarded(|| {
        let defaults = Description::new("", 0);
        description.put(texaddr_description {
            name: In::NULL,
            fields: In::NULL,
            field_count: 0,
            abilities: texaddr_abilities::of(&defaults),
            border_encoding: defaults.border_encoding as u32,
            linear_only_modes: defaults.linear_only_modes.0.into(),
            npot_modes: defaults.npot_modes.0.into(),
            cube_modes: defaults.cube_modes.0.into(),
            reserved: [0; 8],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_details_init(details: Out<texaddr_details<'static>>) -> u32 {
    guarded(|| {
        let defaults = Description::new("", 0);
        let limits = defaults.lod_limits;
        let budget = defaults.budget;
        details.put(texaddr_details {
            fields: In::NULL,
            field_count: 0,
            lacks: defaults.lacks.bits(),
            border_written: defaults.border_written as u32,
            border_follows_swizzle: defaults.border_follows_swizzle.into(),
            max_lod_bias: defaults.max_lod_bias,
            max_anisotropy: defaults.max_anisotropy.into(),
            unmipped_min_lod: limits.unmipped_min_lod,
            unmipped_max_lod: limits.unmipped_max_lod,
            unmipped_span: limits.unmipped_span.unwrap_or(-1.0),
            within_levels: limits.within_levels.into(),
            least_max_lod: limits.least_max_lod,
            lowers_min_lod: limits.lowers_min_lod.into(),
            raises_max_lod: limits.raises_max_lod.into(),
            nearest_mip_addend: limits.nearest_mip_addend,
            max_instructions: budget.instructions,
            max_alu_ops: budget.alu_ops,
            max_taps: budget.taps,
            max_indirections: budget.indirections,
            reserved: [0; 15],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_gpu_create(
    description: In<'_, texaddr_description<'_>>,
    message: Out<u8>,
    message_size: usize,
    gpu: Out<*mut Gpu>,
) -> u32 {
    texaddr_gpu_create_with_details(description, In::NULL, message, message_size, gpu)
}

#[no_mangle]
extern "C" fn texaddr_gpu_create_with_details(
    description: In<'_, texaddr_description<'_>>,
    details: In<'_, texaddr_details<'_>>,
    mut message: Out<u8>,
    message_size: usize,
    gpu: Out<*mut Gpu>,
) -> u32 {
    guarded(|| {
        let message = message.room(message_size)?;
        gpu.slot()?;
        let mut description = description.get()?.read()?;
        if let Some(details) = details.optional()? {
            description = details.add_to(description)?;
        }
        let built = description.build().inspect_err(|error| {
            let text =
                error.to_string().into_bytes().into_iter().take(message.len().saturating_sub(1));
            fill(message, text.chain([0]));
        });
        gpu.put_new(built?)
    })
}
