//! What each datapath's results rest on.

use super::Datapath;
use crate::state::{named_enum, Filter, WrapMode};

named_enum! {
    /// Why a result can be believed.
    #[non_exhaustive]
    Evidence, "evidence" {
        /// It equals samples recorded on the chip that the datapath is named after.
        Silicon = "silicon",
        /// It equals a software driver, bit for bit.
        Software = "software",
        /// It is derived from a specification, and no recording confirms it.
        Specification = "specification",
    }
}

impl Datapath {
    /// The evidence for one mode under one filter.
    pub fn evidence(self, mode: WrapMode, filter: Filter) -> Evidence {
        use WrapMode::*;
        let recorded: &[WrapMode] = match (self, filter) {
            (Self::Llvmpipe, _) => return Evidence::Software,
            (Self::D3d11, _) => &[],
            (Self::Rtx3060, Filter::Nearest) => &[Repeat, ClampToEdge, ClampToBorder],
            (Self::Rtx3060, Filter::Linear) => {
                &[Repeat, ClampToEdge, ClampToBorder, MirroredRepeat]
            }
            (Self::Nv2a, Filter::Nearest) => {
                &[Repeat, Clamp, ClampToEdge, ClampToBorder, MirroredRepeat]
            }
            (Self::Nv2a, Filter::Linear) => &[ClampToEdge],
            (Self::Sgx545, Filter::Nearest) => {
                &[Repeat, ClampToEdge, MirroredRepeat, MirrorClampToEdge]
            }
            // Its bilinear samples all lie inside the image, so they confirm no mode.
            (Self::Sgx545, Filter::Linear) => &[],
        };
        if recorded.contains(&mode) {
            Evidence::Silicon
        } else {
            Evidence::Specification
        }
    }
}
