// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What a cache of plans in C needs.

use super::border_table::SharedTable;
use super::plan::texaddr_plan;
use super::pointer::{In, Out};
use super::state::{texaddr_sampler_state, texaddr_view};
use super::status::{check_reserved, flags, guarded, member, require, Checked, Fault};
use super::NONE;
use crate::gpu::{Conditions, Gpu};
use crate::lower::{class_of, Binding, Fit};
use crate::state::{Format, Measures, View};

bitflags::bitflags! {
    pub struct PlanFlags: u32 {
        const BORDER_IN_SHADER = 1;
    }
}

#[repr(C)]
pub struct texaddr_measures {
    pub target: u32,
    pub size: [u32; 3],
    pub levels: u32,
    pub border: u32,
    pub min_lod: f32,
    pub max_lod: f32,
    pub reserved: [u32; 2],
}

impl texaddr_measures {
    /// The shape is yet to be checked.
    fn read(&self) -> Checked<Measures> {
        check_reserved(&self.reserved)?;
        let Self { target, size, levels, border, min_lod, max_lod, .. } = *self;
        let shape =
            View { levels, border, ..View::new(member(target)?, Format::RGBA8_UNORM, size) };
        Ok(Measures { shape, min_lod, max_lod })
    }
}

#[repr(C)]
pub struct texaddr_fit {
    pub contents: [u32; 6],
}

impl texaddr_fit {
    fn from(fit: &Fit) -> Self {
        let filters = [fit.min_filter as u8, fit.mag_filter as u8, fit.mip_filter as u8, 0];
        let contents = [
            fit.limits as u32,
            fit.levels as u32,
            fit.lod_floor.to_bits(),
            u32::from_ne_bytes(filters),
            fit.bias.to_bits(),
            fit.conditions.bits(),
        ];
        Self { contents }
    }

    fn read(&self) -> Checked<Fit> {
        let [limits, levels, lod_floor, filters, bias, conditions] = self.contents;
        let [min_filter, mag_filter, mip_filter, _] = filters.to_ne_bytes();
        Ok(Fit {
            limits: member(limits)?,
            levels: member(levels)?,
            lod_floor: f32::from_bits(lod_floor),
            min_filter: member(min_filter)?,
            mag_filter: member(mag_filter)?,
            mip_filter: member(mip_filter)?,
            bias: f32::from_bits(bias),
            conditions: Conditions::from_bits_retain(conditions),
        })
    }
}

#[no_mangle]
extern "C" fn texaddr_measures_class(
    gpu: In<'_, Gpu>,
    measures: In<'_, texaddr_measures>,
    class: Out<u32>,
) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        let measures = measures.get()?.read()?;
        require(measures.shape.is_valid(), Fault::View)?;
        require(gpu.holds_storage_of(&measures.shape), Fault::Unsupported)?;
        class.put(class_of(gpu, &measures))
    })
}

#[no_mangle]
extern "C" fn texaddr_plan_init(
    gpu: In<'_, Gpu>,
    state: In<'_, texaddr_sampler_state>,
    view: In<'_, texaddr_view>,
    usage: u32,
    plan_flags: u32,
    plan: Out<texaddr_plan>,
    fit: Out<texaddr_fit>,
) -> u32 {
    guarded(|| {
        let fit = fit.slot()?;
        let binding = Binding {
            gpu: gpu.get()?,
            state: &state.get()?.read()?,
            view: &view.get()?.read()?,
            usage: flags(usage)?,
        };
        let in_shader = flags::<PlanFlags>(plan_flags)?.contains(PlanFlags::BORDER_IN_SHADER);
        binding.check()?;
        let (made, its_fit) = binding.plan(!in_shader);
        plan.put(texaddr_plan::from(&made))?;
        fit.put(texaddr_fit::from(&its_fit))
    })
}

#[no_mangle]
extern "C" fn texaddr_plan_refit(
    gpu: In<'_, Gpu>,
    fit: In<'_, texaddr_fit>,
    measures: In<'_, texaddr_measures>,
    mut plan: Out<texaddr_plan>,
) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        let fit = fit.get()?.read()?;
        let measures = measures.get()?.read()?;
        // The class has checked the shape. This much keeps any other from overflowing.
        let shape = measures.shape;
        require(shape.levels > 0 && (shape.border == 0 || shape.is_valid()), Fault::View)?;
        let plan = &mut plan.filled(1)?[0];
        let hardware = fit.apply(gpu, &measures, &mut plan.words, &mut plan.uniforms);
        plan.hardware_state.min_lod = hardware.min_lod;
        plan.hardware_state.max_lod = hardware.max_lod;
        plan.hardware_view.size = hardware.shape.size;
        plan.hardware_view.levels = hardware.shape.levels;
        Ok(())
    })
}

#[no_mangle]
extern "C" fn texaddr_plan_take_border_slot(
    gpu: In<'_, Gpu>,
    table: In<'_, SharedTable>,
    mut ticket: Out<u64>,
    mut plan: Out<texaddr_plan>,
) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        let ticket = &mut ticket.filled(1)?[0];
        let plan = &mut plan.filled(1)?[0];
        require(plan.words.needs_border_slot() && plan.border_slot == NONE, Fault::Argument)?;
        plan.border_slot = table.get()?.with(|table| {
            if let Some(slot) = table.take_again(*ticket) {
                return Ok(slot);
            }
            require(table.serves(gpu), Fault::Argument)?;
            let entry =
                gpu.border_entry(plan.hardware_state.border_color, &plan.hardware_view.read()?);
            let slot = entry.and_then(|entry| table.take(&entry)).ok_or(Fault::TableFull)?;
            *ticket = table.ticket(slot);
            Ok(slot)
        })?;
        gpu.point_at_slot(&mut plan.words, plan.border_slot);
        Ok(())
    })
}
