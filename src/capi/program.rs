// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Programs in C: their replay and their emitters.

use std::array::from_fn;
use std::ptr::null_mut;

use libc::{c_char, c_void};

use super::lookup::texaddr_lookup_kind;
use super::pointer::{In, Out, Owned};
use super::status::{guarded, member, Checked, Fault};
use super::NONE;
use crate::gpu::Gpu;
use crate::lower::{with_room, Instruction, Key, Pack, Program, ShaderCore};

#[repr(C)]
pub struct texaddr_instruction {
    pub opcode: u32,
    pub result: u32,
    pub immediate: u32,
    pub args: [u32; Instruction::MAX_ARGS],
    pub reserved: [u32; 5],
}

#[repr(C)]
pub struct texaddr_program_info {
    pub instruction_count: u32,
    pub taps: u32,
    pub alu_ops: u32,
    pub tap_target: u32,
    pub shader_ops: u32,
    pub indirections: u32,
    pub exceeds_budget: u32,
    pub reserved: [u32; 5],
}

/// The caller's values for an instruction's arguments.
type Args = [*mut c_void; Instruction::MAX_ARGS];

type Emit = extern "C" fn(*mut c_void, &texaddr_instruction, &Args) -> *mut c_void;

type EmitPack = extern "C" fn(
    *mut c_void,
    u32,
    &[texaddr_instruction; Pack::MAX_LANES],
    &[Args; Pack::MAX_LANES],
    &mut [*mut c_void; Pack::MAX_LANES],
);

impl texaddr_instruction {
    fn from(instruction: &Instruction) -> Self {
        Self {
            opcode: instruction.opcode as u32,
            result: instruction.result as u32,
            immediate: instruction.immediate,
            args: instruction.args.map(|arg| arg.map_or(NONE, |arg| arg.index() as u32)),
            reserved: [0; 5],
        }
    }
}

fn args_of(instruction: &Instruction, values: &[*mut c_void]) -> Args {
    instruction.args.map(|arg| arg.map_or(null_mut(), |arg| values[arg.index()]))
}

fn built(value: *mut c_void) -> Checked<*mut c_void> {
    Some(value).filter(|value| !value.is_null()).ok_or(Fault::Callback)
}

#[no_mangle]
extern "C" fn texaddr_program_create(
    gpu: In<'_, Gpu>,
    key: u64,
    kind: In<'_, texaddr_lookup_kind>,
    program: Out<*mut Program>,
) -> u32 {
    guarded(|| {
        let core = ShaderCore::of(&gpu.get()?.spec);
        program.put_new(Program::generate(&core, Key(key), &kind.get()?.read()?)?)
    })
}

#[no_mangle]
extern "C" fn texaddr_program_destroy(program: Owned<Program>) {
    program.free();
}

#[no_mangle]
extern "C" fn texaddr_program_get_info(
    program: In<'_, Program>,
    info: Out<texaddr_program_info>,
) -> u32 {
    guarded(|| {
        let program = program.get()?;
        info.put(texaddr_program_info {
            instruction_count: program.instructions().len() as u32,
            taps: program.taps() as u32,
            alu_ops: program.alu_ops() as u32,
            tap_target: program.tap_target() as u32,
            shader_ops: program.shader_ops().bits(),
            indirections: program.indirections() as u32,
            exceeds_budget: program.overrun().is_some().into(),
            reserved: [0; 5],
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_program_replay(
    program: In<'_, Program>,
    emit: Option<Emit>,
    user: *mut c_void,
    result: Out<*mut c_void>,
) -> u32 {
    guarded(|| {
        let result = result.slot()?;
        let emit = emit.ok_or(Fault::Pointer)?;
        let instructions = program.get()?.instructions();
        let mut values = with_room(instructions.len()).ok_or(Fault::Memory)?;
        for instruction in instructions {
            let value =
                emit(user, &texaddr_instruction::from(instruction), &args_of(instruction, &values));
            values.push(built(value)?);
        }
        result.put(values.pop().ok_or(Fault::Internal)?)
    })
}

#[no_mangle]
extern "C" fn texaddr_program_replay_packs(
    program: In<'_, Program>,
    emit: Option<EmitPack>,
    user: *mut c_void,
    result: Out<*mut c_void>,
) -> u32 {
    guarded(|| {
        let result = result.slot()?;
        let emit = emit.ok_or(Fault::Pointer)?;
        let program = program.get()?;
        let instructions = program.instructions();
        let mut values = with_room(instructions.len()).ok_or(Fault::Memory)?;
        values.resize(instructions.len(), null_mut());
        for pack in program.packs() {
            let lanes = pack.lanes();
            let lane = |place: usize| &instructions[lanes[place.min(lanes.len() - 1)].index()];
            let described = from_fn(|place| texaddr_instruction::from(lane(place)));
            let args = from_fn(|place| args_of(lane(place), &values));
            let mut made = [null_mut(); Pack::MAX_LANES];
            emit(user, lanes.len() as u32, &described, &args, &mut made);
            for (lane, value) in lanes.iter().zip(made) {
                values[lane.index()] = built(value)?;
            }
        }
        result.put(values.pop().ok_or(Fault::Internal)?)
    })
}

#[no_mangle]
extern "C" fn texaddr_program_glsl(
    program: In<'_, Program>,
    dialect: u32,
    prefix: In<'_, c_char>,
    text: Out<u8>,
    capacity: usize,
    needed: Out<usize>,
) -> u32 {
    guarded(|| {
        text.put_counted(
            capacity,
            (program.get()?.glsl(member(dialect)?, prefix.text()?)? + "\0").as_bytes(),
            needed,
        )
    })
}

#[no_mangle]
extern "C" fn texaddr_program_spirv(
    program: In<'_, Program>,
    words: Out<u32>,
    capacity: usize,
    needed: Out<usize>,
) -> u32 {
    guarded(|| words.put_counted(capacity, &program.get()?.spirv()?, needed))
}
