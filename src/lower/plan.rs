// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What the planner decides for one sampler on one view.

use super::{Key, Uniforms};
use crate::gpu::{Features, Words};
use crate::state::{named_enum, SamplerState, View};

named_enum! {
    /// How one axis gets its mode, from the cheapest way to the dearest.
    #[non_exhaustive]
    Route, "route" {
        /// The target has no such axis.
        Unused = "unused",
        Native = "native",
        Equivalent = "equivalent",
        Fold = "fold",
        BlendBorder = "blend_border",
        ShaderFilter = "shader_filter",
    }
}

impl Route {
    /// What happens on this route, in words.
    pub const fn explanation(self) -> &'static str {
        match self {
            Self::Unused => "the target has no such axis",
            Self::Native => "the hardware has this mode",
            Self::Equivalent => "another mode gives the same result here",
            Self::Fold => "the shader folds the coordinate onto a mode that the hardware has",
            Self::BlendBorder => {
                "the hardware clamps to the edge, and the shader mixes in the \
                border colour by its coverage"
            }
            Self::ShaderFilter => "the shader fetches each texel and filters them",
        }
    }
}

named_enum! {
    /// Why a plan cannot give the specified result.
    #[non_exhaustive]
    Approximation, "approximation" {
        Anisotropy = "anisotropy",
        NoExplicitLod = "no_explicit_lod",
        NoDerivatives = "no_derivatives",
        NoNpotMipmaps = "no_npot_mipmaps",
        ShortMipChain = "short_mip_chain",
        NoAnisotropy = "no_anisotropy",
        QuadOnFold = "quad_on_fold",
        CoarseShader = "coarse_shader",
        Undefined = "undefined",
        ForeignView = "foreign_view",
        Bindless = "bindless",
        DroppedAnisotropy = "dropped_anisotropy",
        ForcedTrilinear = "forced_trilinear",
        Fast = "fast",
        LeftToDriver = "left_to_driver",
        OverBudget = "over_budget",
    }
}

impl Approximation {
    /// The reason, in words.
    pub const fn reason(self) -> &'static str {
        match self {
            Self::Anisotropy => {
                "anisotropic probes are not wrapped one by one, which shows within a footprint of an edge"
            }
            Self::NoExplicitLod => {
                "the target has no way to set the LOD, so the mip level can be wrong"
            }
            Self::NoDerivatives => {
                "the target has no derivatives, so the shader cannot tell the \
                level or which filter applies"
            }
            Self::NoNpotMipmaps => {
                "the target cannot mipmap a size that is no power of two, so \
                only the base level is used"
            }
            Self::ShortMipChain => {
                "the target cannot mipmap a chain that stops early, so only the base level is used"
            }
            Self::NoAnisotropy => "the shader has to set the level itself, which loses or distorts the anisotropy",
            Self::QuadOnFold => {
                "a quad of pixels that the fold maps onto one point has no derivatives, so its \
                mip level can be wrong"
            }
            Self::CoarseShader => {
                "the shader's 16-bit floats cannot place a coordinate within a sixteenth of a texel"
            }
            Self::Undefined => {
                "a comparing lookup has no comparison in its sampler, which GL leaves undefined; \
                it returns the depth"
            }
            Self::Bindless => {
                "the one program for bindless handles only mirrors and mixes in a border, and this \
                state or lookup needs more"
            }
            Self::DroppedAnisotropy => {
                "the anisotropy is dropped, since the target has none for these filters and this \
                texture"
            }
            Self::ForcedTrilinear => "under anisotropy the target always blends two mip levels",
            Self::Fast => {
                "fast code does not follow each mip level, which shows at the image's edge and beyond"
            }
            Self::LeftToDriver => {
                "only wrapping is lowered, and the rest of what the target lacks is left to the driver"
            }
            Self::OverBudget => {
                "the shader has no room for the code, so the lookup takes the nearest native mode"
            }
            Self::ForeignView => {
                "the GPU's description lacks this target or format, so the plan is that of the \
                nearest one"
            }
        }
    }
}

/// How a GPU gives one sampler state on one view.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The descriptor.
    pub words: Words,
    /// The key of the shader code.
    pub key: Key,
    /// The values that the code reads.
    pub uniforms: Uniforms,
    /// The state that the words encode, for a driver that packs its own. Under
    /// [`WRAPPING_ONLY`](crate::state::Options::WRAPPING_ONLY) it keeps what is left to the driver.
    pub hardware_state: SamplerState,
    /// The view to bind. It can differ from the one given in its levels, swizzle and target, and
    /// under an image border it is the [storage](View::storage).
    pub hardware_view: View,
    /// The route of S, T and R.
    pub routes: [Route; 3],
    /// What the state needs besides wrapping and the sampler lacks. The program makes up for it
    /// where it can.
    pub missing: Features,
    /// Why the result is not the specified one, if it is not.
    pub approximation: Option<Approximation>,
    /// The slot taken from the border table. Release it when the words are no longer in use.
    pub border_slot: Option<u32>,
}

impl Plan {
    /// Whether wrapping needs shader code.
    pub fn lowers_wrapping(&self) -> bool {
        self.routes.iter().any(|route| *route > Route::Equivalent)
    }

    /// Whether the result is the specified one.
    pub const fn is_exact(&self) -> bool {
        self.approximation.is_none()
    }
}
