// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Holds every size, offset and constant of the header equal to this side's. build.rs writes one
//! assertion for each name that bindgen finds, so nothing can be left out of a list.

use std::mem::offset_of;

use static_assertions::{assert_eq_align, assert_eq_size, const_assert, const_assert_eq};

use super::budget::*;
use super::describe::*;
use super::device::*;
use super::gl::*;
use super::gpu::*;
use super::lookup::*;
use super::model::*;
use super::native::*;
use super::plan::*;
use super::program::*;
use super::refit::*;
use super::state::*;
use super::status::Fault;
use super::tile::*;
use super::words::*;
use super::NONE;
use crate::gl::{Api, Extensions, Incomplete};
use crate::gpu::{
    BorderEncoding, BorderWritten, Capabilities, Conditions, Datapath, Features, FieldRole,
    OutsideWords, Quirks, ShaderOps, Words as texaddr_words, MAX_ENTRY_WORDS, MAX_WORDS,
};
use crate::lower::{
    Approximation, Dialect, Instruction, LodSource, Opcode, ResultType, Route, Type,
    Uniforms as texaddr_uniforms, Usage,
};
use crate::model::TapKind;
use crate::state::{Color as texaddr_color, *};

#[allow(dead_code, non_upper_case_globals, clippy::undocumented_unsafe_blocks)]
mod header {
    include!(concat!(env!("OUT_DIR"), "/texaddr.rs"));
}

const OK: u32 = 0;
const KEY_BINDLESS: u32 = crate::lower::Key::BINDLESS.0 as u32;
const MAX_LANES: usize = crate::lower::Pack::MAX_LANES;
const MAX_ARGS: usize = Instruction::MAX_ARGS;

/// Whether a name in files is this constant's, but for case and hyphens.
const fn spells(name: &str, constant: &str) -> bool {
    let name = name.as_bytes();
    let constant = constant.as_bytes();
    let mut index = 0;
    while index < name.len()
        && index < constant.len()
        && (name[index].to_ascii_uppercase() == constant[index] || name[index] == b'-')
    {
        index += 1;
    }
    index == name.len() && index == constant.len()
}

include!(concat!(env!("OUT_DIR"), "/abi_checks.rs"));
