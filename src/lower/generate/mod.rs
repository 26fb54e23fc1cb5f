//! Writes the program for a key: divide by q, add the offset at the level's own scale, and only
//! then wrap. The LOD comes from the coordinate before it is folded.

mod axis;
mod cube;
mod direct;
mod lod;
mod per_level;

use super::builder::{Builder, Expr};
use super::key::{Comparing, Faces, Method, Recipe, Step, Units};
use super::{Instruction, Key, LodSource, LookupKind, Offset, Opcode, Program, Type, Uniform};
use crate::gpu::{Features, Gpu, ShaderOps};
use crate::state::{Error, Result, Target};

const AXIS_NAMES: [&str; 3] = ["s", "t", "r"];

impl Program {
    /// The code for one texture instruction under a plan's key. The plan's usage must have
    /// included [`LookupKind::usage`].
    pub fn new(gpu: &Gpu, key: Key, kind: &LookupKind) -> Result<Self> {
        kind.check()?;
        let recipe = Recipe::unpack(key)?;
        let builder = Builder::default();
        let generator = Generator::new(&builder, gpu, recipe, *kind);
        generator.check_key()?;
        let result = match recipe.method {
            Method::Direct => generator.direct(),
            Method::PerLevel | Method::GuessedLevel => generator.per_level(),
            Method::Incomplete => generator.incomplete(),
        };
        let scaled_rect = kind.target == Target::Rect && recipe.units == Units::ScaledTexels;
        Ok(builder.finish(result, *kind, if scaled_rect { Target::D2 } else { kind.target }))
    }
}

/// How a tap gets its LOD.
enum TapLod<'b> {
    Implicit,
    Bias(Expr<'b>),
    Explicit(Expr<'b>),
    Gradients([Vec<Expr<'b>>; 2]),
    Gather,
}

struct Generator<'b> {
    builder: &'b Builder,
    ops: ShaderOps,
    features: Features,
    recipe: Recipe,
    kind: LookupKind,
    /// The coordinates after projection, without the layer.
    coords: Vec<Expr<'b>>,
    reference: Option<Expr<'b>>,
}

impl<'b> Generator<'b> {
    fn new(builder: &'b Builder, gpu: &Gpu, recipe: Recipe, kind: LookupKind) -> Self {
        let divisor = if kind.projective {
            builder.source(Opcode::Projector, 0)
        } else {
            builder.constant(1.0)
        };
        let coords = (0..kind.target.spatial_coords())
            .map(|axis| builder.source(Opcode::Coord, axis) / divisor)
            .collect();
        let reference = kind.compare.then(|| builder.source(Opcode::Reference, 0) / divisor);
        let ops = if kind.fragment {
            gpu.shader_ops()
        } else {
            gpu.shader_ops() - ShaderOps::BIAS - ShaderOps::DERIVATIVES
        };
        Self { builder, ops, features: gpu.features(), recipe, kind, coords, reference }
    }

    /// Refuses a lookup that the plan behind the key did not allow for.
    fn check_key(&self) -> Result<()> {
        let (recipe, kind) = (&self.recipe, &self.kind);
        let passes_on = |op: ShaderOps| {
            recipe.method != Method::Direct || self.has(op) && !recipe.moves_coordinates()
        };
        let compared = match recipe.comparing {
            Comparing::Nothing => {
                self.features.contains(Features::COMPARE)
                    && !recipe.steps.iter().any(|step| recipe.blends_border(*step))
            }
            Comparing::Border(_) => self.features.contains(Features::COMPARE),
            Comparing::Everything(_) => true,
        };
        let over_border = recipe.steps.iter().any(|step| matches!(step, Step::OverBorder(_)));
        let problem = if recipe.method == Method::Incomplete {
            return Ok(());
        } else if kind.offset != Offset::None && !passes_on(ShaderOps::OFFSET) {
            "offsets"
        } else if kind.gather.is_some()
            && (!passes_on(ShaderOps::GATHER)
                || over_border
                || recipe.method == Method::GuessedLevel)
        {
            "gathers"
        } else if kind.compare && !compared {
            "comparisons"
        } else if kind.result != super::ResultType::Float
            && (recipe.any_linear() || recipe.mip == Some(crate::state::MipFilter::Linear))
        {
            "integer textures"
        } else if (recipe.faces != Faces::Hardware)
            != (kind.target.is_cube()
                && (recipe.method != Method::Direct || recipe.moves_coordinates()))
        {
            "this target"
        } else {
            return Ok(());
        };
        Err(Error::invalid(format!("the plan behind this key was not made for {problem}")))
    }

    fn has(&self, ops: ShaderOps) -> bool {
        self.ops.contains(ops)
    }

    fn axes(&self) -> usize {
        self.kind.target.axes()
    }

    fn size(&self, axis: usize) -> Expr<'b> {
        self.builder.uniform(Uniform::Size, axis)
    }

    /// The coordinate of the image's far edge.
    fn extent(&self, axis: usize) -> Expr<'b> {
        if self.recipe.units == Units::Normalized {
            self.builder.constant(1.0)
        } else {
            self.size(axis)
        }
    }

    /// A coordinate or a gradient in the units that the hardware takes.
    fn for_hardware(&self, axis: usize, value: Expr<'b>) -> Expr<'b> {
        if self.recipe.units == Units::ScaledTexels {
            value / self.size(axis)
        } else {
            value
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
            _ => self.builder.constant(0.0),
        }
    }

    /// One texture instruction. The layer and any hardware comparison are added here.
    fn tap(&self, coords: &[Expr<'b>], lod: TapLod<'b>) -> Expr<'b> {
        let mut args = [None; Instruction::MAX_ARGS];
        let layer =
            self.kind.target.is_array().then(|| self.builder.source(Opcode::Coord, coords.len()));
        for (place, coord) in coords.iter().copied().chain(layer).enumerate() {
            args[place] = Some(coord);
        }
        if !matches!(self.recipe.comparing, Comparing::Everything(_)) {
            args[Instruction::REFERENCE] = self.reference;
        }
        let opcode = match lod {
            TapLod::Implicit => Opcode::Tap,
            TapLod::Gather => Opcode::TapGather,
            TapLod::Bias(bias) if bias.as_constant() == Some(0.0) => Opcode::Tap,
            TapLod::Bias(value) | TapLod::Explicit(value) => {
                args[Instruction::LOD] = Some(value);
                if matches!(lod, TapLod::Bias(_)) {
                    Opcode::TapBias
                } else {
                    Opcode::TapLod
                }
            }
            TapLod::Gradients([ddx, ddy]) => {
                for (axis, (x, y)) in ddx.into_iter().zip(ddy).enumerate() {
                    (args[Instruction::DDX + axis], args[Instruction::DDY + axis]) =
                        (Some(x), Some(y));
                }
                Opcode::TapGradients
            }
        };
        let result = if args[Instruction::REFERENCE].is_some() && opcode != Opcode::TapGather {
            Type::Float
        } else {
            Type::Texel
        };
        let takes_offset = self.recipe.method == Method::Direct && self.kind.offset != Offset::None;
        self.builder.emit(opcode, result, takes_offset.into(), &args)
    }

    fn incomplete(&self) -> Expr<'b> {
        match (self.kind.gather, self.kind.compare) {
            (None, true) => self.builder.constant(0.0),
            (None, false) => self.builder.source(Opcode::ConstantTexel, 0b1000),
            (Some(3), false) => self.builder.source(Opcode::ConstantTexel, 0b1111),
            (Some(_), _) => self.builder.source(Opcode::ConstantTexel, 0),
        }
    }
}
