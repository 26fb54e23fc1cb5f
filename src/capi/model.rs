// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The texture unit, the simulation and the reference in C.

use super::lookup::texaddr_lookup;
use super::plan::texaddr_plan;
use super::pointer::{fill, In, Out, Owned};
use super::state::{texaddr_sampler_state, texaddr_texture};
use super::status::{guarded, optional_member, Checked, Fault};
use super::words::descriptor;
use super::NONE;
use crate::gpu::Gpu;
use crate::lower::{Program, Uniforms};
use crate::model::{AxisTrace, LevelTrace, TapTrace, TextureUnit, Trace};
use crate::state::Color;
use crate::validate::Simulation;

#[repr(C)]
pub struct texaddr_axis_trace {
    pub fixed: i64,
    pub fraction_bits: u32,
    pub fraction: u32,
    pub taps: [i32; 2],
    pub reserved: [u32; 2],
}

#[repr(C)]
pub struct texaddr_tap_trace {
    pub position: [i32; 3],
    pub kind: u32,
    pub weight: u64,
    pub value: [i64; 4],
    pub reserved: [u32; 2],
}

#[repr(C)]
pub struct texaddr_level_trace {
    pub level: u32,
    pub share: u32,
    pub axis_count: u32,
    pub tap_count: u32,
    pub axes: [texaddr_axis_trace; 3],
    pub taps: [texaddr_tap_trace; 8],
    pub reserved: [u32; 4],
}

#[repr(C)]
pub struct texaddr_trace {
    pub lod: i32,
    pub minifies: u32,
    pub weight_bits: u32,
    pub level_count: u32,
    pub levels: [texaddr_level_trace; 2],
    pub sums: [f64; 4],
    pub result: Color,
    pub reserved: [u32; 8],
}

/// The items, and then defaults.
fn filled<T: Copy + Default, const N: usize>(items: &[T]) -> [T; N] {
    std::array::from_fn(|index| items.get(index).copied().unwrap_or_default())
}

impl texaddr_trace {
    fn of(trace: &Trace) -> Self {
        let axis = |AxisTrace { fixed, fraction_bits, fraction, taps }| texaddr_axis_trace {
            fixed,
            fraction_bits,
            fraction,
            taps,
            reserved: [0; 2],
        };
        let tap = |TapTrace { position, kind, weight, value }| texaddr_tap_trace {
            position,
            kind: kind as u32,
            weight,
            value,
            reserved: [0; 2],
        };
        let level = |level: LevelTrace| texaddr_level_trace {
            level: level.level,
            share: level.share,
            axis_count: level.axes().len() as u32,
            tap_count: level.taps().len() as u32,
            axes: filled(level.axes()).map(axis),
            taps: filled(level.taps()).map(tap),
            reserved: [0; 4],
        };
        Self {
            lod: trace.lod,
            minifies: trace.minifies.into(),
            weight_bits: trace.weight_bits,
            level_count: trace.levels().len() as u32,
            levels: filled(trace.levels()).map(level),
            sums: trace.sums,
            result: trace.result,
            reserved: [0; 8],
        }
    }
}

/// `'unit` is the caller's promise that the GPU and the texels outlive the unit.
#[no_mangle]
extern "C" fn texaddr_unit_create<'unit>(
    gpu: In<'unit, Gpu>,
    words: In<'_, u32>,
    count: usize,
    border_memory: In<'_, u8>,
    border_size: usize,
    texture: In<'_, texaddr_texture<'unit>>,
    datapath: u32,
    unit: Out<*mut TextureUnit<'unit>>,
) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        let datapath = optional_member(datapath)?;
        unit.put_new(TextureUnit::reading(
            gpu,
            descriptor(gpu, words, count)?,
            border_memory.in_parts(border_size)?,
            &texture.get()?.read()?,
            datapath,
        )?)
    })
}

#[no_mangle]
extern "C" fn texaddr_unit_create_for_plan<'unit>(
    gpu: In<'unit, Gpu>,
    plan: In<'_, texaddr_plan>,
    border_memory: In<'_, u8>,
    border_size: usize,
    texture: In<'_, texaddr_texture<'unit>>,
    datapath: u32,
    unit: Out<*mut TextureUnit<'unit>>,
) -> u32 {
    guarded(|| {
        let plan = plan.get()?;
        let datapath = optional_member(datapath)?;
        let words = plan.words.words.get(..plan.words.count as usize).ok_or(Fault::Length)?;
        let made = TextureUnit::reading(
            gpu.get()?,
            words,
            border_memory.in_parts(border_size)?,
            &texture.get()?.read()?,
            datapath,
        )?;
        unit.put_new(made.with_outside_state(&plan.hardware_state.read()?))
    })
}

