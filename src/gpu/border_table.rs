//! Slots of a border colour table in the caller's memory.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::{BorderEntry, BorderStorage, Gpu};
use crate::state::{Error, Result};

const END: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
struct Slot {
    users: u32,
    /// The next slot in the same bucket, or in the free list.
    next: u32,
    bucket: u32,
}

/// Shares and counts the entries of a GPU's border table.
///
/// Only creation allocates. The table's memory is written but never read, since it is often
/// mapped write-combined: entries are compared in a copy.
#[derive(Debug)]
pub struct BorderTable<'memory> {
    memory: &'memory mut [u8],
    copy: Vec<u32>,
    entry_words: usize,
    first_slot: u32,
    slots: Vec<Slot>,
    buckets: Vec<u32>,
    free: u32,
    used: u32,
}

impl<'memory> BorderTable<'memory> {
    /// The most slots that a table manages. Memory past them is left alone.
    pub const MAX_SLOTS: u32 = 1 << 18;

    /// Manages `memory`, whose start the GPU knows as slot `first_slot`.
    pub fn new(gpu: &Gpu, memory: &'memory mut [u8], first_slot: u32) -> Result<Self> {
        let (entry_bytes, slots) = gpu.table_with_slot(first_slot)?;
        Error::check_length("bytes of border table", entry_bytes as usize, memory.len())?;
        let count = (memory.len() / entry_bytes as usize)
            .min((slots - first_slot).min(Self::MAX_SLOTS) as usize);
        let next = |index: usize| if index + 1 < count { index as u32 + 1 } else { END };
        Ok(Self {
            memory,
            copy: vec![0; count * entry_bytes as usize / 4],
            entry_words: entry_bytes as usize / 4,
            first_slot,
            slots: (0..count)
                .map(|index| Slot { users: 0, next: next(index), bucket: 0 })
                .collect(),
            buckets: vec![END; count.next_power_of_two()],
            free: 0,
            used: 0,
        })
    }

    /// The slot that holds `entry`, now with one more user. `None` when the table is full.
    pub fn acquire(&mut self, entry: &BorderEntry) -> Result<Option<u32>> {
        if entry.len() != self.entry_words {
            return Err(Error::invalid("the border table was made for another GPU"));
        }
        let mut hasher = DefaultHasher::new();
        entry[..].hash(&mut hasher);
        let bucket = hasher.finish() as usize & (self.buckets.len() - 1);
        let mut index = self.buckets[bucket];
        while index != END
            && self.copy[index as usize * self.entry_words..][..self.entry_words] != entry[..]
        {
            index = self.slots[index as usize].next;
        }
        if index == END {
            if self.free == END {
                return Ok(None);
            }
            index = self.fill_free_slot(bucket, entry);
        }
        let users = &mut self.slots[index as usize].users;
        Ok(users.checked_add(1).map(|more| {
            *users = more;
            self.first_slot + index
        }))
    }

    fn fill_free_slot(&mut self, bucket: usize, entry: &[u32]) -> u32 {
        let index = self.free;
        self.free = self.slots[index as usize].next;
        self.slots[index as usize] =
            Slot { users: 0, next: self.buckets[bucket], bucket: bucket as u32 };
        self.buckets[bucket] = index;
        self.used += 1;
        let start = index as usize * self.entry_words;
        self.copy[start..][..entry.len()].copy_from_slice(entry);
        for (bytes, word) in self.memory[4 * start..].chunks_exact_mut(4).zip(entry) {
            bytes.copy_from_slice(&word.to_le_bytes());
        }
        index
    }

    /// Drops one user of a slot. Call it once the GPU has finished with the words that name it.
    pub fn release(&mut self, slot: u32) -> Result<()> {
        let index = slot.wrapping_sub(self.first_slot);
        let Some(held) = self.slots.get_mut(index as usize).filter(|held| held.users > 0) else {
            return Err(Error::invalid(format!("border slot {slot} is not in use")));
        };
        held.users -= 1;
        let Slot { users: 0, next, bucket } = *held else { return Ok(()) };
        held.next = self.free;
        (self.free, self.used) = (index, self.used - 1);
        let mut before = self.buckets[bucket as usize];
        if before == index {
            self.buckets[bucket as usize] = next;
            return Ok(());
        }
        while self.slots[before as usize].next != index {
            before = self.slots[before as usize].next;
        }
        self.slots[before as usize].next = next;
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

    /// The same table over another borrow of its memory.
    pub(crate) fn with_memory(self, memory: &mut [u8]) -> BorderTable<'_> {
        let Self { copy, entry_words, first_slot, slots, buckets, free, used, .. } = self;
        BorderTable { memory, copy, entry_words, first_slot, slots, buckets, free, used }
    }

    pub(crate) fn serves(&self, gpu: &Gpu) -> bool {
        let end = self.first_slot + self.capacity();
        matches!(gpu.border_storage(), BorderStorage::Table { entry_bytes, slots }
            if entry_bytes as usize == 4 * self.entry_words && end <= slots)
    }
}
