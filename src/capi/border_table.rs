//! Border tables in C.

use std::sync::{Mutex, PoisonError};

use super::pointer::{In, Out, Owned};
use super::state::texaddr_view;
use super::status::{check_reserved, guarded, Checked, Fault};
use super::NONE;
use crate::gpu::{BorderEntry, BorderTable, Gpu, Words};
use crate::state::Color;

/// C reads the memory between calls, so no reference to it outlives one.
pub struct SharedTable {
    size: usize,
    inner: Mutex<(Out<u8>, Option<BorderTable<'static>>)>,
}

impl SharedTable {
    pub fn with<T>(&self, work: impl FnOnce(&mut BorderTable<'_>) -> Checked<T>) -> Checked<T> {
        let (memory, resting) = &mut *self.inner.lock().unwrap_or_else(PoisonError::into_inner);
        let memory = memory.slice(self.size)?;
        let mut table = resting.take().ok_or(Fault::Internal)?.with_memory(memory);
        let result = work(&mut table);
        *resting = Some(table.with_memory(&mut []));
        result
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
        let resting =
            BorderTable::new(gpu.get()?, memory.slice(size)?, first_slot)?.with_memory(&mut []);
        table.put_new(SharedTable { size, inner: Mutex::new((memory, Some(resting))) })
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
        slot.put(table.get()?.with(|table| table.acquire(&entry)?.ok_or(Fault::TableFull))?)
    })
}

#[no_mangle]
extern "C" fn texaddr_border_table_release(table: In<'_, SharedTable>, slot: u32) -> u32 {
    guarded(|| {
        table.get()?.with(|table| if slot == NONE { Ok(()) } else { Ok(table.release(slot)?) })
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
        let (gpu, words) = (gpu.get()?, &mut words.slice(1)?[0]);
        check_reserved(&words.reserved)?;
        if words.count as usize != gpu.word_count() {
            return Err(Fault::Length);
        }
        Ok(gpu.set_border_slot(words, slot)?)
    })
}
