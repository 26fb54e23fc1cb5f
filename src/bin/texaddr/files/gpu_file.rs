//! A GPU described in TOML. docs/adding-a-gpu.md gives the format.

use std::path::Path;
use std::str::FromStr;

use anyhow::{anyhow, bail, ensure, Context, Result};
use texaddr::gpu::{
    BorderStorage, Description, Features, FieldDescription, FieldRole, Gpu, ShaderOps,
};
use texaddr::state::{WrapMode, WrapSet};
use toml::Value;

use super::{check_version, plain_key, text, unknown};

const MAX_BYTES: usize = 1 << 20;
const KEYS: &[&str] = &[
    "version",
    "name",
    "words",
    "max_size",
    "datapath",
    "shader_ops",
    "features",
    "linear_only_modes",
    "npot_modes",
    "cube_modes",
    "modes",
    "border",
    "fields",
];

/// A value and the dotted key that leads to it.
struct Item<'a> {
    key: String,
    value: &'a Value,
}

struct Table<'a> {
    key: String,
    items: Vec<(String, Item<'a>)>,
}

fn joined(parent: &str, key: &str) -> String {
    if parent.is_empty() {
        key.into()
    } else {
        format!("{parent}.{key}")
    }
}

impl<'a> Item<'a> {
    fn expect<T>(&self, what: &str, value: Option<T>) -> Result<T> {
        value.with_context(|| format!("{}: expected {what}", self.key))
    }

    /// A table whose keys are among `valid`, if that is given.
    fn table(&self, valid: Option<&[&str]>) -> Result<Table<'a>> {
        let mut items: Vec<(String, Item<'a>)> = Vec::new();
        for (given, value) in self.expect("a table", self.value.as_table())? {
            let name = plain_key(given);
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

    fn list(&self) -> Result<Vec<Self>> {
        Ok(self
            .expect("a list", self.value.as_array())?
            .iter()
            .map(|value| Self { key: self.key.clone(), value })
            .collect())
    }

    fn number(&self) -> Result<u32> {
        self.expect(
            "a whole number from 0 to 2^32 - 1",
            self.value.as_integer().and_then(|number| number.try_into().ok()),
        )
    }

    fn text(&self) -> Result<&'a str> {
        self.expect("a string", self.value.as_str())
    }

    fn named<T: FromStr<Err = texaddr::state::Error>>(&self) -> Result<T> {
        self.text()?.parse().with_context(|| self.key.clone())
    }

    fn choice<T: Copy>(&self, choices: &[(impl AsRef<str>, T)]) -> Result<T> {
        let name = plain_key(self.text()?);
        let found = choices.iter().find(|choice| choice.0.as_ref() == name).map(|choice| choice.1);
        found.ok_or_else(|| {
            unknown("name", &name, choices.iter().map(|choice| choice.0.as_ref()))
                .context(self.key.clone())
        })
    }

    fn flags<F: bitflags::Flags + Copy>(&self) -> Result<F> {
        let choices: Vec<_> =
            F::FLAGS.iter().map(|flag| (flag.name().to_lowercase(), *flag.value())).collect();
        self.list()?.iter().try_fold(F::empty(), |all, item| Ok(all.union(item.choice(&choices)?)))
    }

    fn modes(&self) -> Result<WrapSet> {
        Ok(WrapSet::of(&self.list()?.iter().map(Self::named).collect::<Result<Vec<WrapMode>>>()?))
    }
}

impl<'a> Table<'a> {
    fn get(&self, name: &str) -> Option<&Item<'a>> {
        self.items.iter().find(|item| item.0 == name).map(|item| &item.1)
    }

    fn required(&self, name: &str) -> Result<&Item<'a>> {
        self.get(name).with_context(|| format!("{}: is missing", joined(&self.key, name)))
    }

    fn update<T>(
        &self,
        name: &str,
        target: &mut T,
        read: impl FnOnce(&Item<'a>) -> Result<T>,
    ) -> Result<()> {
        self.get(name).map(read).transpose()?.into_iter().for_each(|value| *target = value);
        Ok(())
    }
}

