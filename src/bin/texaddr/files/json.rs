// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! JSON read a level at a time, so that errors name their key and lists are counted before they
//! are kept.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use anyhow::{anyhow, bail, ensure, Context, Result};
use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use serde_json::Value;

use super::{plain_key, unknown};

pub const MAX_NESTING: usize = 16;
const MAX_KEYS: usize = 64;

/// Checks the nesting, and quotes the bare NaN and Infinity that some writers emit.
pub fn prepare(text: &str) -> Result<Cow<'_, str>> {
    let mut depth = 0usize;
    let mut in_string = false;
    let mut escaped = false;
    let mut quoted = String::new();
    let mut copied = 0;
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            _ if in_string => {
                (in_string, escaped) = (escaped || byte != b'"', !escaped && byte == b'\\')
            }
            b'"' => in_string = true,
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'N' | b'I' | b'-' if index >= copied => {
                if let Some(word) = ["NaN", "Infinity", "-Infinity"]
                    .into_iter()
                    .find(|word| text[index..].starts_with(word))
                {
                    quoted.extend([&text[copied..index], "\"", word, "\""]);
                    copied = index + word.len();
                }
            }
            _ => {}
        }
        ensure!(depth <= MAX_NESTING, "the JSON is nested deeper than the limit of {MAX_NESTING}");
    }
    Ok(if copied == 0 { text.into() } else { (quoted + &text[copied..]).into() })
}

/// A value that has not been looked into yet.
#[derive(Clone, Copy)]
pub struct Json<'a>(&'a RawValue);

/// Hands each member of a list or an object to a function, and keeps its first error.
struct Members<'f, F>(F, &'f mut Option<anyhow::Error>);

impl<'a, F: FnMut(String, Json<'a>) -> Result<()>> Members<'_, F> {
    fn give<E: Error>(&mut self, key: String, value: &'a RawValue) -> Result<(), E> {
        *self.1 = (self.0)(key, Json(value)).err();
        self.1.as_ref().map_or(Ok(()), |error| Err(E::custom(error)))
    }
}

impl<'a, F: FnMut(String, Json<'a>) -> Result<()>> Visitor<'a> for Members<'_, F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut list: A) -> Result<(), A::Error> {
        while let Some(value) = list.next_element()? {
            self.give(String::new(), value)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut object: A) -> Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry()? {
            self.give(key, value)?;
        }
        Ok(())
    }
}

impl<'a> Json<'a> {
    /// `text` comes from [`prepare`].
    pub fn parse(text: &'a str) -> Result<Self> {
        let located = |error: serde_json::Error| {
            anyhow!(
                "not JSON: {}",
                error
                    .to_string()
                    .replace("at line 1 column", "at column")
                    .replace("at line", "at its line")
            )
        };
        serde_json::from_str(text).map(Self).map_err(located)
    }

    fn expected(self, what: &str) -> anyhow::Error {
        anyhow!("expected {what}, not {}", self.0.get().chars().take(40).collect::<String>())
    }

    fn members(
        self,
        opening: char,
        what: &str,
        each: impl FnMut(String, Json<'a>) -> Result<()>,
    ) -> Result<()> {
        if !self.0.get().starts_with(opening) {
            return Err(self.expected(what));
        }
        let mut failure = None;
        let outcome = serde_json::Deserializer::from_str(self.0.get())
            .deserialize_any(Members(each, &mut failure));
        failure.map_or(outcome.map_err(Into::into), Err)
    }

    /// An object whose keys are all among `valid`.
    pub fn object(self, valid: &[&str]) -> Result<Object<'a>> {
        let mut members: Vec<(String, Self)> = Vec::new();
        self.members('{', "an object", |key, value| {
            let plain = plain_key(&key);
            if !valid.contains(&plain.as_str()) {
                return Err(unknown("key", &key, valid.iter().copied()));
            }
            ensure!(
                members.len() < MAX_KEYS && members.iter().all(|member| member.0 != plain),
                "the key {plain:?} is given twice"
            );
            members.push((plain, value));
            Ok(())
        })?;
        Ok(Object(members))
    }

    /// A list of at most `limit` members.
    pub fn list<T>(self, limit: usize, mut read: impl FnMut(Self) -> Result<T>) -> Result<Vec<T>> {
        let mut values = Vec::new();
        self.members('[', "a list", |_, value| {
            ensure!(values.len() < limit, "the list is longer than the limit of {limit}");
            values.push(read(value).with_context(|| format!("item {}", values.len()))?);
            Ok(())
        })?;
        Ok(values)
    }

