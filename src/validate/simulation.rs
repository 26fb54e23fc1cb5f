// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! A sampler from end to end: plan, register words, lowered program, and the model reading those words.

use std::collections::hash_map::{Entry, HashMap};
use std::sync::{Mutex, PoisonError};

use crate::gpu::{BorderStorage, BorderTable, Datapath, Features, Gpu, ShaderOps};
use crate::lower::{Approximation, Binding, Key, LookupKind, Plan, Program, ShaderCore, Usage};
use crate::model::{Evidence, TextureUnit, Trace};
use crate::state::number::{from_small_float, limit, to_small_float};
use crate::state::{
    Color, Image, Lod, Lookup, Options, Result, SamplerState, Swizzle, Target, Texture, View,
};
use crate::tile;

/// A sampler state and a texture on one GPU.
///
/// ```
/// # use texaddr::{gpu::Gpu, state::*, validate::Simulation};
/// let state = SamplerState::new(WrapMode::Clamp, Filter::Linear);
/// let view = View::new(Target::D2, "r32_float".parse()?, [2, 1, 1]);
/// let image = Image::from_numbers(view, &[[1.0, 3.0]])?;
/// let simulation = Simulation::new(Gpu::named("gles3")?, &state, &image.texture(), None)?;
/// // Past the edge, `clamp` is half the last texel and half the black border.
/// let samples = simulation.sample(&[Lookup::at(&[5.0, 0.5])])?;
/// assert_eq!(samples[0].color.floats()[0], 1.5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Simulation<'a> {
    pub(super) gpu: &'a Gpu,
    pub(super) state: SamplerState,
    pub(super) texture: Texture<'a>,
    datapath: Option<Datapath>,
    reused: Reused,
}

/// What a simulation can take over from one of the same texture on another GPU.
#[derive(Debug, Default)]
pub(super) struct Reused {
    /// What the hardware is given in place of a bordered texture.
    storage: Option<Image>,
    programs: Mutex<HashMap<(ShaderCore, Key, LookupKind), Program>>,
}

/// The plan, the program and the texture unit for one kind of lookup.
#[derive(Debug)]
pub struct Pipeline<'a> {
    plan: Plan,
    program: Program,
    pub(super) unit: TextureUnit<'a>,
    /// Its swizzle spreads the result of a comparison.
    view: View,
}

/// The result of one lookup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// What the shader gets.
    pub color: Color,
    /// Why that may not be the specified result.
    pub approximation: Option<Approximation>,
    /// What the result's bits rest on.
    pub evidence: Evidence,
}

/// Fewer lookups than this are quicker one by one.
const LEAST_BATCH: usize = 16;

/// How many kinds of lookup are kept ready at once.
const MOST_PIPELINES: usize = 256;

impl<'a> Simulation<'a> {
    /// Without a `datapath` the GPU's own is used.
    pub fn new(
        gpu: &'a Gpu,
        state: &SamplerState,
        texture: &Texture<'a>,
        datapath: Option<Datapath>,
    ) -> Result<Self> {
        Self::reusing(gpu, state, texture, datapath, Reused::default())
    }

    pub(super) fn reusing(
        gpu: &'a Gpu,
        state: &SamplerState,
        texture: &Texture<'a>,
        datapath: Option<Datapath>,
        mut reused: Reused,
    ) -> Result<Self> {
        if texture.view().border > 0 && reused.storage.is_none() {
            reused.storage = Some(tile::lay_out(texture)?);
        }
        Ok(Self { gpu, state: *state, texture: *texture, datapath, reused })
    }

    pub(super) fn into_reused(self) -> Reused {
        self.reused
    }

    fn program(&self, key: Key, kind: &LookupKind) -> Result<Program> {
        let mut programs = self.reused.programs.lock().unwrap_or_else(PoisonError::into_inner);
        if programs.len() == MOST_PIPELINES {
            programs.clear();
        }
        let mut core = ShaderCore::of(&self.gpu.spec);
        core.ties_go_to_x = self.datapath.unwrap_or(self.gpu.datapath()).ties_go_to_x();
        Ok(match programs.entry((core, key, *kind)) {
            Entry::Occupied(known) => known.get().clone(),
            Entry::Vacant(free) => free.insert(Program::generate(&core, key, kind)?).clone(),
        })
    }

    fn plan(&self, kind: &LookupKind, table: Option<&mut BorderTable<'_>>) -> Result<Plan> {
        let view = self.texture.view();
        let binding = Binding { gpu: self.gpu, state: &self.state, view, usage: kind.usage() };
        if !self.needs_driver(binding) {
            return Ok(binding.bind(table)?);
        }
        // The model has no driver, so the whole plan stands in for the driver's own lowering.
        let options = self.state.options - Options::WRAPPING_ONLY;
        let plan =
            Binding { state: &SamplerState { options, ..self.state }, ..binding }.bind(table)?;
        let is_blind = plan.approximation == Some(Approximation::NoExplicitLod);
        let approximation = Some(Approximation::LeftToDriver).filter(|_| !is_blind);
        Ok(Plan { approximation: approximation.or(plan.approximation), ..plan })
    }