fn field(role: FieldRole, item: &Item<'_>) -> Result<FieldDescription> {
    let names = role.code_names();
    let own: &[&str] = match role {
        FieldRole::Constant => &["value"],
        FieldRole::LodBias | FieldRole::MinLod | FieldRole::MaxLod => &["fraction_bits", "rounds"],
        _ => {
            if names.is_empty() {
                &[]
            } else {
                &["codes"]
            }
        }
    };
    let table = item.table(Some(&[&["word", "low_bit", "width"], own].concat()))?;
    let number = |name| table.required(name)?.number();
    let mut field =
        FieldDescription::new(role, number("word")?, number("low_bit")?, number("width")?, &[]);
    if role == FieldRole::Constant {
        field.codes.push(number("value")?);
    } else if own.contains(&"fraction_bits") {
        field.fraction_bits = number("fraction_bits")?;
        table.update("rounds", &mut field.rounds, |item| {
            item.expect("true or false", item.value.as_bool())
        })?;
    } else if let Some(codes) = table.get("codes") {
        let codes = codes.table(Some(names))?;
        let given = names.iter().filter(|name| **name != "custom" || codes.get(name).is_some());
        field.codes = given.map(|name| codes.required(name)?.number()).collect::<Result<_>>()?;
    }
    Ok(field)
}

fn border(item: &Item<'_>, description: &mut Description) -> Result<()> {
    let table = item.table(Some(&["storage", "encoding", "entry_bytes", "slots"]))?;
    let kinds = [
        ("none", Some(BorderStorage::None)),
        ("presets", Some(BorderStorage::Presets)),
        ("inline", Some(BorderStorage::Inline)),
        ("table", None),
    ];
    description.border_storage = match (
        table.required("storage")?.choice(&kinds)?,
        table.get("entry_bytes").or(table.get("slots")),
    ) {
        (Some(storage), None) => storage,
        (Some(_), Some(stray)) => bail!("{}: goes only with storage = \"table\"", stray.key),
        (None, _) => BorderStorage::Table {
            entry_bytes: table.required("entry_bytes")?.number()?,
            slots: table.required("slots")?.number()?,
        },
    };
    table.update("encoding", &mut description.border_encoding, Item::named)
}

pub fn parse(text: &str) -> Result<Gpu> {
    let value = Value::Table(text.parse().map_err(|error| anyhow!("not TOML: {error}"))?);
    let root = Item { key: String::new(), value: &value };
    // Before the keys, which a later version may have more of.
    check_version(
        root.table(None)?.get("version").map(Item::number).transpose()?.unwrap_or(1).into(),
    )?;
    let table = root.table(Some(KEYS))?;
    table.required("version")?;
    let mut description = Description::new(
        table.required("name")?.text()?.trim(),
        table.required("words")?.number()?,
    );
    table.update("max_size", &mut description.max_size, Item::number)?;
    table.update("datapath", &mut description.datapath, Item::named)?;
    table.update("shader_ops", &mut description.shader_ops, Item::flags::<ShaderOps>)?;
    table.update("features", &mut description.features, Item::flags::<Features>)?;
    table.update("linear_only_modes", &mut description.linear_only_modes, Item::modes)?;
    table.update("npot_modes", &mut description.npot_modes, Item::modes)?;
    table.update("cube_modes", &mut description.cube_modes, Item::modes)?;
    for (name, code) in table.required("modes")?.table(None)?.items {
        let mode = name.parse().map_err(|_| {
            unknown("key", &name, WrapMode::ALL.iter().map(|mode| mode.name())).context("modes")
        })?;
        description.modes.push((mode, code.number()?));
    }
    table.get("border").map(|item| border(item, &mut description)).transpose()?;
    let roles: Vec<_> = FieldRole::ALL.iter().map(|role| role.name()).collect();
    for (name, item) in table.required("fields")?.table(Some(&roles))?.items {
        let role = name.parse()?;
        for item in if role == FieldRole::Constant && item.value.is_array() {
            item.list()?
        } else {
            vec![item]
        } {
            description.fields.push(field(role, &item)?);
        }
    }
    Ok(description.build()?)
}

pub fn load(path: &Path) -> Result<Gpu> {
    parse(&text::read_all(text::open(path)?, MAX_BYTES)?)
}
