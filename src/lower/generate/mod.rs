// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Writes the program for a key: divide by q, add the offset at the level's own scale, and only
//! then wrap. The LOD comes from the coordinate before it is folded.

mod axis;
mod coverage;
mod cube;
mod direct;
mod from_data;
mod lod;
mod per_level;
mod steer;
mod texel;

use super::uniforms::Component;
use std::array::from_fn;

use self::cube::Face;
use super::builder::{Builder, Expr};
use super::key::{Comparing, Faces, Method, Recipe, Traits, Units};
use super::step::Step;
use super::ShaderCore;
use super::{
    Instruction, Key, LodSource, LookupKind, Offset, Opcode, Program, Refusal, ResultType, Type,
};
use crate::gpu::{Gpu, ShaderOps};
use crate::state::{MipFilter, Result, Target};

impl Program {
    /// The code for one texture instruction under a plan's key. The plan's usage must have
    /// included [`LookupKind::usage`].
    pub fn new(gpu: &Gpu, key: Key, kind: &LookupKind) -> Result<Self> {
        Ok(Self::generate(&ShaderCore::of(&gpu.spec), key, kind)?)
    }

    /// The instruction as it is, whatever the GPU lacks. That is what a driver compiles where a plan
    /// has [left](super::Approximation::LeftToDriver) it everything, and so has no key.
    pub fn unchanged(gpu: &Gpu, kind: &LookupKind) -> Result<Self> {
        kind.check()?;
        let recipe = Recipe { traits: Traits::DRIVER_COMPILES, ..Recipe::default() };
        Ok(Self::from_recipe(&ShaderCore::of(&gpu.spec), recipe, kind)?)
    }

    /// As [`Program::new`], with errors that need no memory.
    pub(crate) fn generate(
        core: &ShaderCore,
        key: Key,
        kind: &LookupKind,
    ) -> std::result::Result<Self, Refusal> {
        let recipe =
            Recipe::unpack(key).ok_or(Refusal::Invalid("this is not a key that a plan gave"))?;
        if let Some(problem) = kind.problem().or_else(|| mismatch(core, &recipe, kind)) {
            return Err(Refusal::Invalid(problem));
        }
        Self::from_recipe(core, recipe, kind)
    }

    fn from_recipe(
        core: &ShaderCore,
        recipe: Recipe,
        kind: &LookupKind,
    ) -> std::result::Result<Self, Refusal> {
        let builder = Builder::new().ok_or(Refusal::Memory)?;
        let generator = Generator::new(&builder, core, recipe, *kind);
        let result = match recipe.method {
            _ if kind.query_lod => generator.lod_query(),
            Method::Direct | Method::FromData => generator.direct(),
            Method::PerLevel => generator.per_level(),
            Method::Incomplete => generator.incomplete(),
        };
        let result = if kind.swizzled { generator.swizzled(result) } else { result };
        let scaled_rect = kind.target == Target::Rect && recipe.units == Units::ScaledTexels;
        let tap_target = if scaled_rect { Target::D2 } else { kind.target };
        builder.finish(result, *kind, tap_target, core).ok_or(Refusal::Memory)
    }
}