    /// Whether a plan leaves the driver an instruction that the texture unit does not have.
    fn needs_driver(&self, binding: Binding<'_>) -> bool {
        if !self.state.options.contains(Options::WRAPPING_ONLY) {
            return false;
        }
        let usage = binding.usage;
        let (plan, _) = binding.plan(true);
        let core = ShaderCore::of(&self.gpu.spec);
        let ops = core.ops_for(usage);
        let lacks_instruction = !ops.contains(usage.lod_ops())
            || usage.contains(Usage::GATHER) && !ops.contains(ShaderOps::GATHER)
            || usage.contains(Usage::OFFSET) && !core.takes_offsets(usage)
            || usage.contains(Usage::COMPARE) && plan.missing.contains(Features::COMPARE)
            || plan.missing.contains(Features::TEXEL_COORDS);
        plan.approximation == Some(Approximation::LeftToDriver) && lacks_instruction
    }

    /// Plans, encodes and lowers for one kind of lookup.
    pub fn pipeline(&self, kind: &LookupKind) -> Result<Pipeline<'_>> {
        let mut memory = Vec::new();
        let plan = match self.gpu.border_storage() {
            BorderStorage::Table { entry_bytes, slots } => {
                // Not slot 0, so that the words' index is put to use.
                let first_slot = u32::from(slots > 1);
                memory.resize(((first_slot + 1) * entry_bytes) as usize, 0);
                self.plan(
                    kind,
                    Some(&mut BorderTable::new(
                        self.gpu,
                        &mut memory[(first_slot * entry_bytes) as usize..],
                        first_slot,
                    )?),
                )?
            }
            _ => {
                let plan = self.plan(kind, None)?;
                let entry =
                    self.gpu.border_entry(plan.hardware_state.border_color, &plan.hardware_view);
                memory.extend(
                    entry.iter().flat_map(|entry| entry.iter()).flat_map(|word| word.to_le_bytes()),
                );
                plan
            }
        };
        self.pipeline_for(plan, kind, &memory)
    }

    /// The same for a plan that the caller has made, with the border table that it points into.
    pub fn pipeline_for(
        &self,
        plan: Plan,
        kind: &LookupKind,
        border_memory: &[u8],
    ) -> Result<Pipeline<'_>> {
        let bound = self
            .reused
            .storage
            .as_ref()
            .map_or(self.texture, Image::texture)
            .viewed_as(plan.hardware_view)?;
        let unit = TextureUnit::new(self.gpu, &plan.words, border_memory, &bound, self.datapath)?
            .with_outside_state(&plan.hardware_state);
        let unit = if kind.fragment { unit } else { unit.in_vertex_stage() };
        let program = self.program(plan.key, kind)?;
        if !unit.shader_ops().contains(program.shader_ops()) {
            return Err(crate::state::Error::unsupported(format!(
                "the program needs operations that {} lacks",
                self.gpu.name()
            )));
        }
        let mut view = *self.texture.view();
        if view.is_incomplete_under(&self.state) {
            view.swizzle = Swizzle::IDENTITY;
        }
        Ok(Pipeline { plan, program, unit, view })
    }

    /// The lookup as this GPU can make it. A LOD or gradients that it cannot be given exactly are
    /// taken to come from the pixel's neighbours instead.
    pub fn adapt(&self, lookup: &Lookup) -> Result<Lookup> {
        let view = self.texture.view();
        lookup.check(&self.state, view)?;
        if self.plan(&LookupKind::of(lookup, view), None)?.approximation
            != Some(Approximation::NoExplicitLod)
        {
            return Ok(*lookup);
        }
        Ok(lookup.with_lod(match lookup.lod {
            Lod::Explicit(lod) => {
                // Equal gradients make no footprint anisotropic.
                let gradient = self.gradient_for(lookup, lod);
                Lod::Implicit { ddx: gradient, ddy: gradient, bias: 0.0 }
            }
            Lod::Gradients { ddx, ddy } => Lod::Implicit { ddx, ddy, bias: 0.0 },
            implicit => implicit,
        }))
    }

    fn gradient_for(&self, lookup: &Lookup, lod: f32) -> [f32; 3] {
        let view = self.texture.view();
        let texels = limit(lod, -40.0, 40.0).exp2();
        let step = if view.takes_texel_coords(&self.state) {
            texels
        } else {
            texels / view.size[0] as f32
        };
        let [x, y, z, _] = lookup.coord.map(f32::abs);
        match view.target.is_cube() {
            false => [step, 0.0, 0.0],
            true if x > y && x > z => [0.0, 2.0 * x * step, 0.0],
            true => [2.0 * y.max(z) * step, 0.0, 0.0],
        }
    }

    /// Makes each lookup, and gives `visit` the pipeline that served it.
    pub(super) fn visit(
        &self,
        lookups: &[Lookup],
        mut visit: impl FnMut(&Lookup, &Pipeline<'_>, Color),
    ) -> Result<()> {
        let view = self.texture.view();
        let mut pipelines = HashMap::new();
        for run in lookups.chunk_by(|a, b| LookupKind::of(a, view) == LookupKind::of(b, view)) {
            if pipelines.len() == MOST_PIPELINES {
                pipelines.clear();
            }
            let first = self.adapt(&run[0])?;
            let kind = LookupKind::of(&first, view);
            let pipeline = match pipelines.entry(kind) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(free) => free.insert(self.pipeline(&kind)?),
            };
            if let Some(colors) = pipeline.sample_as_batch(run)? {
                run.iter().zip(colors).for_each(|(lookup, color)| visit(lookup, pipeline, color));
                continue;
            }
            let unchanged = kind == LookupKind::of(&run[0], view);
            for lookup in run {
                visit(
                    lookup,
                    pipeline,
                    pipeline.sample(&if unchanged { *lookup } else { self.adapt(lookup)? })?,
                );
            }
        }
        Ok(())
    }

    /// The results of any lookups, each planned for its own kind.
    pub fn sample(&self, lookups: &[Lookup]) -> Result<Vec<Outcome>> {
        let mut outcomes = Vec::with_capacity(lookups.len());
        self.visit(lookups, |lookup, pipeline, color| {
            outcomes.push(Outcome {
                color,
                approximation: pipeline.plan.approximation,
                evidence: pipeline.evidence(lookup),
            })
        })?;
        Ok(outcomes)
    }
}

