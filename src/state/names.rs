//! Enums that have one name in text and one number in C.

/// Declares such an enum. Values must count up from 0.
macro_rules! named_enum {
    ($(#[$meta:meta])* $name:ident, $what:literal { $($(#[$doc:meta])* $variant:ident = $text:literal,)+ }) => {
        named_enum!(@no_parser $(#[$meta])* $name { $($(#[$doc])* $variant = $text,)+ });

        impl std::str::FromStr for $name {
            type Err = $crate::state::Error;

            fn from_str(text: &str) -> $crate::state::Result<Self> {
                let found = Self::ALL.iter().find(|item| item.name().eq_ignore_ascii_case(text.trim()));
                found.copied().ok_or_else(|| $crate::state::Error::unknown($what, text, [$($text),+]))
            }
        }
    };
    (@no_parser $(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $text:literal,)+ }) => {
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

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }
    };
}

pub(crate) use named_enum;