    /// A list of `least` to `N` members, filled up with defaults.
    pub fn array<T: Copy + Default, const N: usize>(
        self,
        least: usize,
        read: impl FnMut(Self) -> Result<T>,
    ) -> Result<[T; N]> {
        let values = self.list(N, read)?;
        ensure!(values.len() >= least, "the list needs {least} items, not {}", values.len());
        Ok(std::array::from_fn(|index| values.get(index).copied().unwrap_or_default()))
    }

    /// A number. NaN and the infinities may be given as strings.
    pub fn number(self) -> Result<f64> {
        let text = self.0.get();
        let value = text
            .trim_matches('"')
            .parse()
            .ok()
            .filter(|value: &f64| !text.starts_with('"') || !value.is_finite());
        value.ok_or_else(|| self.expected("a number"))
    }

    pub fn float(self) -> Result<f32> {
        self.number().map(|value| value as f32)
    }

    pub fn integer<T: TryFrom<i64>>(self) -> Result<T> {
        let whole = self
            .number()
            .ok()
            .filter(|value| value.fract() == 0.0)
            .ok_or_else(|| self.expected("a whole number"))?;
        T::try_from(whole as i64).ok().with_context(|| format!("{whole:?} is out of range"))
    }

    pub fn boolean(self) -> Result<bool> {
        match self.0.get() {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            _ => Err(self.expected("true, false, 1 or 0")),
        }
    }

    pub fn string(self) -> Result<String> {
        serde_json::from_str(self.0.get()).map_err(|_| self.expected("a string"))
    }

    /// A name. A number stands for its digits.
    pub fn name(self) -> Result<String> {
        self.string().or_else(|error| {
            self.integer::<u32>().map(|number| number.to_string()).map_err(|_| error)
        })
    }

    /// One of the library's named values.
    pub fn named<T: FromStr<Err = texaddr::state::Error>>(self) -> Result<T> {
        Ok(self.name()?.parse()?)
    }
}

pub struct Object<'a>(Vec<(String, Json<'a>)>);

impl<'a> Object<'a> {
    /// The value of a key, unless it is absent or null.
    pub fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(Json<'a>) -> Result<T>,
    ) -> Result<Option<T>> {
        let value = self.0.iter().find(|member| member.0 == key && member.1 .0.get() != "null");
        value.map(|member| read(member.1).with_context(|| key.to_string())).transpose()
    }

    pub fn required<T>(&self, key: &str, read: impl FnOnce(Json<'a>) -> Result<T>) -> Result<T> {
        match self.optional(key, read)? {
            Some(value) => Ok(value),
            None => bail!("the key {key:?} is missing"),
        }
    }

    /// Overwrites `target` if the key is there.
    pub fn update<T>(
        &self,
        key: &str,
        target: &mut T,
        read: impl FnOnce(Json<'a>) -> Result<T>,
    ) -> Result<()> {
        self.optional(key, read)?.into_iter().for_each(|value| *target = value);
        Ok(())
    }

    /// Checks that a stored file is of this kind, and of a version that can be read.
    pub fn check_kind(&self, kind: &str, newest_version: i64) -> Result<()> {
        ensure!(
            plain_key(&self.required("kind", Json::string)?) == kind,
            "kind: this is not a {kind}"
        );
        super::check_version(self.required("version", Json::integer)?, newest_version)
    }
}

/// A number that reads back the same. JSON has no NaN or infinity, so those are strings.
pub fn number(value: impl Into<f64>) -> Value {
    match value.into() {
        value if value.is_nan() => "NaN".into(),
        value if value.is_infinite() => if value < 0.0 { "-Infinity" } else { "Infinity" }.into(),
        value => value.into(),
    }
}

/// The same, written without a fraction if it is of an integer type.
pub fn typed_numbers(values: &[f64], integer: bool) -> Value {
    values
        .iter()
        .map(|&value| if integer { (value as i64).into() } else { number(value) })
        .collect()
}

pub fn floats(values: &[f32]) -> Value {
    values.iter().map(|&value| number(value)).collect()
}

pub fn hex_words(words: &[u32]) -> Vec<String> {
    words.iter().map(|word| format!("{word:#010x}")).collect()
}
