// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Border tables in C.

use std::sync::{Mutex, PoisonError};

use super::pointer::{fill, In, Out, Owned};
use super::state::texaddr_view;
use super::status::{check_reserved, guarded, require, Checked, Fault};
use super::NONE;
use crate::gpu::{BorderEntry, BorderStorage, BorderTable, Gpu, Words};
use crate::state::Color;

/// C reads the memory between calls, and need not have initialised it, so the table does not hold it.
pub struct SharedTable(Mutex<(Out<u8>, BorderTable<'static>)>);

impl SharedTable {
    /// `work` may fill one entry. Only that is borrowed, since other threads may be reading theirs.
    pub fn with<T>(&self, work: impl FnOnce(&mut BorderTable<'_>) -> Checked<T>) -> Checked<T> {
        let (memory, table) = &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let result = work(table);
        if let Some((offset, words)) = table.take_written() {
            let bytes = words.iter().flat_map(|word| word.to_le_bytes());
            fill(memory.skip(offset).room(size_of_val(words))?, bytes);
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
        table.put_new(SharedTable(Mutex::new((memory, made))))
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
    slot: Out<u32>,
) -> u32 {
    guarded(|| {
        let slot = slot.slot()?;
        let entry = entry_of(gpu, color, view)?;
        slot.put(table.get()?.with(|table| {
            require(table.fits(&entry), Fault::Argument)?;
            table.take(&entry).ok_or(Fault::TableFull)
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
    used: Out<u32>,
    capacity: Out<u32>,
) -> u32 {
    guarded(|| {
        let used = used.slot()?;
        let capacity = capacity.slot()?;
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
        let gpu = gpu.get()?;
        let words = &mut words.filled(1)?[0];
        check_reserved(&words.reserved)?;
        if words.count as usize != gpu.word_count() {
            return Err(Fault::Length);
        }
        check_slot(gpu, slot).map(|()| gpu.point_at_slot(words, slot))
    })
}
