// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The status type, and the wall between panics and C.

use std::panic::{catch_unwind, AssertUnwindSafe};

use libc::c_char;

use crate::lower::Refusal;
use crate::state::{Error, Numbered};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Fault {
    Pointer = 1,
    Enum,
    Length,
    Reserved,
    Format,
    View,
    Name,
    Argument,
    Unsupported,
    Description,
    TableFull,
    Callback,
    Internal,
    Memory,
    GlInvalidEnum = 0x0500,
    GlInvalidValue,
    GlInvalidOperation,
}

pub type Checked<T = ()> = Result<T, Fault>;

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        match error {
            Error::UnknownName { .. } | Error::AmbiguousName { .. } => Self::Name,
            Error::Invalid(_) => Self::Argument,
            Error::Unsupported(_) => Self::Unsupported,
            Error::TooShort { .. } => Self::Length,
            Error::Description { .. } => Self::Description,
            Error::OutOfMemory => Self::Memory,
        }
    }
}

impl From<Refusal> for Fault {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Invalid(_) => Self::Argument,
            Refusal::Unsupported(_) => Self::Unsupported,
            Refusal::Memory => Self::Memory,
        }
    }
}

/// Runs the body of an export.
pub fn guarded(body: impl FnOnce() -> Checked) -> u32 {
    catch_unwind(AssertUnwindSafe(body))
        .unwrap_or(Err(Fault::Internal))
        .map_or_else(|fault| fault as u32, |()| 0)
}

/// The value that an enum's number names.
pub fn member<T: Numbered>(number: impl Into<u32>) -> Checked<T> {
    T::VALUES.get(number.into() as usize).copied().ok_or(Fault::Enum)
}

pub fn members<T: Numbered, const N: usize>(numbers: [impl Into<u32>; N]) -> Checked<[T; N]> {
    let mut values = [T::VALUES[0]; N];
    for (value, number) in values.iter_mut().zip(numbers) {
        *value = member(number)?;
    }
    Ok(values)
}

/// The same for a number that may be `TEXADDR_NONE`.
pub fn optional_member<T: Numbered>(number: u32) -> Checked<Option<T>> {
    (number != super::NONE).then(|| member(number)).transpose()
}

pub fn flags<F: bitflags::Flags<Bits = u32>>(bits: u32) -> Checked<F> {
    F::from_bits(bits).ok_or(Fault::Enum)
}

pub fn boolean(number: u32) -> Checked<bool> {
    require(number <= 1, Fault::Enum).map(|()| number == 1)
}

pub fn require(holds: bool, otherwise: Fault) -> Checked {
    if holds {
        Ok(())
    } else {
        rarely();
        Err(otherwise)
    }
}

/// Tells the compiler that a branch is seldom taken.
#[cold]
fn rarely() {}

pub fn check_reserved<T, const N: usize>(reserved: &[T; N]) -> Checked
where
    T: Copy + Default + PartialEq + std::ops::BitOr<Output = T>,
{
    require(
        reserved.iter().fold(T::default(), |any, &each| any | each) == T::default(),
        Fault::Reserved,
    )
}

#[no_mangle]
extern "C" fn texaddr_status_message(status: u32) -> *const c_char {
    let messages = [
        (Fault::Pointer, c"a pointer is null or misaligned"),
        (Fault::Enum, c"an enum or a set of flags has a value that is not defined"),
        (Fault::Length, c"a buffer is too short, or a length is impossible"),
        (Fault::Reserved, c"a reserved member is not zero"),
        (Fault::Format, c"a format's channel widths do not suit its base format and type"),
        (Fault::View, c"a view's size, level count or border does not suit its target"),
        (Fault::Name, c"a name is not known"),
        (Fault::Argument, c"an argument is out of range or contradicts another"),
        (Fault::Unsupported, c"the GPU or the language cannot do this"),
        (Fault::Description, c"the GPU description is wrong"),
        (Fault::TableFull, c"the border table has no free slot"),
        (Fault::Callback, c"the callback gave up"),
        (Fault::Internal, c"a fault inside texaddr; please report it"),
        (Fault::Memory, c"memory ran out"),
        (Fault::GlInvalidEnum, c"GL_INVALID_ENUM"),
        (Fault::GlInvalidValue, c"GL_INVALID_VALUE"),
        (Fault::GlInvalidOperation, c"GL_INVALID_OPERATION"),
    ];
    let otherwise = if status == 0 { c"success" } else { c"unknown status" };
    messages
        .iter()
        .find(|entry| entry.0 as u32 == status)
        .map_or(otherwise, |entry| entry.1)
        .as_ptr()
}
