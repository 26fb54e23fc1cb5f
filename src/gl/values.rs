// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The arguments of the parameter calls, and their conversions.

use super::{Context, GlError};
use crate::state::number::limit;
use crate::state::Color;

/// The value given to a `TexParameter*` or `SamplerParameter*` call, by the call's suffix.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Values<'a> {
    /// `i`.
    I(i32),
    /// `f`.
    F(f32),
    /// `iv`.
    Iv(&'a [i32]),
    /// `fv`.
    Fv(&'a [f32]),
    /// `Iiv`.
    Iiv(&'a [i32]),
    /// `Iuiv`.
    Iuiv(&'a [u32]),
}

/// Where a `GetTexParameter*` or `GetSamplerParameter*` call puts its answer, by the call's suffix.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub enum Query<'a> {
    /// `iv`.
    Iv(&'a mut [i32]),
    /// `fv`.
    Fv(&'a mut [f32]),
    /// `Iiv`.
    Iiv(&'a mut [i32]),
    /// `Iuiv`.
    Iuiv(&'a mut [u32]),
}

const INT_MAX: f64 = i32::MAX as f64;
const UINT_MAX: f64 = u32::MAX as f64;

/// A list that is too short has no GL error of its own; this is the nearest.
fn first<T: Copy, const N: usize>(values: &[T]) -> Result<[T; N], GlError> {
    values.first_chunk().copied().ok_or(GlError::InvalidValue)
}

fn put<T: Copy, const N: usize>(out: &mut [T], values: [T; N]) -> Result<(), GlError> {
    out.first_chunk_mut().map(|out| *out = values).ok_or(GlError::InvalidValue)
}

impl Values<'_> {
    pub(super) fn is_pure_integer(self) -> bool {
        matches!(self, Self::Iiv(_) | Self::Iuiv(_))
    }

    fn numbers<const N: usize>(self) -> Result<[f64; N], GlError> {
        match self {
            Self::I(_) | Self::F(_) if N > 1 => Err(GlError::InvalidEnum),
            Self::I(value) => Ok([value.into(); N]),
            Self::F(value) => Ok([value.into(); N]),
            Self::Iv(values) | Self::Iiv(values) => first(values).map(|all| all.map(f64::from)),
            Self::Fv(values) => first(values).map(|all| all.map(f64::from)),
            Self::Iuiv(values) => first(values).map(|all| all.map(f64::from)),
        }
    }

    pub(super) fn scalar(self) -> Result<f64, GlError> {
        self.numbers().map(|[value]| value)
    }

    pub(super) fn four(self) -> Result<[f64; 4], GlError> {
        self.numbers()
    }

    pub(super) fn color(self, context: &Context) -> Result<Color, GlError> {
        let normalize = |value: i32| match f64::from(value) {
            value if context.converts_zero_exactly() => (value / INT_MAX).max(-1.0) as f32,
            value => ((2.0 * value + 1.0) / UINT_MAX) as f32,
        };
        let floats = match self {
            Self::I(_) | Self::F(_) => return Err(GlError::InvalidEnum),
            Self::Iiv(values) => return Ok(Color(first(values)?.map(|value| value as u32))),
            Self::Iuiv(values) => return Ok(Color(first(values)?)),
            Self::Iv(values) => first(values)?.map(normalize),
            Self::Fv(values) => first(values)?,
        };
        Ok(Color::from_floats(if context.clamps_border_color() {
            floats.map(|value| limit(value, 0.0, 1.0))
        } else {
            floats
        }))
    }
}

impl Query<'_> {
    pub(super) fn is_pure_integer(&self) -> bool {
        matches!(self, Self::Iiv(_) | Self::Iuiv(_))
    }

    pub(super) fn put_numbers<const N: usize>(self, values: [f64; N]) -> Result<(), GlError> {
        match self {
            Self::Iv(out) | Self::Iiv(out) => put(out, values.map(|value| value.round() as i32)),
            Self::Iuiv(out) => put(out, values.map(|value| value.round() as i32 as u32)),
            Self::Fv(out) => put(out, values.map(|value| value as f32)),
        }
    }

    /// Values that an integer query scales to its whole range.
    pub(super) fn put_normalized<const N: usize>(
        self,
        context: &Context,
        values: [f32; N],
    ) -> Result<(), GlError> {
        let scale = |value: f32| match f64::from(limit(value, -1.0, 1.0)) {
            value if context.converts_zero_exactly() => (value * INT_MAX).round(),
            value => ((UINT_MAX * value - 1.0) / 2.0).round_ties_even(),
        };
        match self {
            Self::Fv(out) => put(out, values),
            integers => integers.put_numbers(values.map(scale)),
        }
    }

    pub(super) fn put_color(self, context: &Context, color: Color) -> Result<(), GlError> {
        match self {
            Self::Iiv(out) => put(out, color.0.map(|bits| bits as i32)),
            Self::Iuiv(out) => put(out, color.0),
            converted => converted.put_normalized(context, color.floats()),
        }
    }
}
