// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Slots of a border colour table in the caller's memory.

use std::collections::VecDeque;

use super::{BorderEntry, BorderStorage, Gpu};
use crate::state::{Error, Result};

const END: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
struct Slot {
    users: u32,
    /// The bucket that lists it, and the next slot there. A free slot stays listed until it is
    /// filled again, so that a colour which comes back finds its entry in place.
    bucket: u32,
    next: u32,
    /// Whether it is in the queue. One that has been taken again is dropped when its turn comes.
    is_queued: bool,
    ticket: u64,
}

/// Shares and counts the entries of a GPU's border table.
///
/// Only creation allocates. The table's memory is written but never read, since it is often
/// mapped write-combined: entries are compared in a copy.
///
/// ```
/// # use texaddr::{gpu::*, lower::*, state::*};
/// let gpu = Gpu::named("amd-gfx9")?;
/// let mut memory = [0; 4096];
/// let mut table = BorderTable::new(gpu, &mut memory, 0)?;
/// let mut state = SamplerState::new(WrapMode::ClampToBorder, Filter::Linear);
/// state.border_color = Color::from_floats([1.0, 0.5, 0.0, 1.0]);
/// let sampler = Sampler::new(gpu, &state);
/// let plan = sampler.bind(&gpu.default_view(), Usage::IMPLICIT_LOD, Some(&mut table))?;
/// // Once the GPU has finished with the words:
/// table.release(plan.border_slot.unwrap())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct BorderTable<'memory> {
    memory: &'memory mut [u8],
    copy: Vec<u32>,
    entry_words: usize,
    entry_bytes: usize,
    first_slot: u32,
    slots: Vec<Slot>,
    buckets: Vec<u32>,
    /// The free slots, from the one that has been free the longest.
    queue: VecDeque<u32>,
    used: u32,
    fills: u64,
    last_filled: Option<usize>,
}

fn filled<T>(count: usize, value: impl FnMut(usize) -> T) -> Result<Vec<T>> {
    let mut all = Vec::new();
    all.try_reserve_exact(count).map_err(|_| Error::OutOfMemory)?;
    all.extend((0..count).map(value));
    Ok(all)
}

impl<'memory> BorderTable<'memory> {
    /// The most slots that a table manages. Memory past them is left alone.
    pub const MAX_SLOTS: u32 = 1 << 18;

    /// Manages `memory`, whose start the GPU knows as slot `first_slot`.
    pub fn new(gpu: &Gpu, memory: &'memory mut [u8], first_slot: u32) -> Result<Self> {
        let size = memory.len();
        Self::of_size(gpu, memory, size, first_slot)
    }

    /// A table of `size` bytes. Entries that lie past `memory` are for the caller to write.
    pub(crate) fn of_size(
        gpu: &Gpu,
        memory: &'memory mut [u8],
        size: usize,
        first_slot: u32,
    ) -> Result<Self> {
        let (entry_bytes, slots) = gpu.table_with_slot(first_slot)?;
        Error::check_length("bytes of border table", entry_bytes as usize, size)?;
        let count =
            (size / entry_bytes as usize).min((slots - first_slot).min(Self::MAX_SLOTS) as usize);
        let entry_words = gpu.entry_words().unwrap_or(0);
        let empty = Slot { users: 0, bucket: END, next: END, is_queued: true, ticket: 0 };
        Ok(Self {
            memory,
            copy: filled(count * entry_words, |_| 0)?,
            entry_words,
            entry_bytes: entry_bytes as usize,
            first_slot,
            slots: filled(count, |_| empty)?,
            buckets: filled(count.next_power_of_two(), |_| END)?,
            last_filled: None,
            queue: filled(count, |index| index as u32)?.into(),
            fills: 0,
            used: 0,
        })
    }

    /// The slot that holds `entry`, now with one more user. `None` when the table is full.
    pub fn acquire(&mut self, entry: &BorderEntry) -> Result<Option<u32>> {
        if !self.fits(entry) {
            return Err(Error::invalid("the border table was made for another GPU"));
        }
        Ok(self.take(entry))
    }

