// Copyright 2026 The texaddr contributors
// SPDX-License-Identifier: MIT

//! TOML values that know their key, so that an error can name it.

use std::str::FromStr;

use anyhow::{ensure, Context, Result};
use texaddr::state::{WrapMode, WrapSet};
use toml::Value;

use super::{plain_key, unknown};

/// A value and the dotted key that leads to it.
pub struct Item<'a> {
    pub key: String,
    pub value: &'a Value,
}

pub struct Table<'a> {
    key: String,
    pub items: Vec<(String, Item<'a>)>,
}

fn joined(parent: &str, key: &str) -> String {
    if parent.is_empty() {
        key.into()
    } else {
        format!("{parent}.{key}")
    }
}

impl<'a> Item<'a> {
    pub fn expect<T>(&self, what: &str, value: Option<T>) -> Result<T> {
        value.with_context(|| format!("{}: expected {what}", self.key))
    }

    /// A table whose keys are among `valid`, if that is given.
    pub fn table(&self, valid: Option<&[&str]>) -> Result<Table<'a>> {
        self.table_by(valid, plain_key)
    }

    /// The same, with each key known by the name that `rename` gives it.
    pub fn table_by(
        &self,
        valid: Option<&[&str]>,
        rename: impl Fn(&str) -> String,
    ) -> Result<Table<'a>> {
        let mut items: Vec<(String, Item<'a>)> = Vec::new();
        for (given, value) in self.expect("a table", self.value.as_table())? {
            let name = rename(given);
            if let Some(valid) = valid.filter(|valid| !valid.contains(&name.as_str())) {
                let error = unknown("key", given, valid.iter().copied());
                return Err(if self.key.is_empty() {
                    error
                } else {
                    error.context(self.key.clone())
                });
            }
            let key = joined(&self.key, &name.escape_debug().to_string());
            ensure!(items.iter().all(|item| item.0 != name), "{key}: is given twice");
            ensure!(items.len() < 64, "{}: has too many keys", self.key);
            items.push((name, Item { key, value }));
        }
        Ok(Table { key: self.key.clone(), items })
    }

    pub fn list(&self) -> Result<Vec<Self>> {
        Ok(self
            .expect("a list", self.value.as_array())?
            .iter()
            .map(|value| Self { key: self.key.clone(), value })
            .collect())
    }

    pub fn number(&self) -> Result<u32> {
        self.expect(
            "a whole number from 0 to 2^32 - 1",
            self.value.as_integer().and_then(|number| number.try_into().ok()),
        )
    }

    pub fn float(&self) -> Result<f32> {
        let number = self.value.as_float().or(self.value.as_integer().map(|whole| whole as f64));
        self.expect(
            "a number",
            number.filter(|number| !number.is_nan()).map(|number| number as f32),
        )
    }

    pub fn boolean(&self) -> Result<bool> {
        let bit = self.value.as_integer().filter(|number| number & !1 == 0);
        self.expect("true or false", self.value.as_bool().or(bit.map(|bit| bit == 1)))
    }

    pub fn text(&self) -> Result<&'a str> {
        self.expect("a string", self.value.as_str())
    }

    pub fn named<T: FromStr<Err = texaddr::state::Error>>(&self) -> Result<T> {
        let number = self.value.as_integer().map(|number| number.to_string());
        number.as_deref().map_or_else(|| self.text(), Ok)?.parse().with_context(|| self.key.clone())
    }

    pub fn choice<T: Copy>(&self, choices: &[(impl AsRef<str>, T)]) -> Result<T> {
        let name = plain_key(self.text()?);
        let found = choices.iter().find(|choice| choice.0.as_ref() == name).map(|choice| choice.1);
        found.ok_or_else(|| {
            unknown("name", &name, choices.iter().map(|choice| choice.0.as_ref()))
                .context(self.key.clone())
        })
    }

    pub fn flags<F: bitflags::Flags + Copy>(&self) -> Result<F> {
        let choices: Vec<_> =
            F::FLAGS.iter().map(|flag| (flag.name().to_lowercase(), *flag.value())).collect();
        self.list()?.iter().try_fold(F::empty(), |all, item| Ok(all.union(item.choice(&choices)?)))
    }

    pub fn modes(&self) -> Result<WrapSet> {
        Ok(WrapSet::of(&self.list()?.iter().map(Self::named).collect::<Result<Vec<WrapMode>>>()?))
    }
}

impl<'a> Table<'a> {
    pub fn get(&self, name: &str) -> Option<&Item<'a>> {
        self.items.iter().find(|item| item.0 == name).map(|item| &item.1)
    }

    pub fn required(&self, name: &str) -> Result<&Item<'a>> {
        self.get(name).with_context(|| format!("{}: is missing", joined(&self.key, name)))
    }

    pub fn update<T>(
        &self,
        name: &str,
        target: &mut T,
        read: impl FnOnce(&Item<'a>) -> Result<T>,
    ) -> Result<()> {
        self.get(name).map(read).transpose()?.into_iter().for_each(|value| *target = value);
        Ok(())
    }
}
