// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! The library's one error type, and the suggestion that goes with an unknown name.

use std::fmt;

/// Why a call was refused. A refused call changes nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A name is not one of the valid ones.
    UnknownName {
        /// What was being named.
        what: &'static str,
        /// The name given.
        name: String,
        /// The names that would do.
        valid: Vec<&'static str>,
    },
    /// An argument is out of range or contradicts another.
    Invalid(String),
    /// The GPU, the language or the library cannot do what was asked.
    Unsupported(String),
    /// A buffer is too short.
    TooShort {
        /// Which buffer.
        what: &'static str,
        /// How many elements it needs.
        needed: usize,
        /// How many it has.
        given: usize,
    },
    /// A GPU description is wrong.
    Description {
        /// The key at fault, as a description file spells it.
        key: String,
        /// What is wrong with it.
        problem: String,
    },
    /// Memory ran out.
    OutOfMemory,
    /// A name has more than one meaning.
    AmbiguousName {
        /// The name given.
        name: String,
        /// What it can mean.
        meanings: Vec<String>,
    },
}

/// The result of a call that can be refused.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::Invalid(message.into())
    }

    #[cold]
    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::Unsupported(message.into())
    }

    #[cold]
    pub(crate) fn unknown(
        what: &'static str,
        name: &str,
        valid: impl IntoIterator<Item = &'static str>,
    ) -> Self {
        Self::UnknownName {
            what,
            name: name.chars().take(80).collect(),
            valid: valid.into_iter().collect(),
        }
    }

    pub(crate) fn check_length(what: &'static str, needed: usize, given: usize) -> Result<()> {
        if given < needed {
            return Err(Self::TooShort { what, needed, given });
        }
        Ok(())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownName { what, name, valid } => {
                write!(f, "unknown {what} {name:?}")?;
                if let Some(near) = nearest_name(name, valid.iter().copied()) {
                    write!(f, " (did you mean {near:?}?)")?;
                }
                write!(f, "; valid: {}", valid.join(", "))
            }
            Self::AmbiguousName { name, meanings } => {
                write!(f, "{name:?} is ambiguous; it can mean {}", meanings.join(", or "))
            }
            Self::Invalid(message) | Self::Unsupported(message) => f.write_str(message),
            Self::TooShort { what, needed, given } => {
                write!(f, "{what}: {given} given, {needed} needed")
            }
            Self::Description { key, problem } => write!(f, "{key}: {problem}"),
            Self::OutOfMemory => f.write_str("memory ran out"),
        }
    }
}

impl std::error::Error for Error {}

/// The known name that takes the fewest edits to reach, if it takes few. Case and punctuation do not
/// count, and swapping two neighbours is one edit.
pub fn nearest_name<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let letters = |text: &str| -> Vec<char> {
        text.chars().take(80).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
    };
    let given = letters(name);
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
        known.into_iter().map(|each| (edits(&letters(each)), each)).min_by_key(|each| each.0);
    nearest.filter(|(edits, _)| 5 * edits <= 2 * given.len()).map(|each| each.1)
}
