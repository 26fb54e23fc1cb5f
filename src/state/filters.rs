// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Names that choose several filters at once.

use super::spelling::{after_prefix, gl_number, squeezed};
use super::{Error, Filter, MipFilter, Reduction, Result};

/// What one name says about filtering. `linear` gives one filter, GL's `LINEAR_MIPMAP_NEAREST`
/// gives two, and Direct3D's `MINIMUM_MIN_POINT_MAG_MIP_LINEAR` gives three and the reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filters {
    /// The filter within a level: when minifying, if the name has two.
    pub min: Filter,
    /// The filter when magnifying, if the name has one of its own.
    pub mag: Option<Filter>,
    /// The filter between levels, if the name has one.
    pub mip: Option<MipFilter>,
    /// The reduction, if the name has one.
    pub reduction: Option<Reduction>,
}

impl Filters {
    fn of_gl(text: &str) -> Option<Self> {
        let (min, mip) = match gl_number(text) {
            Some(number @ 0x2700..=0x2703) => {
                (Filter::from_number(number & 1)?, MipFilter::from_number(number >> 1 & 1)?)
            }
            _ => {
                let name = squeezed(text);
                let (min, mip) = name.split_once("mipmap")?;
                (min.parse().ok()?, mip.parse().ok()?)
            }
        };
        Some(Self { min, mag: None, mip: Some(mip), reduction: None })
    }

    /// Each of MIN, MAG and MIP takes the filter that is named next.
    fn of_direct3d(text: &str) -> Option<Self> {
        let name = squeezed(text);
        let name = after_prefix(&name, "d3d#filter")?;
        let reductions = [
            ("minimum", Reduction::Min),
            ("maximum", Reduction::Max),
            ("comparison", Reduction::WeightedAverage),
            ("", Reduction::WeightedAverage),
        ];
        let (name, reduction) = reductions
            .iter()
            .find_map(|&(word, reduction)| Some((name.strip_prefix(word)?, reduction)))?;
        let name = if name == "anisotropic" { "minmagmiplinear" } else { name };
        let (min, rest) = name.strip_prefix("min")?.split_once("mag")?;
        let (mag, mip) = rest.split_once("mip")?;
        let mag = if mag.is_empty() { mip } else { mag };
        Some(Self {
            min: if min.is_empty() { mag } else { min }.parse().ok()?,
            mag: Some(mag.parse().ok()?),
            mip: Some(mip.parse().ok()?),
            reduction: Some(reduction),
        })
    }
}

impl std::str::FromStr for Filters {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match Self::of_gl(text).or_else(|| Self::of_direct3d(text)) {
            Some(filters) => Ok(filters),
            None => Ok(Self { min: text.parse()?, mag: None, mip: None, reduction: None }),
        }
    }
}