impl Pipeline<'_> {
    /// The plan.
    pub const fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The program.
    pub const fn program(&self) -> &Program {
        &self.program
    }

    /// The result of a lookup of this pipeline's kind.
    pub fn sample(&self, lookup: &Lookup) -> Result<Color> {
        self.run(lookup, |tap| self.unit.sample(tap))
    }

    /// What the bits of that result rest on. No shader arithmetic has been recorded.
    pub fn evidence(&self, lookup: &Lookup) -> Evidence {
        if self.plan.key == Key::NONE {
            self.unit.evidence(lookup)
        } else {
            Evidence::Specification
        }
    }

    /// The trace of each tap that the lookup makes.
    pub fn trace(&self, lookup: &Lookup) -> Result<Vec<Trace>> {
        let mut traces = Vec::new();
        self.run(lookup, |tap| {
            let trace = self.unit.trace(tap)?;
            traces.push(trace);
            Ok(trace.result)
        })?;
        Ok(traces)
    }

    fn run(
        &self,
        lookup: &Lookup,
        take_tap: impl FnMut(&Lookup) -> Result<Color>,
    ) -> Result<Color> {
        let round = match self.plan.approximation {
            Some(Approximation::CoarseShader) => {
                |value| from_small_float(to_small_float(value, 16), 16)
            }
            _ => |value| value,
        };
        let color = self.program.run_rounding(&self.plan.uniforms, lookup, round, take_tap)?;
        let kind = self.program.kind();
        Ok(if kind.compare && kind.gather.is_none() {
            self.view.present_comparison(color.floats()[0])
        } else {
            color
        })
    }

    /// The results from the vector path, where the program is nothing but one tap at an explicit LOD.
    fn sample_as_batch(&self, lookups: &[Lookup]) -> Result<Option<Vec<Color>>> {
        let batchable =
            LookupKind { lod: crate::lower::LodSource::Explicit, ..LookupKind::new(Target::D2) };
        if self.plan.key != Key::NONE
            || *self.program.kind() != batchable
            || lookups.len() < LEAST_BATCH
            || !self.unit.is_vectorized()
        {
            return Ok(None);
        }
        let column = |value: fn(&Lookup) -> f32| lookups.iter().map(value).collect::<Vec<_>>();
        let lods = column(|lookup| if let Lod::Explicit(lod) = lookup.lod { lod } else { 0.0 });
        let mut colors = vec![Color::default(); lookups.len()];
        self.unit.sample_batch(
            &column(|lookup| lookup.coord[0]),
            &column(|lookup| lookup.coord[1]),
            Some(&lods),
            &mut colors,
        )?;
        Ok(Some(colors))
    }
}
