// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Emits a program as a GLSL function.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::{Instruction, LodSource, Offset, Opcode, Program, ResultType, Type, Uniform, Value};
use crate::state::{named_enum, Error, Result};

named_enum! {
    /// A version of GLSL.
    #[non_exhaustive]
    Dialect, "GLSL dialect" {
        Es100 = "glsl-es-100",
        Es300 = "glsl-es-300",
        V330 = "glsl-330",
        V450 = "glsl-450",
        /// For Vulkan. The uniforms are one block, at set 0 and binding 1 unless the macro
        /// `<prefix>_layout` gives other qualifiers.
        Vulkan450 = "glsl-450-vulkan",
    }
}

impl Dialect {
    /// The line that a shader in this dialect starts with.
    pub const fn version_line(self) -> &'static str {
        match self {
            Self::Es100 => "#version 100",
            Self::Es300 => "#version 300 es",
            Self::V330 => "#version 330",
            Self::V450 | Self::Vulkan450 => "#version 450",
        }
    }

    pub(super) const fn is_es(self) -> bool {
        matches!(self, Self::Es100 | Self::Es300)
    }
}

/// How tightly an expression binds, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Binding {
    Choice,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

const COMPONENTS: [char; 4] = ['x', 'y', 'z', 'w'];
/// An expression longer than this gets a line of its own.
const LONGEST_INLINE: usize = 64;

pub(super) struct Writer<'a> {
    pub program: &'a Program,
    pub dialect: Dialect,
    pub prefix: &'a str,
    pub needs_extension: bool,
    /// Functions that the body calls.
    pub helpers: BTreeSet<String>,
    expressions: Vec<(String, Binding)>,
}

impl Program {
    /// The program as the function `<prefix>_sample`, after the uniforms `<prefix>_size` and so on
    /// that it reads. There is no `#version` line; put the text straight after yours.
    ///
    /// The function takes the sampler and the coordinate, and then those of `q`, `reference`,
    /// `lod` (or the bias), `ddx`, `ddy` and `offset` that the lookup has.
    pub fn glsl(&self, dialect: Dialect, prefix: &str) -> Result<String> {
        check_prefix(prefix)?;
        self.check_emittable()?;
        let mut writer = Writer {
            program: self,
            dialect,
            prefix,
            needs_extension: false,
            helpers: BTreeSet::new(),
            expressions: vec![(String::new(), Binding::Atom); self.instructions.len()],
        };
        let signature = writer.signature()?;
        let body = writer.body()?;
        let parts = [writer.preamble()]
            .into_iter()
            .chain(writer.helpers)
            .chain([format!("{signature}\n{{\n{body}}}\n")]);
        Ok(parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n"))
    }
}

fn check_prefix(prefix: &str) -> Result<()> {
    let is_name = prefix.starts_with(|c: char| c.is_ascii_alphabetic())
        && prefix.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let joined = format!("{prefix}_");
    if !is_name
        || prefix.len() > 64
        || joined.contains("__")
        || joined.to_ascii_lowercase().starts_with("gl_")
    {
        return Err(Error::invalid(
            "a prefix must be a GLSL name of up to 64 characters, without a \
            leading gl_, a trailing _ or __",
        ));
    }
    Ok(())
}

fn unused_name(stem: &str, taken: &mut BTreeSet<String>) -> String {
    let numbered = |count| if count == 1 { stem.into() } else { format!("{stem}{count}") };
    (1..).map(numbered).find(|name: &String| taken.insert(name.clone())).unwrap_or_default()
}

pub(super) fn vector_type(stem: &str, scalar: &str, length: usize) -> String {
    if length == 1 {
        scalar.into()
    } else {
        format!("{stem}{length}")
    }
}

impl Writer<'_> {
    pub fn lacks<T>(&self, what: &str) -> Result<T> {
        Err(Error::unsupported(format!("{} has no {what}", self.dialect)))
    }