/// Why the plan behind a recipe did not allow for a lookup.
fn mismatch(core: &ShaderCore, recipe: &Recipe, kind: &LookupKind) -> Option<&'static str> {
    let direct = recipe.method == Method::Direct;
    let takes_offset = recipe.has(Traits::ADDS_OFFSET)
        || !recipe.moves_coordinates() && core.takes_offsets(kind.usage());
    let takes_gather = if direct {
        core.ops.contains(ShaderOps::GATHER)
            && !recipe.has_steps()
            && !recipe.has(Traits::ADDS_OFFSET)
            && !matches!(recipe.comparing, Comparing::Everything(_))
    } else {
        !recipe.steps.iter().any(|step| matches!(step, Step::OverBorder(_)))
    };
    let compares = core.compares || recipe.has(Traits::DRIVER_COMPILES);
    let compared = match recipe.comparing {
        Comparing::Nothing => compares && !recipe.blends_any_border(),
        Comparing::Border(_) => compares,
        Comparing::Everything(_) | Comparing::Skipped => true,
    };
    let suits_target = match kind.target.is_cube() {
        false => recipe.faces == Faces::Hardware,
        true if recipe.units != Units::Normalized => false,
        true if direct => !recipe.moves_coordinates() && !recipe.has(Traits::ADDS_OFFSET),
        true => recipe.faces != Faces::Hardware,
    };
    let filters =
        recipe.any_linear() || recipe.mip == Some(MipFilter::Linear) || recipe.reduction.is_some();
    Some(
        if kind.query_lod && (recipe.query.is_none() || !core.ops.contains(ShaderOps::DERIVATIVES))
        {
            "the plan behind this key leaves LOD queries to the hardware"
        } else if recipe.method == Method::Incomplete {
            return None;
        } else if recipe.method == Method::FromData {
            return from_data::mismatch(core, kind);
        } else if kind.offset != Offset::None && direct && !takes_offset {
            "the plan behind this key was not made for such offsets"
        } else if kind.gather.is_some() && !takes_gather {
            "the plan behind this key was not made for gathers"
        } else if kind.compare && !compared {
            "the plan behind this key was not made for comparisons"
        } else if kind.result != ResultType::Float && filters {
            "the plan behind this key was not made for integer textures"
        } else if !suits_target {
            "the plan behind this key was not made for this target"
        } else {
            return None;
        },
    )
}

/// A value for each spatial coordinate. Those that the target lacks are never read.
type Coords<'b> = [Expr<'b>; 3];

