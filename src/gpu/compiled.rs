// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The work of every bind, with a built-in GPU's table folded in at compile time. Other GPUs run
//! the same code and walk their tables.

use super::encode::{Input, Words, MAX_WORDS};
use super::field::Field;
use super::{Conditions, Gpu, Spec};
use crate::state::raw::{RawState, RawView};
use crate::state::{SamplerState, Target, View, WrapSet};

/// A GPU whose table the compiler knows.
pub trait BuiltIn {
    const SPEC: &'static Spec;
    const FIELDS: &'static [Field];
}

/// The functions behind the methods of [`Gpu`] that have their names.
#[derive(Clone, Copy, Debug)]
pub struct Compiled {
    pack_into: fn(&Gpu, &RawState, &RawView, bool, &mut Words),
    plain_modes: fn(&Gpu, &RawState, &RawView) -> WrapSet,
    pack_if_plain: fn(&Gpu, &RawState, &mut Words) -> Result<(), WrapSet>,
}

impl Compiled {
    pub const NONE: Self = Self {
        pack_into: |gpu, state, view, gathers, out| {
            let (state, view, mut words) = (state.get(), view.get(), [0; MAX_WORDS]);
            let input = Input::new(&gpu.spec, Conditions::all(), &state, &view, gathers);
            gpu.fields.iter().for_each(|field| input.write(field, &mut words));
            input.finish(words, out);
        },
        plain_modes: |gpu, state, view| gpu.spec.plain_modes(&state.get(), &flat(view)),
        pack_if_plain: |gpu, state, out| {
            let view = RawView::of(&gpu.default_view());
            has_all(gpu.plain_modes(state, &view), &state.get())
                .map(|()| gpu.pack_into(state, &view, false, out))
        },
    };

    pub const fn of<T: BuiltIn>() -> Self {
        Self {
            pack_into: |_, state, view, gathers, out| {
                pack::<T>(&state.get(), &view.get(), gathers, out)
            },
            plain_modes: |_, state, view| T::SPEC.plain_modes(&state.get(), &flat(view)),
            pack_if_plain: |_, state, out| {
                let (state, view) = (state.get(), const { &T::SPEC.default_view() });
                has_all(T::SPEC.plain_modes(&state, view), &state)?;
                pack::<T>(&state, view, false, out);
                Ok(())
            },
        }
    }

    /// A device changes what is plain, and never the words.
    pub const fn on_another_device(self) -> Self {
        Self { pack_into: self.pack_into, ..Self::NONE }
    }
}

#[inline(always)]
fn flat(view: &RawView) -> View {
    View { target: Target::D2, border: 0, ..view.get() }
}

#[inline(always)]
fn has_all(modes: WrapSet, state: &SamplerState) -> Result<(), WrapSet> {
    if modes.has_all(state.wrap) {
        Ok(())
    } else {
        Err(modes)
    }
}

const fn conditions_named(fields: &[Field]) -> Conditions {
    let [field, others @ ..] = fields else { return Conditions::empty() };
    let (mut named, mut exceptions) = (conditions_named(others), field.exceptions());
    while let [exception, rest @ ..] = exceptions {
        (named, exceptions) = (named.union(exception.when).union(exception.unless), rest);
    }
    named
}

/// Unrolled, so that the table folds down to straight shifts and ors. Only the fields that exist
/// reach the optimiser, each as a constant, which keeps the build short.
#[cfg_attr(not(debug_assertions), inline(always))]
fn pack<T: BuiltIn>(state: &SamplerState, view: &View, gathers: bool, out: &mut Words) {
    let asked = const { conditions_named(T::FIELDS) };
    let (input, mut words) = (Input::new(T::SPEC, asked, state, view, gathers), [0; MAX_WORDS]);
    macro_rules! write_fields {
        ($($index:literal)+) => {$(
            if const { $index < T::FIELDS.len() } {
                input.write(const { &T::FIELDS[$index % T::FIELDS.len()] }, &mut words);
            }
        )+};
    }
    write_fields!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
    input.finish(words, out);
}

impl Gpu {
    /// Packs a hardware state into empty words. `gathers` says whether a shader gathers through it.
    #[inline(always)]
    pub(crate) fn pack_into(
        &self,
        state: &RawState,
        view: &RawView,
        gathers: bool,
        out: &mut Words,
    ) {
        (self.compiled.pack_into)(self, state, view, gathers, out)
    }

    /// [`Spec::plain_modes`], for a 2D view without an image border.
    #[inline(always)]
    pub(crate) fn plain_modes(&self, state: &RawState, view: &RawView) -> WrapSet {
        (self.compiled.plain_modes)(self, state, view)
    }

    /// Packs a state that the hardware takes as it is in the default view. Otherwise it writes
    /// nothing, and gives the plain modes.
    #[inline(always)]
    pub(crate) fn pack_if_plain(&self, state: &RawState, out: &mut Words) -> Result<(), WrapSet> {
        (self.compiled.pack_if_plain)(self, state, out)
    }
}
