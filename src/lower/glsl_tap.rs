// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The sampler types and texture functions of each GLSL dialect.

use super::glsl::{vector_type, Binding, Writer};
use super::{Dialect, Instruction, Offset, Opcode, ResultType};
use crate::state::{Result, Target};

/// Wraps a list in the constructor of its length.
fn vector(stem: &str, parts: &[String]) -> String {
    let whole = parts
        .iter()
        .zip(["coord.x", "coord.y", "coord.z", "coord.w"])
        .all(|(part, given)| part == given);
    match parts {
        [only] => only.clone(),
        _ if whole && stem == "vec" => format!("coord.{}", &"xyzw"[..parts.len()]),
        _ => format!("{}({})", vector_type(stem, "", parts.len()), parts.join(", ")),
    }
}

impl Writer<'_> {
    /// ES has no 1D textures, so they are 2D ones of one row.
    fn is_one_row(&self) -> bool {
        self.dialect.is_es() && self.program.tap_target.axes() == 1
    }

    /// Whether the sampler is a shadow one: always, unless the shader does the comparing.
    fn is_shadow(&self) -> bool {
        self.program.taps_compare() || self.program.kind.compare && self.program.taps() == 0
    }

    pub(super) fn sampler_type(&mut self) -> Result<String> {
        let target = self.program.tap_target;
        let shadow = self.is_shadow();
        let es100 = self.dialect == Dialect::Es100;
        let shape = match target {
            Target::Rect | Target::CubeArray if self.dialect.is_es() => {
                return self.lacks(&format!("{target} textures"))
            }
            Target::Rect if self.dialect == Dialect::Vulkan450 => {
                return self.lacks("rect textures")
            }
            Target::D1Array | Target::D2Array if es100 => return self.lacks("array textures"),
            Target::D3 if shadow => return self.lacks("comparison of 3D textures"),
            Target::D1 if !self.is_one_row() => "1D",
            Target::D1Array if !self.is_one_row() => "1DArray",
            Target::D1 | Target::D2 => "2D",
            Target::D1Array | Target::D2Array => "2DArray",
            Target::D3 => "3D",
            Target::Rect => "2DRect",
            Target::Cube => "Cube",
            Target::CubeArray => "CubeArray",
        };
        let letter = match self.program.kind.result {
            ResultType::Float => "",
            _ if es100 => return self.lacks("integer textures"),
            ResultType::Uint => "u",
            ResultType::Sint => "i",
        };
        if shadow && es100 {
            return self.lacks("depth comparison");
        }
        self.needs_extension |= (target, self.dialect) == (Target::CubeArray, Dialect::V330);
        let precision = self.dialect.highp();
        Ok(format!("{precision}{letter}sampler{shape}{}", if shadow { "Shadow" } else { "" }))
    }

    /// The texts of some arguments, with the second coordinate that a one-row texture needs.
    fn parts(
        &self,
        tap: &Instruction,
        places: std::ops::Range<usize>,
        second: &str,
    ) -> Vec<String> {
        let mut parts: Vec<_> =
            tap.args_in(places).map(|arg| self.text(arg, Binding::Choice)).collect();
        if self.is_one_row() && !parts.is_empty() {
            parts.insert(1, second.into());
        }
        parts
    }

    fn offset(&self, tap: &Instruction) -> Result<Option<String>> {
        Ok(match self.program.tap_offset(tap)? {
            Offset::None => None,
            Offset::Variable => Some("offset".into()),
            Offset::Four(four) => Some(format!(
                "ivec2[4]({})",
                four.map(|[x, y]| format!("ivec2({x}, {y})")).join(", ")
            )),
            Offset::Constant(offset) => {
                let mut parts: Vec<_> =
                    offset[..self.program.tap_target.axes()].iter().map(i32::to_string).collect();
                parts.extend(self.is_one_row().then(|| "0".into()));
                Some(vector("ivec", &parts))
            }
        })
    }

    pub(super) fn tap(&mut self, tap: &Instruction) -> Result<String> {
        let mut coords = self.parts(tap, 0..4, "0.5");
        let reference = tap.args[Instruction::REFERENCE].map(|arg| self.text(arg, Binding::Choice));
        let offset = self.offset(tap)?;
        let mut operands: Vec<_> = tap.args[Instruction::LOD]
            .map(|arg| self.text(arg, Binding::Choice))
            .into_iter()
            .collect();
        let mut opcode = tap.opcode;
        if opcode == Opcode::TapGradients {
            operands.extend(
                [Instruction::DDX, Instruction::DDY]
                    .map(|first| vector("vec", &self.parts(tap, first..first + 3, "0.0"))),
            );
        } else if let Some(gradients) =
            self.as_gradients(tap, &coords, operands.first(), offset.is_some())
        {
            opcode = Opcode::TapGradients;
            operands = gradients.to_vec();
        }
        let mut args = vec!["tex".to_string()];
        match reference {
            Some(reference) if opcode == Opcode::TapGather || coords.len() == 4 => {
                args.extend([vector("vec", &coords), reference])
            }
            Some(reference) => {
                coords.resize(coords.len().max(2), "0.0".into());
                args.push(vector("vec", &[coords, vec![reference]].concat()));
            }
            None => args.push(vector("vec", &coords)),
        }
        let name = self.function(opcode, offset.is_some())?;
        match opcode {
            Opcode::TapBias => args.extend(offset.into_iter().chain(operands)),
            _ => args.extend(operands.into_iter().chain(offset)),
        }
        if opcode == Opcode::TapGather && !self.is_shadow() {
            args.extend(self.program.kind.gather.map(|channel| channel.to_string()));
        }
        Ok(format!("{name}({})", args.join(", ")))
    }

    pub(super) fn query(&mut self, query: &Instruction) -> Result<String> {
        let name = match self.dialect {
            Dialect::Es100 => return self.lacks("LOD query"),
            _ if self.program.tap_target == Target::Rect => {
                return self.lacks("LOD query on rectangles")
            }
            Dialect::Es300 | Dialect::V330 => "textureQueryLOD",
            _ => "textureQueryLod",
        };
        self.needs_extension |= matches!(self.dialect, Dialect::Es300 | Dialect::V330);
        Ok(format!("{name}(tex, {}).x", vector("vec", &self.parts(query, 0..3, "0.5"))))
    }

    /// Gradients that stand in for a LOD or a bias which GLSL does not allow on this sampler.
    fn as_gradients(
        &mut self,
        tap: &Instruction,
        coords: &[String],
        lod: Option<&String>,
        offset: bool,
    ) -> Option<[String; 2]> {
        let target = self.program.tap_target;
        let layered = self.is_shadow()
            && (target == Target::D2Array || target == Target::D1Array && self.is_one_row());
        let plane = || vector("vec", &coords[..2]);
        match (tap.opcode, lod) {
            (Opcode::TapLod, Some(lod)) if target == Target::Rect => {
                Some([format!("vec2(exp2({lod}), 0.0)"), "vec2(0.0)".into()])
            }
            (Opcode::TapLod, Some(lod)) if layered => Some([
                format!("vec2(exp2({lod}) / float(textureSize(tex, 0).x), 0.0)"),
                "vec2(0.0)".into(),
            ]),
            (Opcode::TapLod, Some(lod)) if self.is_shadow() && target == Target::Cube => {
                let prefix = self.prefix;
                self.helpers.insert(format!(
                    "// A gradient of this many face widths, along the face that the direction points at.\n\
                     vec3 {prefix}_along_face(vec3 direction, float widths)\n{{\n   \
                     vec3 a = abs(direction);\n   \
                     float span = 2.0 * widths * max(a.x, max(a.y, a.z));\n   \
                     return a.x > a.y && a.x > a.z ? vec3(0.0, span, 0.0) : vec3(span, 0.0, 0.0);\n}}\n"
                ));
                let widths = format!("exp2({lod}) / float(textureSize(tex, 0).x)");
                Some([
                    format!("{prefix}_along_face({}, {widths})", vector("vec", coords)),
                    "vec3(0.0)".into(),
                ])
            }
            (Opcode::TapBias, Some(bias)) if layered || target == Target::Rect => {
                Some(["dFdx", "dFdy"].map(|derive| format!("{derive}({}) * exp2({bias})", plane())))
            }
            (Opcode::Tap, _) if layered && offset && self.program.kind.fragment => {
                Some(["dFdx", "dFdy"].map(|derive| format!("{derive}({})", plane())))
            }
            (Opcode::Tap, _) if layered && offset => Some(["vec2(0.0)".into(), "vec2(0.0)".into()]),
            _ => None,
        }
    }

    fn function(&mut self, opcode: Opcode, offset: bool) -> Result<String> {
        let target = self.program.tap_target;
        let variant = match opcode {
            Opcode::TapLod => "Lod",
            Opcode::TapGradients => "Grad",
            Opcode::TapGather if self.dialect.is_es() => return self.lacks("gather"),
            Opcode::TapGather => "Gather",
            _ => "",
        };
        if self.dialect == Dialect::Es100 {
            let shape =
                if target.is_cube() { "Cube" } else { ["2D", "2D", "3D"][target.axes() - 1] };
            let built_in = variant.is_empty() || variant == "Lod" && !self.program.kind.fragment;
            if offset || !built_in && target == Target::D3 {
                return self.lacks(if offset {
                    "texel offsets"
                } else {
                    "explicit LOD on 3D textures"
                });
            }
            return Ok(format!("texture{shape}{variant}{}", if built_in { "" } else { "EXT" }));
        }
        if opcode == Opcode::TapGather && self.dialect == Dialect::V330 {
            self.needs_extension = true;
        } else if target == Target::CubeArray && self.is_shadow() {
            match opcode {
                Opcode::TapGradients => return self.lacks("gradients on a comparing cube array"),
                Opcode::TapBias | Opcode::TapLod => self.needs_extension = true,
                _ => {}
            }
        }
        let plural =
            if matches!(self.program.kind.offset, Offset::Four(_)) { "Offsets" } else { "Offset" };
        Ok(format!("texture{variant}{}", if offset { plural } else { "" }))
    }
}