/// How a tap gets its LOD.
#[derive(Clone, Copy)]
enum TapLod<'b> {
    Implicit,
    Bias(Expr<'b>),
    Explicit(Expr<'b>),
    Gradients([Coords<'b>; 2]),
    Gather,
}

struct Generator<'b> {
    builder: &'b Builder,
    core: &'b ShaderCore,
    ops: ShaderOps,
    recipe: Recipe,
    /// The recipe is the most that may be needed, and switches in the uniforms say what is.
    reads_switches: bool,
    kind: LookupKind,
    /// The coordinates after projection, without the layer.
    coords: Coords<'b>,
    /// The face that they point at, on a cube.
    face: Option<Face<'b>>,
    reference: Option<Expr<'b>>,
}

impl<'b> Generator<'b> {
    fn new(builder: &'b Builder, core: &'b ShaderCore, recipe: Recipe, kind: LookupKind) -> Self {
        let divisor = if kind.projective {
            builder.source(Opcode::Projector, 0)
        } else {
            builder.constant(1.0)
        };
        let coords = from_fn(|axis| {
            (builder.source(Opcode::Coord, axis) / divisor).named_on("projected", axis)
        });
        let reference = kind
            .compare
            .then(|| (builder.source(Opcode::Reference, 0) / divisor).named("projected_reference"));
        let reads_switches = recipe.method == Method::FromData;
        let mut ops = core.ops_for(kind.usage());
        if recipe.has(Traits::DRIVER_COMPILES) {
            ops |= kind.usage().lod_ops();
        }
        Self {
            builder,
            core,
            ops,
            recipe: if reads_switches { from_data::widest_recipe(core, &kind) } else { recipe },
            reads_switches,
            kind,
            coords,
            face: kind.target.is_cube().then(|| Face::of(coords, core.ties_go_to_x)),
            reference,
        }
    }

    fn has(&self, ops: ShaderOps) -> bool {
        self.ops.contains(ops)
    }

    fn is_coarse(&self) -> bool {
        self.kind.fragment && !self.core.is_precise
    }

    fn axes(&self) -> usize {
        self.kind.target.axes()
    }

    fn number(&self, value: f32) -> Expr<'b> {
        self.builder.constant(value)
    }

    fn size(&self, axis: usize) -> Expr<'b> {
        self.builder.uniform(Component::Size(axis))
    }

    /// The coordinate of the image's far edge.
    fn extent(&self, axis: usize) -> Expr<'b> {
        if self.recipe.units == Units::Normalized {
            self.number(1.0)
        } else {
            self.size(axis)
        }
    }

    /// Coordinates or gradients in the units that the hardware takes.
    fn for_hardware(&self, values: Coords<'b>) -> Coords<'b> {
        let scaled = self.recipe.units == Units::ScaledTexels;
        from_fn(|axis| if scaled { values[axis] / self.size(axis) } else { values[axis] })
    }

    /// The lookup's offset in texels. `which` picks one of a gather's four.
    fn offset(&self, axis: usize, which: usize) -> Expr<'b> {
        match self.kind.offset {
            Offset::Variable => self.builder.source(Opcode::Offset, axis),
            Offset::Constant(offset) => self.number(offset[axis] as f32),
            Offset::Four(four) => {
                self.number(four[which].get(axis).map_or(0.0, |&texels| texels as f32))
            }
            Offset::None => self.number(0.0),
        }
    }

    /// The source of the LOD, with that of other stages made explicit.
    fn lod_source(&self) -> LodSource {
        if self.kind.lod == LodSource::Implicit && !self.kind.fragment {
            LodSource::Explicit
        } else {
            self.kind.lod
        }
    }

    /// The lookup's LOD or bias, or 0 if it has neither.
    fn lod_operand(&self) -> Expr<'b> {
        match self.kind.lod {
            LodSource::Bias | LodSource::Explicit => self.builder.source(Opcode::Lod, 0),
            _ => self.number(0.0),
        }
    }

    /// One texture instruction. The layer and any hardware comparison are added here.
    fn tap(&self, coords: Coords<'b>, lod: TapLod<'b>) -> Expr<'b> {
        let mut args = [None; Instruction::MAX_ARGS];
        let count = self.kind.target.spatial_coords();
        let mut put = |first: usize, values: Coords<'b>| {
            args[first..first + count].copy_from_slice(&values.map(Some)[..count]);
        };
        put(0, coords);
        let (opcode, operand) = match lod {
            TapLod::Implicit => (Opcode::Tap, None),
            TapLod::Gather => (Opcode::TapGather, None),
            TapLod::Bias(bias) if bias.as_constant() == Some(0.0) => (Opcode::Tap, None),
            TapLod::Bias(bias) => (Opcode::TapBias, Some(bias)),
            TapLod::Explicit(lod) => (Opcode::TapLod, Some(lod)),
            TapLod::Gradients([ddx, ddy]) => {
                put(Instruction::DDX, ddx);
                put(Instruction::DDY, ddy);
                (Opcode::TapGradients, None)
            }
        };
        args[Instruction::LOD] = operand;
        args[count] =
            self.kind.target.is_array().then(|| self.builder.source(Opcode::Coord, count));
        let compares = matches!(self.recipe.comparing, Comparing::Nothing | Comparing::Border(_));
        args[Instruction::REFERENCE] = self.reference.filter(|_| compares);
        let scalar = args[Instruction::REFERENCE].is_some() && opcode != Opcode::TapGather;
        let takes_offset = self.recipe.method == Method::Direct
            && self.kind.offset != Offset::None
            && !self.recipe.has(Traits::ADDS_OFFSET);
        let tap = self.builder.emit(
            opcode,
            if scalar { Type::Float } else { Type::Texel },
            takes_offset.into(),
            &args,
        );
        if opcode == Opcode::TapGather {
            tap
        } else {
            self.compared(tap.named("texel"))
        }
    }

    fn incomplete(&self) -> Expr<'b> {
        match (self.kind.gather, self.kind.compare) {
            (None, true) => self.number(0.0),
            (None, false) => self.builder.source(Opcode::ConstantTexel, 0b1000),
            (Some(3), false) => self.builder.source(Opcode::ConstantTexel, 0b1111),
            (Some(_), _) => self.builder.source(Opcode::ConstantTexel, 0),
        }
    }
}
