// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Border tables in C.

use std::sync::{Mutex, PoisonError};

use super::pointer::{fill, In, Out, Owned};
use super::state::texaddr_view;
use super::status::{check_reserved, guarded, Checked, Fault};
use super::NONE;
use crate::gpu::{BorderEntry, BorderStorage, BorderTable, Gpu, TableShape, Words};
use crate::state::Color;

/// C reads the memory between calls, and need not have initialised it, so the table does not hold it.
pub struct SharedTable {
    size: usize,
    shape: TableShape,
    inner: Mutex<(Out<u8>, BorderTable<'static>)>,
}

impl SharedTable {
    /// It needs no lock.
    pub fn shape(&self) -> &TableShape {
        &self.shape
    }

    /// `work` may fill one entry.
    pub fn with<T>(&self, work: impl FnOnce(&mut BorderTable<'_>) -> Checked<T>) -> Checked<T> {
        let (memory, table) = &mut *self.inner.lock().unwrap_or_else(PoisonError::into_inner);
        let result = work(table);
        if let Some((offset, words)) = table.take_written() {
            fill(
                &mut memory.room(self.size)?[offset..],
                words.iter().flat_map(|word| word.to_le_bytes()),
            );
        }
        result
    }
}

/// The library's own errors are sentences, which need memory.
fn check_slot(gpu: &Gpu, slot: u32) -> Checked {
    match gpu.border_storage() {
        BorderStorage::Table { slots, .. } if slot < slots => Ok(()),
        BorderStorage::Table { .. } => Err(Fault::Argument),
        _ => Err(Fault::Unsupported),
    }
}

#[no_mangle]
extern "C" fn texaddr_border_table_create(
    gpu: In<'_, Gpu>,
    mut memory: Out<u8>,
    size: usize,
    first_slot: u32,
    table: Out<*mut SharedTable>,
) -> u32 {
    guarded(|| {
        let gpu = gpu.get()?;
        memory.room(size)?;
        check_slot(gpu, first_slot)?;
        let made = BorderTable::of_size(gpu, &mut [], size, first_slot)?;
        table.put_new(SharedTable { size, shape: made.shape(), inner: Mutex::new((memory, made)) })
    })
}

#[no_mangle]
extern "C" fn texaddr_border_table_destroy(table: Owned<SharedTable>) {
    table.free();
}

fn entry_of(
    gpu: In<'_, Gpu>,
    color: In<'_, Color>,
    view: In<'_, texaddr_view>,
) -> Checked<BorderEntry> {
    gpu.get()?.border_entry(*color.get()?, &view.get()?.read()?).ok_or(Fault::Unsupported)
}

#[no_mangle]
extern "C" fn texaddr_border_table_acquire(
    table: In<'_, SharedTable>,
    gpu: In<'_, Gpu>,
    color: In<'_, Color>,
    view: In<'_, texaddr_view>,
    mut slot: Out<u32>,
) -> u32 {
    guarded(|| {
        let (slot, entry) = (slot.slot()?, entry_of(gpu, color, view)?);
        slot.put(table.get()?.with(|table| {
            if table.fits(&entry) {
                table.take(&entry).ok_or(Fault::TableFull)
            } else {
                Err(Fault::Argument)
            }
        })?)
    })
}

#[no_mangle]
extern "C" fn texaddr_border_table_release(table: In<'_, SharedTable>, slot: u32) -> u32 {
    guarded(|| {
        table.get()?.with(|table| match slot {
            NONE => Ok(()),
            _ if table.is_in_use(slot) => Ok(table.release(slot)?),
            _ => Err(Fault::Argument),
        })
    })
}

#[no_mangle]
extern "C" fn texaddr_border_table_count(
    table: In<'_, SharedTable>,
    mut used: Out<u32>,
    mut capacity: Out<u32>,
) -> u32 {
    guarded(|| {
        let (used, capacity) = (used.slot()?, capacity.slot()?);
        table.get()?.with(|table| used.put(table.used()).and(capacity.put(table.capacity())))
    })
}

#[no_mangle]
extern "C" fn texaddr_border_entry(
    gpu: In<'_, Gpu>,
    color: In<'_, Color>,
    view: In<'_, texaddr_view>,
    entry: Out<u32>,
    capacity: usize,
) -> u32 {
    guarded(|| entry.put_all(capacity, &entry_of(gpu, color, view)?))
}

#[no_mangle]
extern "C" fn texaddr_set_border_slot(gpu: In<'_, Gpu>, slot: u32, mut words: Out<Words>) -> u32 {
    guarded(|| {
        let (gpu, words) = (gpu.get()?, &mut words.filled(1)?[0]);
        check_reserved(&words.reserved)?;
        if words.count as usize != gpu.word_count() {
            return Err(Fault::Length);
        }
        check_slot(gpu, slot).map(|()| gpu.point_at_slot(words, slot))
    })
}
