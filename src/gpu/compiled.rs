// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The work of every bind, with a built-in GPU's table folded in at compile time. Other GPUs run
//! the same code and walk their tables.

use super::border::{BorderStorage, PackedBorder};
use super::encode::{Input, Words, MAX_FIELDS, MAX_WORDS};
use super::field::Field;
use super::{Conditions, Gpu, Spec};
use crate::state::raw::{RawState, RawView};
use crate::state::{Format, Swizzle, View, WrapSet};

/// A GPU whose table the compiler knows.
pub trait BuiltIn {
    const SPEC: &'static Spec;
    const FIELDS: &'static [Field];
    /// What [`place_codes`] gives, in an array of the length that it needs.
    const PLACED_CODES: &'static [u32];
    const STARTS: [usize; MAX_FIELDS + 1] = place_codes::<0>(Self::SPEC, Self::FIELDS).1;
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
            let mut words = [0; MAX_WORDS];
            let border = match gpu.spec.border.is_written(&state.get(), gathers) {
                true => any_packed_border(gpu, state, view),
                false => PackedBorder::UNUSED,
            };
            let input = Input::new(&gpu.spec, Conditions::all(), state, view, gathers, border);
            gpu.fields().iter().for_each(|field| input.write(field, &[], &mut words));
            input.finish(words, out);
        },
        plain_modes: |gpu, state, view| {
            gpu.spec.plain_modes(&state.get_ordinary(), &view.get_flat(), || {
                holds_any_border(gpu, state, view)
            })
        },
        pack_if_plain: |gpu, state, out| {
            has_all(gpu.spec.plain_modes_by_default(&state.get()), state)
                .map(|()| gpu.pack_into(state, gpu.raw_default_view(), false, out))
        },
    };

    pub const fn of<T: BuiltIn>() -> Self {
        Self {
            pack_into: pack::<T>,
            plain_modes: |gpu, state, view| {
                T::SPEC.plain_modes(
                    &state.get_ordinary(),
                    &view.get_flat(),
                    #[inline(always)]
                    || match as_rgba8(view) {
                        Some(view) => T::SPEC.border.holds(&state.get_ordinary(), &view),
                        None => holds_any_border(gpu, state, view),
                    },
                )
            },
            pack_if_plain: |gpu, state, out| {
                has_all(T::SPEC.plain_modes_by_default(&state.get()), state)?;
                pack::<T>(gpu, state, const { &RawView::of(&T::SPEC.default_view()) }, false, out);
                Ok(())
            },
        }
    }

    /// A device changes what is plain, and never the words.
    pub const fn on_another_device(self) -> Self {
        Self { pack_into: self.pack_into, ..Self::NONE }
    }
}

/// The view with its format and swizzle as constants, if they are the usual ones. The rules for
/// border colours then fold to a few instructions, and every other view shares one copy of them.
#[inline(always)]
fn as_rgba8(view: &RawView) -> Option<View> {
    if view.format.format.is_rgba8_unorm() && view.get().is_unswizzled() {
        Some(View { format: Format::RGBA8_UNORM, swizzle: Swizzle::IDENTITY, ..view.get() })
    } else {
        None
    }
}

#[inline(never)]
fn holds_any_border(gpu: &Gpu, state: &RawState, view: &RawView) -> bool {
    gpu.spec.border.holds(&state.get(), &view.get())
}

#[inline(never)]
fn any_packed_border(gpu: &Gpu, state: &RawState, view: &RawView) -> PackedBorder {
    gpu.spec.border.packed(&state.get(), &view.get())
}

#[inline(always)]
fn has_all(modes: WrapSet, state: &RawState) -> Result<(), WrapSet> {
    if modes.has_all(state.get().wrap) {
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

/// The codes that a table's fields list, each moved to its field's bits, and where those of each field
/// start. The last of those is how many there are, whether or not `ROOM` holds them all.
pub const fn place_codes<const ROOM: usize>(
    spec: &Spec,
    fields: &[Field],
) -> ([u32; ROOM], [usize; MAX_FIELDS + 1]) {
    let (mut placed, mut starts, mut index) = ([0; ROOM], [0; MAX_FIELDS + 1], 0);
    while index < MAX_FIELDS {
        let mut end = starts[index];
        if index < fields.len() && fields[index].low_bit + fields[index].width <= 32 {
            let field = &fields[index];
            while let Some(code) = field.role.listed_code(spec, end - starts[index]) {
                if end < ROOM {
                    placed[end] = code << field.low_bit;
                }
                end += 1;
            }
        }
        index += 1;
        starts[index] = end;
    }
    (placed, starts)
}

/// Unrolled, so that the table folds down to straight loads and ors. Only the fields that exist
/// reach the optimiser, each as a constant, which keeps the build short.
#[cfg_attr(not(debug_assertions), inline(always))]
fn pack<T: BuiltIn>(gpu: &Gpu, state: &RawState, view: &RawView, gathers: bool, out: &mut Words) {
    let border = &T::SPEC.border;
    let border = if !border.is_written(&state.get(), gathers) {
        PackedBorder::UNUSED
    } else if border.presets == 0 && !matches!(border.storage, BorderStorage::Inline) {
        PackedBorder::ELSEWHERE
    } else if let Some(view) = as_rgba8(view) {
        border.packed(&state.get(), &view)
    } else {
        any_packed_border(gpu, state, view)
    };
    let asked = const { conditions_named(T::FIELDS) };
    let input = Input::new(T::SPEC, asked, state, view, gathers, border);
    let mut words = [0; MAX_WORDS];
    macro_rules! write_fields {
        ($($index:literal)+) => {$(
            if const { $index < T::FIELDS.len() } {
                let placed = const { T::PLACED_CODES.split_at(T::STARTS[$index + 1]).0.split_at(T::STARTS[$index]).1 };
                input.write(const { &T::FIELDS[$index % T::FIELDS.len()] }, placed, &mut words);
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

    /// [`Spec::plain_modes`], for an [ordinary](RawState::is_ordinary) state on a 2D view without an
    /// image border.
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
