// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Lookups and their kinds in C.

use super::pointer::{In, Out};
use super::status::{check_reserved, flags, guarded, member, require, Checked, Fault};
use crate::lower::{LodSource, LookupKind, Offset};
use crate::state::{Lod, Lookup};

bitflags::bitflags! {
    pub struct LookupFlags: u32 {
        const GATHER = 1;
        const COMPARE = 2;
        const PROJECTIVE = 4;
        const VARIABLE_OFFSET = 8;
        const VERTEX_STAGE = 16;
        const GATHER_OFFSETS = 32;
        const QUERY_LOD = 64;
        const SWIZZLED = 128;
        const MAY_QUERY_LOD = 256;
    }
}

fn gather(set: &LookupFlags, channel: u32) -> Checked<Option<u8>> {
    if !set.contains(LookupFlags::GATHER) {
        return Ok(None);
    }
    require(channel < 4, Fault::Enum).map(|()| Some(channel as u8))
}

/// The member was reserved, so it must be 0 unless its flag is set.
fn gather_offsets(set: &LookupFlags, four: [[i8; 2]; 4]) -> Checked<Option<[[i32; 2]; 4]>> {
    if !set.contains(LookupFlags::GATHER_OFFSETS) {
        return require(four == [[0; 2]; 4], Fault::Reserved).map(|()| None);
    }
    Ok(Some(four.map(|pair| pair.map(i32::from))))
}

#[repr(C)]
pub struct texaddr_lookup_kind {
    pub target: u32,
    pub result: u32,
    pub lod_source: u32,
    pub flags: u32,
    pub gather: u32,
    pub offset: [i32; 3],
    pub gather_offsets: [[i8; 2]; 4],
    pub reserved: [u32; 2],
}

impl texaddr_lookup_kind {
    pub fn read(&self) -> Checked<LookupKind> {
        check_reserved(&self.reserved)?;
        let set: LookupFlags = flags(self.flags)?;
        let kind = LookupKind {
            target: member(self.target)?,
            result: member(self.result)?,
            lod: member(self.lod_source)?,
            offset: match (gather_offsets(&set, self.gather_offsets)?, self.offset) {
                (Some(four), _) => Offset::Four(four),
                _ if set.contains(LookupFlags::VARIABLE_OFFSET) => Offset::Variable,
                (None, [0, 0, 0]) => Offset::None,
                (None, offset) => Offset::Constant(offset),
            },
            gather: gather(&set, self.gather)?,
            compare: set.contains(LookupFlags::COMPARE),
            projective: set.contains(LookupFlags::PROJECTIVE),
            fragment: !set.contains(LookupFlags::VERTEX_STAGE),
            query_lod: set.contains(LookupFlags::QUERY_LOD),
            swizzled: set.contains(LookupFlags::SWIZZLED),
            may_query_lod: set.contains(LookupFlags::MAY_QUERY_LOD),
        };
        kind.problem().map_or(Ok(kind), |_| Err(Fault::Argument))
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct texaddr_lookup {
    pub coord: [f32; 4],
    pub lod_source: u32,
    pub flags: u32,
    pub gather: u32,
    pub offset: [i32; 3],
    pub lod: f32,
    pub ddx: [f32; 3],
    pub ddy: [f32; 3],
    pub reference: f32,
    pub projector: f32,
    pub gather_offsets: [[i8; 2]; 4],
    pub reserved: [u32; 3],
}

impl texaddr_lookup {
    pub fn read(&self) -> Checked<Lookup> {
        check_reserved(&self.reserved)?;
        let set: LookupFlags = flags(self.flags)?;
        let Self { coord, offset, lod, ddx, ddy, .. } = *self;
        if set.intersects(
            LookupFlags::VARIABLE_OFFSET
                | LookupFlags::VERTEX_STAGE
                | LookupFlags::QUERY_LOD
                | LookupFlags::SWIZZLED
                | LookupFlags::MAY_QUERY_LOD,
        ) {
            return Err(Fault::Enum);
        }
        Ok(Lookup {
            coord,
            lod: match member(self.lod_source)? {
                LodSource::Implicit => Lod::Implicit { ddx, ddy, bias: 0.0 },
                LodSource::Bias => Lod::Implicit { ddx, ddy, bias: lod },
                LodSource::Explicit => Lod::Explicit(lod),
                LodSource::Gradients => Lod::Gradients { ddx, ddy },
            },
            offset,
            reference: set.contains(LookupFlags::COMPARE).then_some(self.reference),
            gather: gather(&set, self.gather)?,
            projector: set.contains(LookupFlags::PROJECTIVE).then_some(self.projector),
            gather_offsets: gather_offsets(&set, self.gather_offsets)?,
            queries_lod: false,
        })
    }
}

#[no_mangle]
extern "C" fn texaddr_lookup_kind_usage(kind: In<'_, texaddr_lookup_kind>, usage: Out<u32>) -> u32 {
    guarded(|| usage.put(kind.get()?.read()?.usage().bits()))
}
