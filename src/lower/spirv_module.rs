// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The sections of a SPIR-V 1.0 module, and the numbers of the specification.

pub type Id = u32;

pub mod op {
    pub const NAME: u32 = 5;
    pub const EXT_INST_IMPORT: u32 = 11;
    pub const EXT_INST: u32 = 12;
    pub const MEMORY_MODEL: u32 = 14;
    pub const ENTRY_POINT: u32 = 15;
    pub const EXECUTION_MODE: u32 = 16;
    pub const CAPABILITY: u32 = 17;
    pub const TYPE_VOID: u32 = 19;
    pub const TYPE_BOOL: u32 = 20;
    pub const TYPE_INT: u32 = 21;
    pub const TYPE_FLOAT: u32 = 22;
    pub const TYPE_VECTOR: u32 = 23;
    pub const TYPE_IMAGE: u32 = 25;
    pub const TYPE_SAMPLED_IMAGE: u32 = 27;
    pub const TYPE_ARRAY: u32 = 28;
    pub const TYPE_STRUCT: u32 = 30;
    pub const TYPE_POINTER: u32 = 32;
    pub const TYPE_FUNCTION: u32 = 33;
    pub const CONSTANT: u32 = 43;
    pub const CONSTANT_COMPOSITE: u32 = 44;
    pub const FUNCTION: u32 = 54;
    pub const FUNCTION_PARAMETER: u32 = 55;
    pub const FUNCTION_END: u32 = 56;
    pub const FUNCTION_CALL: u32 = 57;
    pub const VARIABLE: u32 = 59;
    pub const LOAD: u32 = 61;
    pub const STORE: u32 = 62;
    pub const ACCESS_CHAIN: u32 = 65;
    pub const DECORATE: u32 = 71;
    pub const MEMBER_DECORATE: u32 = 72;
    pub const COMPOSITE_CONSTRUCT: u32 = 80;
    pub const COMPOSITE_EXTRACT: u32 = 81;
    pub const IMAGE_SAMPLE_IMPLICIT_LOD: u32 = 87;
    pub const IMAGE_SAMPLE_EXPLICIT_LOD: u32 = 88;
    pub const IMAGE_SAMPLE_DREF_IMPLICIT_LOD: u32 = 89;
    pub const IMAGE_SAMPLE_DREF_EXPLICIT_LOD: u32 = 90;
    pub const IMAGE_GATHER: u32 = 96;
    pub const IMAGE_DREF_GATHER: u32 = 97;
    pub const IMAGE_QUERY_LOD: u32 = 105;
    pub const CONVERT_F_TO_S: u32 = 110;
    pub const F_NEGATE: u32 = 127;
    pub const F_ADD: u32 = 129;
    pub const F_SUB: u32 = 131;
    pub const F_MUL: u32 = 133;
    pub const F_DIV: u32 = 136;
    pub const SELECT: u32 = 169;
    pub const F_ORD_EQUAL: u32 = 180;
    pub const F_ORD_LESS_THAN: u32 = 184;
    pub const F_ORD_LESS_THAN_EQUAL: u32 = 188;
    pub const DPDX: u32 = 207;
    pub const DPDY: u32 = 208;
    pub const LABEL: u32 = 248;
    pub const RETURN: u32 = 253;
    pub const RETURN_VALUE: u32 = 254;
}

/// The instructions of GLSL.std.450.
pub mod std450 {
    pub const F_ABS: u32 = 4;
    pub const FLOOR: u32 = 8;
    pub const FRACT: u32 = 10;
    pub const EXP2: u32 = 29;
    pub const LOG2: u32 = 30;
    pub const F_MIX: u32 = 46;
    pub const N_MIN: u32 = 79;
    pub const N_MAX: u32 = 80;
    pub const N_CLAMP: u32 = 81;
}

pub mod capability {
    pub const SHADER: u32 = 1;
    pub const IMAGE_GATHER_EXTENDED: u32 = 25;
    pub const SAMPLED_1D: u32 = 43;
    pub const SAMPLED_CUBE_ARRAY: u32 = 45;
    pub const IMAGE_QUERY: u32 = 50;
}

pub mod decoration {
    pub const BLOCK: u32 = 2;
    pub const LOCATION: u32 = 30;
    pub const BINDING: u32 = 33;
    pub const DESCRIPTOR_SET: u32 = 34;
    pub const OFFSET: u32 = 35;
}

pub mod storage {
    pub const UNIFORM_CONSTANT: u32 = 0;
    pub const INPUT: u32 = 1;
    pub const UNIFORM: u32 = 2;
    pub const OUTPUT: u32 = 3;
}

pub mod image_operand {
    pub const BIAS: u32 = 1;
    pub const LOD: u32 = 2;
    pub const GRAD: u32 = 4;
    pub const CONST_OFFSET: u32 = 8;
    pub const CONST_OFFSETS: u32 = 32;
    pub const OFFSET: u32 = 16;
}

/// The sections, in the order that the specification requires.
#[derive(Clone, Copy)]
pub enum Section {
    Capabilities,
    Preamble,
    Names,
    Decorations,
    Globals,
    Code,
}

#[derive(Default)]
pub struct Module {
    sections: [Vec<u32>; 6],
    /// Types and constants, which may be declared only once.
    declared: Vec<(Vec<u32>, Id)>,
    last_id: Id,
}

/// A string with its terminator, in words.
pub fn string(text: &str) -> Vec<u32> {
    let word = |index: usize| {
        u32::from_le_bytes(std::array::from_fn(|byte| {
            text.as_bytes().get(4 * index + byte).copied().unwrap_or(0)
        }))
    };
    (0..=text.len() / 4).map(word).collect()
}

impl Module {
    pub fn id(&mut self) -> Id {
        self.last_id += 1;
        self.last_id
    }

    pub fn put(&mut self, section: Section, opcode: u32, operands: &[u32]) {
        let words = &mut self.sections[section as usize];
        words.push((operands.len() as u32 + 1) << 16 | opcode);
        words.extend(operands);
    }

    /// A type, or a constant of type `of`.
    pub fn declare(&mut self, opcode: u32, of: Option<Id>, operands: &[u32]) -> Id {
        let key = [&[opcode], of.as_slice(), operands].concat();
        if let Some((_, id)) = self.declared.iter().find(|(known, _)| *known == key) {
            return *id;
        }
        let id = self.id();
        self.put(Section::Globals, opcode, &[of.as_slice(), &[id], operands].concat());
        self.declared.push((key, id));
        id
    }

    /// An instruction of the current function that has a result.
    pub fn compute(&mut self, opcode: u32, result: Id, operands: &[u32]) -> Id {
        let id = self.id();
        self.put(Section::Code, opcode, &[&[result, id], operands].concat());
        id
    }

    pub fn variable(&mut self, class: u32, of: Id, decorations: &[[u32; 2]]) -> Id {
        let pointer = self.declare(op::TYPE_POINTER, None, &[class, of]);
        let id = self.id();
        self.put(Section::Globals, op::VARIABLE, &[pointer, id, class]);
        for [decoration, value] in decorations {
            self.put(Section::Decorations, op::DECORATE, &[id, *decoration, *value]);
        }
        id
    }

    pub fn finish(self) -> Vec<u32> {
        [vec![0x0723_0203, 0x0001_0000, 0, self.last_id + 1, 0], self.sections.concat()].concat()
    }
}
