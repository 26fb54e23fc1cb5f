// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The encoder of a built-in GPU, with its table folded in at compile time.

use super::encode::{write_limit, Encoder};
use super::field::{Field, MAX_FIELDS};
use super::Spec;

/// A GPU whose table the compiler knows.
pub trait BuiltIn {
    const SPEC: &'static Spec;
    const FIELDS: &'static [Field];
}

/// Unrolled, so that the table folds down to loads and shifts. Only the fields that exist reach the
/// optimiser, each as a constant, which keeps the build short.
macro_rules! for_each_field {
    ($table:ident, $field:ident => $body:expr) => {
        for_each_field!($table, $field => $body;
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31)
    };
    ($table:ident, $field:ident => $body:expr; $($index:literal)+) => {{
        const { assert!([$($index),+].len() == MAX_FIELDS) };
        $(if const { $index < $table::FIELDS.len() } {
            let $field = const { &$table::FIELDS[$index % $table::FIELDS.len()] };
            $body;
        })+
    }};
}

impl Encoder {
    pub const fn compiled<T: BuiltIn>() -> Self {
        Self {
            fixed_fields: |_, input, words| {
                for_each_field!(T, field => input.write(T::SPEC, field, words));
            },
            limit_fields: |_, lods, conditions, words| {
                for_each_field!(T, field => write_limit(T::SPEC, field, lods, conditions, words));
            },
        }
    }
}