#[no_mangle]
extern "C" fn texaddr_unit_destroy(unit: Owned<TextureUnit<'_>>) {
    unit.free();
}

#[no_mangle]
extern "C" fn texaddr_unit_sample(
    unit: In<'_, TextureUnit<'_>>,
    lookup: In<'_, texaddr_lookup>,
    result: Out<Color>,
) -> u32 {
    guarded(|| result.put(unit.get()?.sample(&lookup.get()?.read()?)?))
}

#[no_mangle]
extern "C" fn texaddr_unit_trace(
    unit: In<'_, TextureUnit<'_>>,
    lookup: In<'_, texaddr_lookup>,
    trace: Out<texaddr_trace>,
) -> u32 {
    guarded(|| trace.put(texaddr_trace::of(&unit.get()?.trace(&lookup.get()?.read()?)?)))
}

#[no_mangle]
extern "C" fn texaddr_unit_sample_batch(
    unit: In<'_, TextureUnit<'_>>,
    s: In<'_, f32>,
    t: In<'_, f32>,
    lods: In<'_, f32>,
    count: usize,
    mut results: Out<Color>,
) -> u32 {
    guarded(|| {
        let results = results.room(count)?;
        let unit = unit.get()?;
        let s = s.slice(count)?;
        let t = t.slice(count)?;
        let lods = lods.optional_slice(count)?;
        // The caller's memory may be uninitialised, so the results pass through ours.
        let mut colors = [Color::default(); 256];
        for start in (0..count.max(1)).step_by(colors.len()) {
            let part = start..count.min(start + colors.len());
            let colors = &mut colors[..part.len()];
            unit.sample_batch(
                &s[part.clone()],
                &t[part.clone()],
                lods.map(|lods| &lods[part.clone()]),
                colors,
            )?;
            fill(&mut results[part], colors.iter().copied());
        }
        Ok(())
    })
}

#[no_mangle]
extern "C" fn texaddr_program_run(
    program: In<'_, Program>,
    uniforms: In<'_, Uniforms>,
    unit: In<'_, TextureUnit<'_>>,
    lookup: In<'_, texaddr_lookup>,
    result: Out<Color>,
) -> u32 {
    guarded(|| {
        let unit = unit.get()?;
        result.put(
            program.get()?.run(uniforms.get()?, &lookup.get()?.read()?, |tap| unit.sample(tap))?,
        )
    })
}

#[no_mangle]
extern "C" fn texaddr_sample(
    gpu: In<'_, Gpu>,
    state: In<'_, texaddr_sampler_state>,
    texture: In<'_, texaddr_texture<'_>>,
    datapath: u32,
    lookups: In<'_, texaddr_lookup>,
    count: usize,
    results: Out<Color>,
    approximation: Out<u32>,
) -> u32 {
    guarded(|| {
        let approximation = approximation.slot()?;
        let simulation = Simulation::new(
            gpu.get()?,
            &state.get()?.read()?,
            &texture.get()?.read()?,
            optional_member(datapath)?,
        )?;
        let outcomes = simulation.sample(
            &lookups.slice(count)?.iter().map(texaddr_lookup::read).collect::<Checked<Vec<_>>>()?,
        )?;
        results
            .put_all(count, &outcomes.iter().map(|outcome| outcome.color).collect::<Vec<_>>())?;
        approximation.put(
            outcomes
                .iter()
                .find_map(|outcome| outcome.approximation)
                .map_or(NONE, |why| why as u32),
        )
    })
}

#[no_mangle]
extern "C" fn texaddr_reference_sample(
    state: In<'_, texaddr_sampler_state>,
    texture: In<'_, texaddr_texture<'_>>,
    lookup: In<'_, texaddr_lookup>,
    result: Out<Color>,
) -> u32 {
    guarded(|| {
        result.put(crate::reference::sample(
            &state.get()?.read()?,
            &texture.get()?.read()?,
            &lookup.get()?.read()?,
        )?)
    })
}
