// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! Enums that have one name in text and one number in C.

/// Declares such an enum. Values must count up from 0.
macro_rules! named_enum {
    ($(#[$meta:meta])* $name:ident, $what:literal { $($(#[$doc:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[repr(u8)]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`.")] $(#[$doc])* $variant,)+
        }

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
            #[inline]
            pub const fn from_number(number: u32) -> Option<Self> {
                $(if number == Self::$variant as u32 {
                    return Some(Self::$variant);
                })+
                None
            }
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

/// The known name that takes the fewest edits to reach, if it takes few. Case and punctuation do not
/// count, and swapping two neighbours is one edit.
pub fn nearest_name<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let plain = |text: &str| -> Vec<char> {
        text.chars().take(80).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
    };
    let given = plain(name);
    let edits = |other: &[char]| {
        let mut rows = vec![(0..=other.len()).collect::<Vec<_>>()];
        for (i, letter) in given.iter().enumerate() {
            let mut row = vec![i + 1];
            for (j, wanted) in other.iter().enumerate() {
                let swapped = i > 0 && j > 0 && *letter == other[j - 1] && given[i - 1] == *wanted;
                let replace = if swapped {
                    rows[i - 1][j - 1] + 1
                } else {
                    rows[i][j] + usize::from(letter != wanted)
                };
                row.push(replace.min(rows[i][j + 1] + 1).min(row[j] + 1));
            }
            rows.push(row);
        }
        rows[given.len()][other.len()]
    };
    let nearest =
        known.into_iter().map(|each| (edits(&plain(each)), each)).min_by_key(|each| each.0);
    nearest.filter(|(edits, _)| 5 * edits <= 2 * given.len()).map(|each| each.1)
}
