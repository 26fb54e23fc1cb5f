// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Many 2D lookups at once. The scalar path is the definition, and each of these equals it.

// A lane indexes many arrays at once.
#![allow(clippy::needless_range_loop)]

mod address;
#[allow(unsafe_code)]
mod block;
#[allow(unsafe_code)]
mod kernel;
mod lerps;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod rgba8;
mod setup;
#[allow(unsafe_code)]
mod texels;
mod weights;

use super::TextureUnit;
use crate::state::{named_enum, Color, Error, Lod, Lookup, Result, Target};
use setup::Setup;

named_enum! {
    /// The code that a batch runs on.
    #[non_exhaustive]
    InstructionSet, "instruction set" {
        Portable = "portable",
        Avx2 = "avx2",
        /// Needs the `avx512` feature.
        Avx512 = "avx512",
    }
}

impl InstructionSet {
    /// Whether this build has it and this processor can run it.
    pub fn is_available(self) -> bool {
        match self {
            Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            #[cfg(all(target_arch = "x86_64", feature = "avx512"))]
            Self::Avx512 => is_x86_feature_detected!("avx512vl") && Self::Avx2.is_available(),
            #[allow(unreachable_patterns)]
            _ => false,
        }
    }

    /// The widest that is available.
    pub fn best() -> Self {
        Self::ALL.iter().rev().copied().find(|set| set.is_available()).unwrap_or(Self::Portable)
    }
}

impl TextureUnit<'_> {
    /// Samples a 2D texture at each `s[i]`, `t[i]`, into `results[i]`. `lods` gives the LOD of
    /// each, however the shader came by it; without it, that is 0.
    pub fn sample_batch(
        &self,
        s: &[f32],
        t: &[f32],
        lods: Option<&[f32]>,
        results: &mut [Color],
    ) -> Result<()> {
        self.sample_batch_on(InstructionSet::best(), s, t, lods, results)
    }

    /// The same, on a given instruction set.
    pub fn sample_batch_on(
        &self,
        set: InstructionSet,
        s: &[f32],
        t: &[f32],
        lods: Option<&[f32]>,
        results: &mut [Color],
    ) -> Result<()> {
        if !matches!(self.texture.view().target, Target::D2 | Target::Rect) {
            return Err(Error::invalid("a batch samples a 2D texture"));
        }
        if !set.is_available() {
            return Err(Error::unsupported(format!(
                "{set} is not available in this build on this processor"
            )));
        }
        if [s.len(), t.len(), lods.map_or(s.len(), <[f32]>::len)] != [results.len(); 3] {
            return Err(Error::invalid(
                "the coordinates, the LODs and the results of a batch must be equally many",
            ));
        }
        let Some(setup) = Setup::new(self) else {
            for (index, result) in results.iter_mut().enumerate() {
                let lod = Lod::Explicit(lods.map_or(0.0, |lods| lods[index]));
                *result = self.result_of(&Lookup::at(&[s[index], t[index]]).with_lod(lod));
            }
            return Ok(());
        };
        #[cfg(target_arch = "x86_64")]
        if set != InstructionSet::Portable && rgba8::run_if_served(&setup, s, t, lods, results) {
            return Ok(());
        }
        kernel::run_on(set, &setup, s, t, lods, results);
        Ok(())
    }

    /// Whether batches take a vector kernel. Under `d3d11` that serves every format but integers and
    /// codes of over 24 bits; under `rtx3060` and `apple-m4`, unsigned codes of up to 16. The rest go
    /// through the scalar path.
    pub fn is_vectorized(&self) -> bool {
        Setup::new(self).is_some()
    }
}
