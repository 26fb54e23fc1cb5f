// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the shader core of a GPU can do.

use super::Usage;
use crate::gpu::{Budget, Features, Quirks, ShaderOps, Spec};

/// Everything about a GPU that its programs depend on. GPUs with equal cores get equal programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ShaderCore {
    pub ops: ShaderOps,
    pub compares: bool,
    pub takes_texel_coords: bool,
    pub is_precise: bool,
    /// Every program may ask for the LOD.
    pub queries_lod: bool,
    /// A program may, if its caller can build the query.
    pub answers_lod_queries: bool,
    pub has_vectors: bool,
    /// The texture unit needs no help with any mode or colour.
    pub wraps_alone: bool,
    pub ties_go_to_x: bool,
    pub budget: Budget,
    has_vertex_lod: bool,
    has_wide_gather_offsets: bool,
}

impl ShaderCore {
    pub fn of(spec: &Spec) -> Self {
        Self {
            ops: spec.ops,
            compares: spec.features.contains(Features::COMPARE),
            takes_texel_coords: spec.features.contains(Features::TEXEL_COORDS),
            is_precise: spec.features.contains(Features::PRECISE_SHADERS),
            queries_lod: spec.queries_lod,
            answers_lod_queries: spec.has_quirk(Quirks::ANSWERS_LOD_QUERIES),
            has_vectors: spec.has_quirk(Quirks::VECTOR_CORE),
            wraps_alone: spec.wraps_alone(),
            ties_go_to_x: spec.datapath.ties_go_to_x(),
            budget: spec.budget,
            has_vertex_lod: spec.has_quirk(Quirks::VERTEX_LOD),
            has_wide_gather_offsets: spec.has_quirk(Quirks::WIDE_GATHER_OFFSETS),
        }
    }

    /// Whether the hardware takes every offset of these lookups.
    pub fn takes_offsets(&self, usage: Usage) -> bool {
        let wide_gathers = self.has_wide_gather_offsets && !usage.intersects(Usage::FILTERED);
        self.ops.contains(ShaderOps::OFFSET)
            && (!usage.contains(Usage::WIDE_OFFSET) || wide_gathers)
    }

    /// The operations of the shader that makes these lookups.
    pub fn ops_for(&self, usage: Usage) -> ShaderOps {
        if !usage.contains(Usage::VERTEX_STAGE) || usage.intersects(Usage::FROM_QUADS) {
            return self.ops;
        }
        let mut ops = self.ops - ShaderOps::BIAS - ShaderOps::DERIVATIVES;
        if self.has_vertex_lod {
            ops |= ShaderOps::EXPLICIT_LOD;
        }
        ops
    }
}
