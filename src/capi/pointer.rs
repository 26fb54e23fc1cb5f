// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Pointers from C. Rust cannot make these types, so each holds what a C caller passed under the
//! header's contract: null, or valid for its type and length, with output buffers apart from inputs.
//!
//! A result that is one struct may lie over an input. An export converts its inputs first, and no
//! reference to the result's memory is ever made.

use std::alloc::Layout;
use std::ffi::CStr;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ops::Range;
use std::slice::{from_raw_parts, from_raw_parts_mut};

use libc::c_char;

use super::status::{require, Checked, Fault};
use crate::state::{Error, Result};

/// `const T *`, valid for `'a`.
#[repr(transparent)]
pub struct In<'a, T>(*const T, PhantomData<&'a T>);

/// `T *` for a result, which may not be initialised yet.
#[repr(transparent)]
pub struct Out<T>(*mut T);

/// A handle that a `_create` function gave, on its way to be freed.
#[repr(transparent)]
pub struct Owned<T>(*mut T);

impl<T> Clone for In<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for In<'_, T> {}

fn check<T>(pointer: *const T, count: usize) -> Checked {
    require(!pointer.is_null(), Fault::Pointer)?;
    require(pointer.is_aligned(), Fault::Pointer)?;
    let bytes = count.checked_mul(size_of::<T>()).filter(|&bytes| bytes <= isize::MAX as usize);
    bytes.and_then(|bytes| (pointer as usize).checked_add(bytes)).map(|_| ()).ok_or(Fault::Length)
}

impl<'a, T> In<'a, T> {
    pub const NULL: Self = Self(std::ptr::null(), PhantomData);

    pub fn get(self) -> Checked<&'a T> {
        // SAFETY: the pointer is checked here, and valid by the contract.
        check(self.0, 0).map(|()| unsafe { &*self.0 })
    }

    pub fn optional(self) -> Checked<Option<&'a T>> {
        (!self.0.is_null()).then(|| self.get()).transpose()
    }

    pub fn slice(self, count: usize) -> Checked<&'a [T]> {
        if count == 0 {
            return Ok(&[]);
        }
        // SAFETY: the pointer and the size are checked here, and valid by the contract.
        check(self.0, count).map(|()| unsafe { from_raw_parts(self.0, count) })
    }

    /// Checks `count` elements, and gives a way to read a part. The rest need not be initialised.
    pub fn in_parts(self, count: usize) -> Checked<impl Fn(Range<usize>) -> Result<&'a [T]>> {
        if count > 0 {
            check(self.0, count)?;
        }
        Ok(move |part: Range<usize>| {
            Error::check_length("elements", part.end, count)?;
            let start = self.0.wrapping_add(part.start);
            // SAFETY: the part lies within what was checked above, which is valid by the contract.
            Ok(if part.is_empty() { &[] } else { unsafe { from_raw_parts(start, part.len()) } })
        })
    }

    pub fn optional_slice(self, count: usize) -> Checked<Option<&'a [T]>> {
        (!self.0.is_null()).then(|| self.slice(count)).transpose()
    }
}

impl<'a> In<'a, c_char> {
    pub fn text(self) -> Checked<&'a str> {
        // SAFETY: the pointer is checked here, and a string ends in NUL by the contract.
        check(self.0, 0)
            .map(|()| unsafe { CStr::from_ptr(self.0) })?
            .to_str()
            .map_err(|_| Fault::Name)
    }
}

/// A place for a result that has been checked, so that writing cannot fail.
pub struct Slot<T>(*mut T);

impl<T> Slot<T> {
    pub fn put(self, value: T) -> Checked {
        // SAFETY: the pointer has been checked, and is valid by the contract.
        unsafe { self.0.write(value) };
        Ok(())
    }
}

impl<T> Out<T> {
    /// Checks the pointer first, for an export that has other effects or several results.
    pub fn slot(&self) -> Checked<Slot<T>> {
        check(self.0, 0).map(|()| Slot(self.0))
    }

    pub fn put(self, value: T) -> Checked {
        self.slot()?.put(value)
    }

    /// The elements from `start` on, in memory of which other threads may be using the rest.
    pub fn skip(&self, start: usize) -> Self {
        Self(self.0.wrapping_add(start))
    }
}

impl<T: Copy> Out<T> {
    /// Memory that the caller has filled, to update in place. The header says where that is so.
    pub fn filled(&mut self, count: usize) -> Checked<&mut [T]> {
        if count == 0 {
            return Ok(&mut []);
        }
        // SAFETY: the pointer and the size are checked here, and the memory is valid, initialised
        // and unaliased by the contract.
        check(self.0, count).map(|()| unsafe { from_raw_parts_mut(self.0, count) })
    }

    /// Room for `count` results, which may not be initialised yet.
    pub fn room(&mut self, count: usize) -> Checked<&mut [MaybeUninit<T>]> {
        if count == 0 {
            return Ok(&mut []);
        }
        // SAFETY: the pointer and the size are checked here, and valid and unaliased by the contract.
        check(self.0, count).map(|()| unsafe { from_raw_parts_mut(self.0.cast(), count) })
    }

    /// Checks room for `capacity` elements, and writes `values` at its start.
    pub fn put_all(mut self, capacity: usize, values: &[T]) -> Checked {
        fill(
            self.room(capacity)?.get_mut(..values.len()).ok_or(Fault::Length)?,
            values.iter().copied(),
        );
        Ok(())
    }

    /// A result of unknown length: a capacity of 0 asks only for that.
    pub fn put_counted(self, capacity: usize, values: &[T], needed: Out<usize>) -> Checked {
        let needed = needed.slot()?;
        if capacity > 0 {
            self.put_all(capacity, values)?;
        }
        needed.put(values.len())
    }
}

impl<T> Out<*mut T> {
    pub fn put_new(self, value: T) -> Checked {
        let slot = self.slot()?;
        const { assert!(size_of::<T>() > 0) };
        // SAFETY: the layout is not empty.
        let memory = unsafe { std::alloc::alloc(Layout::new::<T>()) }.cast::<T>();
        if memory.is_null() {
            return Err(Fault::Memory);
        }
        // SAFETY: the memory is fresh and has the type's layout, which is also what a `Box` frees.
        unsafe { memory.write(value) };
        slot.put(memory)
    }
}

impl<T> Owned<T> {
    pub fn is(&self, other: &T) -> bool {
        std::ptr::eq(self.0, other)
    }

    pub fn free(self) {
        if check(self.0, 0).is_ok() {
            // SAFETY: by the contract it came from `put_new`, and is not used again.
            drop(unsafe { Box::from_raw(self.0) });
        }
    }
}

/// Writes as many values as there are, and as there is room for.
pub fn fill<T>(room: &mut [MaybeUninit<T>], values: impl IntoIterator<Item = T>) {
    for (place, value) in room.iter_mut().zip(values) {
        place.write(value);
    }
}

/// As much of `text` as fits before a terminator, and then zeros.
pub fn c_text<const N: usize>(text: &str) -> [u8; N] {
    std::array::from_fn(|index| {
        text.as_bytes().get(index).copied().filter(|_| index + 1 < N).unwrap_or(0)
    })
}
