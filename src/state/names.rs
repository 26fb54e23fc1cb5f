// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Enums that have one name in text and one number in C.

/// What the C interface needs of such an enum.
pub trait Numbered: Copy + 'static {
    const VALUES: &'static [Self];
}

/// Declares such an enum. Values must count up from 0.
macro_rules! named_enum {
    ($(#[$meta:meta])* $name:ident, $what:literal { $($(#[$doc:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[repr(u8)]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`.")] $(#[$doc])* $variant,)+
        }

        // An enum that is private to the crate may not need them all.
        #[allow(dead_code)]
        impl $name {
            /// Every value, in the order of their numbers in C.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// The name used in files and on the command line.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                }
            }

            /// The value with this number in C.
            pub const fn from_number(number: u32) -> Option<Self> {
                $(if number == Self::$variant as u32 {
                    return Some(Self::$variant);
                })+
                None
            }
        }

        impl $crate::state::Numbered for $name {
            const VALUES: &'static [Self] = Self::ALL;
        }

        impl std::str::FromStr for $name {
            type Err = $crate::state::Error;

            /// Takes the name in any letter case, or the spelling of an API that has one.
            fn from_str(text: &str) -> $crate::state::Result<Self> {
                $crate::state::spelling::parse($what, &[$($text),+], text).map(|index| Self::ALL[index])
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }
    };
}

pub(crate) use named_enum;
