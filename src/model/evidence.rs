// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! What each datapath's results rest on.

use self::Source::*;
use super::{Datapath, TextureUnit};
use crate::state::WrapMode::{self, *};
use crate::state::{named_enum, Compression, Filter, Lod, Lookup, MipFilter, Numeric, Reduction};

named_enum! {
    /// Why a result can be believed.
    #[non_exhaustive]
    Evidence, "evidence" {
        /// Such lookups equal samples recorded on the chip that the datapath is named after.
        Silicon = "silicon",
        /// It equals a software driver, bit for bit.
        Software = "software",
        /// It is derived from a specification, and no recording confirms it.
        Specification = "specification",
    }
}

/// Where a lookup's level came from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Source {
    BaseLevel,
    Explicit,
    Gradients,
}

/// Lookups that a recording has: the filter, or none for a gather, and the formats.
type Recorded = (Option<Filter>, Source, &'static [WrapMode], &'static [(Numeric, u32)]);

const NEAREST: Option<Filter> = Some(Filter::Nearest);
const LINEAR: Option<Filter> = Some(Filter::Linear);
const GATHER: Option<Filter> = None;

const U8: (Numeric, u32) = (Numeric::Unorm, 8);
const U16: (Numeric, u32) = (Numeric::Unorm, 16);
const S8: (Numeric, u32) = (Numeric::Snorm, 8);
const S16: (Numeric, u32) = (Numeric::Snorm, 16);
const SRGB: (Numeric, u32) = (Numeric::Srgb, 8);
const F16: (Numeric, u32) = (Numeric::Float, 16);
const F32: (Numeric, u32) = (Numeric::Float, 32);
const UINT8: (Numeric, u32) = (Numeric::Uint, 8);
const SINT8: (Numeric, u32) = (Numeric::Sint, 8);

const RTX3060: &[Recorded] = &[
    (NEAREST, BaseLevel, &[ClampToBorder], &[U8, U16, S8, S16, SRGB, F16, F32, UINT8, SINT8]),
    (NEAREST, BaseLevel, &[Repeat, ClampToEdge, MirroredRepeat], &[F32]),
    (NEAREST, Explicit, &[Repeat, ClampToEdge, ClampToBorder], &[U8, F32]),
    (NEAREST, Gradients, &[ClampToEdge], &[F32]),
    (LINEAR, BaseLevel, &[ClampToBorder], &[U8, U16, S16, SRGB, F16, F32]),
    (LINEAR, BaseLevel, &[ClampToEdge], &[S8, F16, F32]),
    (LINEAR, BaseLevel, &[Repeat], &[U8, F32]),
    (LINEAR, BaseLevel, &[MirroredRepeat], &[F32]),
    (LINEAR, Explicit, &[ClampToBorder], &[U8, U16, SRGB, F16, F32]),
    (LINEAR, Explicit, &[Repeat, ClampToEdge], &[U8, F32]),
    (LINEAR, Gradients, &[Repeat, ClampToEdge], &[F32]),
    (GATHER, BaseLevel, &[ClampToBorder], &[U8, U16, S8, S16, SRGB, F16, F32, UINT8, SINT8]),
    (GATHER, BaseLevel, &[ClampToEdge], &[U8, F32, (Numeric::Sint, 32)]),
    (GATHER, BaseLevel, &[Repeat], &[F32]),
];

const APPLE_M4: &[Recorded] = &[
    (NEAREST, BaseLevel, &[Clamp, ClampToEdge, ClampToBorder, MirrorClampToEdge], &[U8]),
    (NEAREST, Gradients, &[Repeat], &[U8]),
    (LINEAR, BaseLevel, &[ClampToEdge], &[U8, U16, S8, S16, SRGB, F16, F32]),
    (LINEAR, Gradients, &[ClampToEdge], &[F32]),
];

const NV2A: &[Recorded] = &[
    (NEAREST, BaseLevel, &[Repeat, Clamp, ClampToEdge, ClampToBorder, MirroredRepeat], &[U8]),
    (LINEAR, BaseLevel, &[ClampToEdge], &[U8]),
    (LINEAR, Explicit, &[ClampToEdge], &[U8]),
];

/// Its bilinear samples all lie inside the image, so they confirm no mode.
const SGX545: &[Recorded] = &[
    (NEAREST, BaseLevel, &[Repeat, ClampToEdge, MirroredRepeat, MirrorClampToEdge], &[U8]),
    (NEAREST, Explicit, &[Repeat], &[U8]),
];

const LLVMPIPE: &[Recorded] =
    &[(NEAREST, BaseLevel, WrapMode::ALL, &[U8]), (LINEAR, BaseLevel, WrapMode::ALL, &[U8])];

impl Datapath {
    fn evidence_where(self, mode: WrapMode, is_alike: impl Fn(&Recorded) -> bool) -> Evidence {
        let (recorded, evidence) = match self {
            Self::Rtx3060 => (RTX3060, Evidence::Silicon),
            Self::AppleM4 => (APPLE_M4, Evidence::Silicon),
            Self::Nv2a => (NV2A, Evidence::Silicon),
            Self::Sgx545 => (SGX545, Evidence::Silicon),
            Self::Llvmpipe => (LLVMPIPE, Evidence::Software),
            Self::D3d11 | Self::Rdna1Macos => (&[][..], Evidence::Specification),
        };
        let is_covered = recorded.iter().any(|each| each.2.contains(&mode) && is_alike(each));
        if is_covered {
            evidence
        } else {
            Evidence::Specification
        }
    }

    /// The evidence for one mode under one filter, in any format and from any source of LOD.
    /// [`TextureUnit::evidence`] answers for one lookup.
    pub fn evidence(self, mode: WrapMode, filter: Filter) -> Evidence {
        self.evidence_where(mode, |recorded| recorded.0 == Some(filter))
    }
}

impl TextureUnit<'_> {
    /// Whether a recording has this lookup's modes, filter, class of format and source of LOD
    /// together. No recording has comparisons, reductions or the places of anisotropic probes.
    pub fn evidence(&self, lookup: &Lookup) -> Evidence {
        let state = &self.registers.state;
        let view = self.texture.view();
        let probes = self.probes(lookup);
        let explicit = matches!(lookup.lod, Lod::Explicit(_));
        let filter = self.filter(self.choose_levels(probes.lod, explicit).minifies);
        let source = match lookup.gather {
            None if state.min_mip_filter != MipFilter::None && view.levels > 1 => {
                if explicit {
                    Explicit
                } else {
                    Gradients
                }
            }
            _ => BaseLevel,
        };
        let format = view.format;
        let filter = lookup.gather.is_none().then_some(filter);
        let class = (format.numeric(), format.widest());
        let is_plain = lookup.reference.is_none()
            && probes.count == 1
            && state.reduction_mode == Reduction::WeightedAverage
            && format.compression() == Compression::None
            && format.widths().iter().all(|&width| u32::from(width) == class.1)
            && (source != Gradients || view.target.spatial_coords() < 3);
        let is_alike = |recorded: &Recorded| {
            is_plain && (recorded.0, recorded.1) == (filter, source) && recorded.3.contains(&class)
        };
        let modes = state.wrap[..view.target.axes()].iter();
        modes
            .map(|&mode| self.datapath.evidence_where(mode, is_alike))
            .max()
            .unwrap_or(Evidence::Specification)
    }
}