    pub fn type_name(&self, kind: Type) -> &'static str {
        match (kind, self.program.kind.result) {
            (Type::Texel, ResultType::Float) => "vec4",
            (Type::Texel, ResultType::Uint) => "uvec4",
            (Type::Texel, ResultType::Sint) => "ivec4",
            _ => kind.name(),
        }
    }

    /// ES gives integers less than 32 bits unless told otherwise.
    fn declared_type(&self, kind: Type) -> String {
        let wide = self.dialect.is_es()
            && kind == Type::Texel
            && self.program.kind.result != ResultType::Float;
        format!("{}{}", if wide { self.dialect.highp() } else { "" }, self.type_name(kind))
    }

    fn signature(&mut self) -> Result<String> {
        let kind = self.program.kind;
        let vector = |length| vector_type("vec", "float", length);
        let mut parameters = vec![
            format!("{} tex", self.sampler_type()?),
            format!("{} coord", vector(kind.target.coords())),
        ];
        parameters.extend(kind.projective.then(|| "float q".into()));
        parameters.extend(kind.compare.then(|| "float reference".into()));
        match kind.lod {
            _ if kind.gather.is_some() => {}
            LodSource::Implicit => {}
            LodSource::Bias | LodSource::Explicit => parameters.push("float lod".into()),
            LodSource::Gradients => parameters.extend(
                ["ddx", "ddy"]
                    .map(|name| format!("{} {name}", vector(kind.target.spatial_coords()))),
            ),
        }
        parameters.extend(
            (kind.offset == Offset::Variable)
                .then(|| format!("{} offset", vector_type("ivec", "int", kind.target.axes()))),
        );
        Ok(format!(
            "{} {}_sample({})",
            self.declared_type(self.program.result_type()),
            self.prefix,
            parameters.join(", ")
        ))
    }

    fn body(&mut self) -> Result<String> {
        let program = self.program;
        let mut uses = vec![0; program.instructions.len()];
        program
            .instructions
            .iter()
            .flat_map(Instruction::all_args)
            .for_each(|arg| uses[arg.index()] += 1);
        let mut body = String::new();
        let mut taken = BTreeSet::new();
        for pack in program.packs() {
            let lanes = pack.lanes();
            let index = lanes[0].index();
            let instruction = &program.instructions[index];
            if instruction.opcode.is_source() && index + 1 < uses.len() {
                for lane in lanes {
                    self.expressions[lane.index()] = self.expression(&[*lane])?;
                }
                continue;
            }
            let (text, binding) = self.expression(lanes)?;
            let name = program.names[index];
            // A derivative is undefined inside the arm of a ?:, so what takes one is never inlined.
            let derives = instruction.opcode.uses_sampler()
                || matches!(instruction.opcode, Opcode::Ddx | Opcode::Ddy);
            let inline =
                !derives && name.is_none() && uses[index] == 1 && text.len() <= LONGEST_INLINE
                    || self.spread_channel(lanes[0]).is_some();
            if index + 1 == uses.len() {
                let _ = writeln!(body, "   return {text};");
            } else if inline && lanes.len() == 1 {
                self.expressions[index] = (text, binding);
            } else {
                let stem = match name {
                    Some(name) => name.of_lanes(lanes.len()).to_string(),
                    None => self.derived_name(instruction, lanes.len()),
                };
                let variable = unused_name(&stem, &mut taken);
                let declared =
                    vector_type("vec", &self.declared_type(instruction.result), lanes.len());
                let _ = writeln!(body, "   {declared} {variable} = {text};");
                for (lane, component) in lanes.iter().zip(COMPONENTS) {
                    let part =
                        if lanes.len() > 1 { format!(".{component}") } else { String::new() };
                    self.expressions[lane.index()] = (variable.clone() + &part, Binding::Atom);
                }
            }
        }
        Ok(body)
    }

    /// The texel and the channel, if a value is that one channel four times.
    fn spread_channel(&self, value: Value) -> Option<(Value, usize)> {
        let Instruction { opcode, immediate, args, .. } = self.program.instructions[value.index()];
        let same = opcode == Opcode::Collect && args[1..4].iter().all(|arg| *arg == args[0]);
        args[0].filter(|_| same).map(|texel| (texel, immediate as usize))
    }

    /// A name for a value that the generator left without one: the nearest name that it comes from,
    /// and what was last done to it.
    fn derived_name(&self, instruction: &Instruction, lanes: usize) -> String {
        let mut origin = instruction;
        let stem = loop {
            let computed =
                |arg: &Value| self.program.instructions[arg.index()].opcode != Opcode::Constant;
            let Some(arg) = origin
                .all_args()
                .filter(computed)
                .last()
                .filter(|_| origin.opcode == Opcode::Select)
                .or(origin.all_args().find(computed))
            else {
                break self
                    .source(origin)
                    .replace(self.prefix, "")
                    .replace(|c: char| !c.is_ascii_alphanumeric(), " ")
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join("_");
            };
            origin = &self.program.instructions[arg.index()];
            if let Some(name) =
                self.program.names[arg.index()].filter(|_| !origin.opcode.is_source())
            {
                break name.of_lanes(lanes).to_string();
            }
        };
        let action = match instruction.opcode {
            Opcode::Negate => "negated",
            Opcode::Add | Opcode::Subtract => "shifted",
            Opcode::Multiply | Opcode::Divide => "scaled",
            Opcode::Min | Opcode::Max | Opcode::Saturate => "limited",
            Opcode::Less | Opcode::LessEqual | Opcode::Equal => "tested",
            Opcode::Select => "chosen",
            Opcode::Mix => "mixed",
            opcode => opcode.name(),
        };
        format!("{action}_{stem}")
    }

    /// The text of a value, in brackets if it binds more loosely than `least`.
    pub fn text(&self, value: Value, least: Binding) -> String {
        let (text, binding) = &self.expressions[value.index()];
        if *binding < least {
            format!("({text})")
        } else {
            text.clone()
        }
    }

    fn source(&self, instruction: &Instruction) -> String {
        let index = instruction.immediate as usize;
        let target = self.program.kind.target;
        let part = |name: &str, length: usize| {
            if length == 1 {
                name.into()
            } else {
                format!("{name}.{}", COMPONENTS[index])
            }
        };
        match instruction.opcode {
            Opcode::Coord => part("coord", target.coords()),
            Opcode::Projector => "q".into(),
            Opcode::Reference => "reference".into(),
            Opcode::Lod => "lod".into(),
            Opcode::GradientX => part("ddx", target.spatial_coords()),
            Opcode::GradientY => part("ddy", target.spatial_coords()),
            Opcode::Offset => format!("float({})", part("offset", target.axes())),
            Opcode::Uniform => {
                format!("{}_{}.{}", self.prefix, Uniform::ALL[index / 4], COMPONENTS[index % 4])
            }
            Opcode::BorderColor => format!("{}_{}", self.prefix, Uniform::Border),
            Opcode::ConstantTexel => format!(
                "{}({})",
                self.type_name(Type::Texel),
                [0, 1, 2, 3].map(|c| (index >> c & 1).to_string()).join(", ")
            ),
            _ => format!("{:?}", f32::from_bits(instruction.immediate) + 0.0),
        }
    }

    /// The text of one argument of the instructions in a pack.
    fn operand(&self, lanes: &[Value], place: usize, least: Binding) -> String {
        let arg = |lane: &Value| self.program.instructions[lane.index()].args[place];
        let texts = |least| lanes.iter().filter_map(arg).map(move |arg| self.text(arg, least));
        if lanes.len() == 1 {
            return texts(least).collect();
        }
        let mut parts: Vec<_> = texts(Binding::Choice).collect();
        let whole = |part: &str| {
            let name = part.strip_suffix(COMPONENTS)?.strip_suffix('.')?;
            name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_').then(|| name.to_string())
        };
        if let Some(name) =
            whole(&parts[0]).filter(|_| parts.iter().all(|part| whole(part) == whole(&parts[0])))
        {
            let swizzle: String = parts.iter().filter_map(|part| part.chars().last()).collect();
            return format!("{name}.{swizzle}");
        }
        if parts.iter().all(|part| *part == parts[0]) {
            parts.truncate(1);
        }
        format!("vec{}({})", lanes.len(), parts.join(", "))
    }

    fn expression(&mut self, lanes: &[Value]) -> Result<(String, Binding)> {
        let instruction = &self.program.instructions[lanes[0].index()];
        let opcode = instruction.opcode;
        if opcode.is_tap() {
            return Ok((self.tap(instruction)?, Binding::Atom));
        }
        if opcode == Opcode::QueryLod {
            return Ok((self.query(instruction)?, Binding::Atom));
        }
        if opcode.is_source() {
            let text = self.source(instruction);
            let binding = if text.starts_with('-') { Binding::Prefix } else { Binding::Atom };
            return Ok((text, binding));
        }
        let args: Vec<Value> = instruction.all_args().collect();
        let operand = |place: usize, least: Binding| self.operand(lanes, place, least);
        let call = |name: &str| {
            let operands: Vec<_> =
                (0..args.len()).map(|place| operand(place, Binding::Choice)).collect();
            (format!("{name}({})", operands.join(", ")), Binding::Atom)
        };
        let infix = |sign: &str, binding: Binding, right: Binding| {
            (format!("{} {sign} {}", operand(0, binding), operand(1, right)), binding)
        };
        Ok(match opcode {
            Opcode::Negate => (format!("-{}", operand(0, Binding::Atom)), Binding::Prefix),
            Opcode::Saturate => {
                (format!("clamp({}, 0.0, 1.0)", operand(0, Binding::Choice)), Binding::Atom)
            }
            Opcode::Ddx => call("dFdx"),
            Opcode::Ddy => call("dFdy"),
            Opcode::Add => infix("+", Binding::Sum, Binding::Product),
            Opcode::Subtract => infix("-", Binding::Sum, Binding::Product),
            Opcode::Multiply => infix("*", Binding::Product, Binding::Prefix),
            Opcode::Divide => infix("/", Binding::Product, Binding::Prefix),
            Opcode::Less => infix("<", Binding::Comparison, Binding::Sum),
            Opcode::LessEqual => infix("<=", Binding::Comparison, Binding::Sum),
            Opcode::Equal => infix("==", Binding::Comparison, Binding::Sum),
            Opcode::Select => {
                let [condition, yes, no] =
                    [0, 1, 2].map(|place| self.text(args[place], Binding::Comparison));
                (format!("{condition} ? {yes} : {no}"), Binding::Choice)
            }
            Opcode::Red => {
                let (texel, channel) = self.spread_channel(args[0]).unwrap_or((args[0], 0));
                (
                    format!("{}.{}", self.text(texel, Binding::Atom), COMPONENTS[channel]),
                    Binding::Atom,
                )
            }
            Opcode::Vector => call("vec4"),
            Opcode::Collect => {
                let channel = |&arg| {
                    format!(
                        "{}.{}",
                        self.text(arg, Binding::Atom),
                        COMPONENTS[instruction.immediate as usize]
                    )
                };
                let channels: Vec<_> = args.iter().map(channel).collect();
                (format!("{}({})", self.type_name(Type::Texel), channels.join(", ")), Binding::Atom)
            }
            // The rest have GLSL's own names.
            _ => call(opcode.name()),
        })
    }
}
