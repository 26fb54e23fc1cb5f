//! The whole road: plan, register words, lowered program, and the model reading those words.

use std::collections::hash_map::{Entry, HashMap};

use crate::gpu::{BorderStorage, BorderTable, Datapath, Gpu};
use crate::lower::{Approximation, Key, LookupKind, Plan, Program, Sampler};
use crate::model::{TextureUnit, Trace};
use crate::state::{Color, Image, Lod, Lookup, Result, SamplerState, Target, Texture, View};
use crate::tile;

/// A sampler state and a texture on one GPU.
#[derive(Debug)]
pub struct Road<'a> {
    pub(super) gpu: &'a Gpu,
    pub(super) state: SamplerState,
    pub(super) texture: Texture<'a>,
    datapath: Option<Datapath>,
    /// What the hardware is given in place of a bordered texture.
    storage: Option<Image>,
}

/// The road made ready for one kind of lookup.
#[derive(Debug)]
pub struct Stage<'a> {
    plan: Plan,
    program: Program,
    pub(super) unit: TextureUnit<'a>,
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
}

/// How many kinds of lookup are kept ready at once.
const MOST_STAGES: usize = 256;

impl<'a> Road<'a> {
    /// Without a `datapath` the GPU's own is used.
    pub fn new(
        gpu: &'a Gpu,
        state: &SamplerState,
        texture: &Texture<'a>,
        datapath: Option<Datapath>,
    ) -> Result<Self> {
        let storage = (texture.view().border > 0).then(|| tile::lay_out(texture)).transpose()?;
        Ok(Self { gpu, state: *state, texture: *texture, datapath, storage })
    }

    fn plan(&self, kind: &LookupKind, table: Option<&mut BorderTable<'_>>) -> Result<Plan> {
        Sampler::bind_state(self.gpu, &self.state, self.texture.view(), kind.usage(), table)
    }

    /// Plans, encodes and lowers for one kind of lookup.
    pub fn stage(&self, kind: &LookupKind) -> Result<Stage<'_>> {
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
            _ => self.plan(kind, None)?,
        };
        self.stage_for(plan, kind, &memory)
    }

    /// The same for a plan that the caller has made, with the border table that it points into.
    pub fn stage_for(
        &self,
        plan: Plan,
        kind: &LookupKind,
        border_memory: &[u8],
    ) -> Result<Stage<'_>> {
        let bound = self
            .storage
            .as_ref()
            .map_or(self.texture, Image::texture)
            .viewed_as(plan.hardware_view)?;
        let unit = TextureUnit::new(self.gpu, &plan.words, border_memory, &bound, self.datapath)?;
        let program = Program::new(self.gpu, plan.key, kind)?;
        if !self.gpu.shader_ops().contains(program.shader_ops()) {
            return Err(crate::state::Error::unsupported(format!(
                "the program needs operations that {} lacks",
                self.gpu.name()
            )));
        }
        Ok(Stage { plan, program, unit, view: *self.texture.view() })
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
                Lod::Implicit { ddx: self.gradient_for(lookup, lod), ddy: [0.0; 3], bias: 0.0 }
            }
            Lod::Gradients { ddx, ddy } => Lod::Implicit { ddx, ddy, bias: 0.0 },
            implicit => implicit,
        }))
    }

    fn gradient_for(&self, lookup: &Lookup, lod: f32) -> [f32; 3] {
        let (view, texels) =
            (self.texture.view(), crate::state::number::limit(lod, -40.0, 40.0).exp2());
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

    /// Takes each lookup down the road, and gives `visit` the stage that served it.
    pub(super) fn visit(
        &self,
        lookups: &[Lookup],
        mut visit: impl FnMut(&Lookup, &Stage<'_>, Color),
    ) -> Result<()> {
        let (view, mut stages) = (self.texture.view(), HashMap::new());
        for run in lookups.chunk_by(|a, b| LookupKind::of(a, view) == LookupKind::of(b, view)) {
            if stages.len() == MOST_STAGES {
                stages.clear();
            }
            let first = self.adapt(&run[0])?;
            let kind = LookupKind::of(&first, view);
            let stage = match stages.entry(kind) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(free) => free.insert(self.stage(&kind)?),
            };
            if let Some(colors) = stage.sample_as_batch(run)? {
                run.iter().zip(colors).for_each(|(lookup, color)| visit(lookup, stage, color));
                continue;
            }
            let unchanged = kind == LookupKind::of(&run[0], view);
            for lookup in run {
                visit(
                    lookup,
                    stage,
                    stage.sample(&if unchanged { *lookup } else { self.adapt(lookup)? })?,
                );
            }
        }
        Ok(())
    }

    /// The results of any lookups, each planned for its own kind.
    pub fn sample(&self, lookups: &[Lookup]) -> Result<Vec<Outcome>> {
        let mut outcomes = Vec::with_capacity(lookups.len());
        self.visit(lookups, |_, stage, color| {
            outcomes.push(Outcome { color, approximation: stage.plan.approximation })
        })?;
        Ok(outcomes)
    }
}

impl Stage<'_> {
    /// The plan.
    pub const fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The program.
    pub const fn program(&self) -> &Program {
        &self.program
    }

    /// The result of a lookup of this stage's kind.
    pub fn sample(&self, lookup: &Lookup) -> Result<Color> {
        self.run(lookup, |_| {})
    }

    /// The trace of each tap that the lookup makes.
    pub fn trace(&self, lookup: &Lookup) -> Result<Vec<Trace>> {
        let mut traces = Vec::new();
        self.run(lookup, |trace| traces.push(*trace))?;
        Ok(traces)
    }

    fn run(&self, lookup: &Lookup, mut observe: impl FnMut(&Trace)) -> Result<Color> {
        let color = self.program.run(&self.plan.uniforms, lookup, |tap| {
            self.unit.trace(tap).inspect(&mut observe).map(|trace| trace.result)
        })?;
        let kind = self.program.kind();
        Ok(if kind.compare && kind.gather.is_none() {
            self.view.present_comparison(color.floats()[0])
        } else {
            color
        })
    }

    /// The results from the vector path, where the program is nothing but one plain tap.
    fn sample_as_batch(&self, lookups: &[Lookup]) -> Result<Option<Vec<Color>>> {
        let plain =
            LookupKind { lod: crate::lower::LodSource::Explicit, ..LookupKind::new(Target::D2) };
        if self.plan.key != Key::NONE || *self.program.kind() != plain || !self.unit.is_vectorized()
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
