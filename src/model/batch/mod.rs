//! Many 2D lookups at once. The scalar path is the definition, and each of these equals it.

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx2;
#[cfg(all(target_arch = "x86_64", feature = "avx512"))]
#[allow(unsafe_code, clippy::incompatible_msrv)]
mod avx512;
mod kernel;
mod lanes;
mod portable;

use super::address::Footprint;
use super::arithmetic::Blend;
use super::TextureUnit;
use crate::gpu::Quirks;
use crate::state::{
    named_enum, BaseFormat, Color, Error, Filter, Lod, Lookup, MipFilter, Numeric, Result, Swizzle,
    Target, MAX_LEVELS,
};
use kernel::{AxisSetup, LevelSetup, Setup};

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
            Self::Avx2 => avx2::is_available(),
            #[cfg(all(target_arch = "x86_64", feature = "avx512"))]
            Self::Avx512 => avx512::is_available(),
            #[allow(unreachable_patterns)]
            _ => false,
        }
    }

    /// The widest that is available.
    pub fn best() -> Self {
        Self::ALL.iter().rev().copied().find(|set| set.is_available()).unwrap_or(Self::Portable)
    }
}

/// The largest size whose fixed-point coordinates the kernel's float modulo gets exactly.
const LARGEST_SIZE: u32 = 16384;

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
        let Some(setup) = self.batch_setup() else {
            for (index, result) in results.iter_mut().enumerate() {
                let lod = Lod::Explicit(lods.map_or(0.0, |lods| lods[index]));
                *result = self.run(&Lookup::at(&[s[index], t[index]]).with_lod(lod)).result;
            }
            return Ok(());
        };
        match set {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => avx2::run(&setup, s, t, lods, results),
            #[cfg(all(target_arch = "x86_64", feature = "avx512"))]
            InstructionSet::Avx512 => avx512::run(&setup, s, t, lods, results),
            _ => kernel::run::<portable::Portable>(&setup, s, t, lods, results),
        }
        Ok(())
    }

    /// Whether batches take the vector kernel. It serves four 8-bit normalised channels in any
    /// order, under `d3d11` and `rtx3060`; the rest go through the scalar path.
    pub fn is_vectorized(&self) -> bool {
        self.batch_setup().is_some()
    }

    fn batch_setup(&self) -> Option<Setup<'_>> {
        let (view, state, format) =
            (self.texture.view(), &self.registers.state, self.texture.view().format);
        let served = view.target == Target::D2
            && (format.base(), format.numeric(), format.widths())
                == (BaseFormat::Rgba, Numeric::Unorm, &[8; 4])
            && matches!(self.arithmetic.blend, Blend::Products | Blend::Budget)
            && view.size.iter().all(|&size| size <= LARGEST_SIZE)
            && self.texture.level(0).data.len() <= i32::MAX as usize
            && (state.both_linear()
                || state.wrap[..2].iter().all(|mode| !self.gpu.spec.linear_only.contains(*mode)))
            && !state.unnormalized_coords
            && state.options.is_empty()
            && self.stuck.is_none();
        let mut levels = [LevelSetup::default(); MAX_LEVELS];
        for (level, setup) in (0..view.levels).zip(&mut levels).filter(|_| served) {
            let (memory, [width, height, _]) = (self.texture.level(level), view.level_size(level));
            let bytes =
                memory.data.get(..(height as usize - 1) * memory.row_pitch + 4 * width as usize)?;
            i32::try_from(bytes.len()).ok()?;
            *setup = LevelSetup {
                bytes,
                size: [width as i32, height as i32],
                row_pitch: memory.row_pitch as i32,
            };
        }
        // Each filter is used either when minifying or when magnifying, or the two agree.
        let conversion = |axis, filter| {
            self.conversion(axis, Footprint::Filter(filter, state.min_img_filter == filter))
        };
        let agree =
            state.filters_differ() || self.registers.truncates[0] == self.registers.truncates[1];
        let byte_of = |channel: usize| {
            format.memory_order().iter().position(|&stored| stored == channel).unwrap_or(0)
        };
        (served && agree).then(|| Setup {
            arithmetic: self.arithmetic,
            axes: [0, 1].map(|axis| AxisSetup {
                mode: state.wrap[axis],
                nearest: conversion(axis, Filter::Nearest),
                linear: conversion(axis, Filter::Linear),
            }),
            levels,
            last_level: if state.min_mip_filter == MipFilter::None {
                0
            } else {
                view.levels as i32 - 1
            },
            blends_levels: state.min_mip_filter == MipFilter::Linear,
            min_linear: state.min_img_filter == Filter::Linear,
            mag_linear: state.mag_img_filter == Filter::Linear,
            filter_before_limits: self.gpu.has_quirk(Quirks::FILTER_BEFORE_LIMITS),
            bias: self.fixed_lod(state.lod_bias),
            limits: [state.min_lod, state.max_lod].map(|lod| self.fixed_limit(lod)),
            border: format.pack(self.border.map(|code| code as u32)) as i32,
            sources: view.swizzle.map(|source| {
                if source < Swizzle::Zero {
                    byte_of(source as usize)
                } else {
                    source as usize
                }
            }),
        })
    }
}