    /// The same for an entry that is known to be of this table's size.
    pub(crate) fn take(&mut self, entry: &BorderEntry) -> Option<u32> {
        let mix = |hash: u64, &word: &u32| {
            (hash.rotate_left(26) ^ u64::from(word)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        // The highest bits are the best mixed.
        let bucket = (entry.iter().fold(0, mix) >> (64 - Self::MAX_SLOTS.ilog2())) as usize
            & (self.buckets.len() - 1);
        let mut index = self.buckets[bucket];
        while index != END
            && self.copy[index as usize * self.entry_words..][..self.entry_words] != entry[..]
        {
            index = self.slots[index as usize].next;
        }
        if index == END {
            index = self.claim_free_slot()?;
            self.fill(index, bucket, entry);
        }
        self.add_user(index)
    }

    /// A number that names what a taken slot holds now. It is never 0.
    pub(crate) fn ticket(&self, slot: u32) -> u64 {
        self.slots[(slot - self.first_slot) as usize].ticket
    }

    /// Takes the slot of a ticket, unless it has since been filled with another colour.
    pub(crate) fn take_again(&mut self, ticket: u64) -> Option<u32> {
        let index = (ticket % u64::from(Self::MAX_SLOTS)) as u32;
        self.slots.get(index as usize).filter(|slot| ticket != 0 && slot.ticket == ticket)?;
        self.add_user(index)
    }

    fn add_user(&mut self, index: u32) -> Option<u32> {
        let users = &mut self.slots[index as usize].users;
        *users = users.checked_add(1)?;
        self.used += u32::from(*users == 1);
        Some(self.first_slot + index)
    }

    fn claim_free_slot(&mut self) -> Option<u32> {
        loop {
            let index = self.queue.pop_front()?;
            let slot = &mut self.slots[index as usize];
            slot.is_queued = false;
            if slot.users == 0 {
                self.unlist(index);
                return Some(index);
            }
        }
    }

    fn unlist(&mut self, index: u32) {
        let Slot { bucket, next, .. } = self.slots[index as usize];
        if bucket == END {
            return;
        }
        let mut link = &mut self.buckets[bucket as usize];
        while *link != index {
            let before = *link;
            link = &mut self.slots[before as usize].next;
        }
        *link = next;
    }

    fn fill(&mut self, index: u32, bucket: usize, entry: &[u32]) {
        self.fills += 1;
        let slot = &mut self.slots[index as usize];
        slot.ticket = self.fills.wrapping_mul(Self::MAX_SLOTS.into()) + u64::from(index);
        slot.bucket = bucket as u32;
        slot.next = std::mem::replace(&mut self.buckets[bucket], index);
        self.copy[index as usize * self.entry_words..][..entry.len()].copy_from_slice(entry);
        self.last_filled = Some(index as usize);
        let start = index as usize * self.entry_bytes / 4;
        for (bytes, word) in self.memory.chunks_exact_mut(4).skip(start).zip(entry) {
            bytes.copy_from_slice(&word.to_le_bytes());
        }
    }

    /// Drops one user of a slot. Call it once the GPU has finished with the words that name it.
    pub fn release(&mut self, slot: u32) -> Result<()> {
        if !self.is_in_use(slot) {
            return Err(Error::invalid(format!("border slot {slot} is not in use")));
        }
        let index = slot - self.first_slot;
        let held = &mut self.slots[index as usize];
        held.users -= 1;
        if held.users == 0 {
            self.used -= 1;
            if !std::mem::replace(&mut held.is_queued, true) {
                self.queue.push_back(index);
            }
        }
        Ok(())
    }

    /// How many slots are in use.
    pub const fn used(&self) -> u32 {
        self.used
    }

    /// How many slots there are.
    pub fn capacity(&self) -> u32 {
        self.slots.len() as u32
    }

    /// The memory, as the GPU would read it from `first_slot` on.
    pub fn memory(&self) -> &[u8] {
        self.memory
    }

    /// The byte offset and the words of the entry that was written since the last call.
    pub(crate) fn take_written(&mut self) -> Option<(usize, &[u32])> {
        let index = self.last_filled.take()?;
        Some((index * self.entry_bytes, &self.copy[index * self.entry_words..][..self.entry_words]))
    }

    pub(crate) fn is_in_use(&self, slot: u32) -> bool {
        self.slots
            .get(slot.wrapping_sub(self.first_slot) as usize)
            .is_some_and(|held| held.users > 0)
    }

    pub(crate) fn fits(&self, entry: &BorderEntry) -> bool {
        entry.len() == self.entry_words
    }

    /// Whether the GPU's entries have this table's size, and its words can name every slot.
    pub(crate) fn serves(&self, gpu: &Gpu) -> bool {
        matches!(gpu.border_storage(), BorderStorage::Table { entry_bytes, slots }
            if entry_bytes as usize == self.entry_bytes && self.first_slot + self.capacity() <= slots)
            && gpu.entry_words() == Some(self.entry_words)
    }
}
