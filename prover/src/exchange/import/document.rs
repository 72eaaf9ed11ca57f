//! The shape of the JSON, as `docs/evidence.schema.json` publishes it.

use std::fmt;

use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde::de::{DeserializeOwned, Deserializer, Error, MapAccess, Visitor};

use super::escapes::BACKSLASH_HELP;
use crate::exchange::excerpt;
use crate::input::{InputError, Remark};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object with `claim`, and `steps` or `countermodel`")]
pub struct Document {
    pub claim: String,
    pub calculus: Option<CalculusName>,
    pub steps: Option<Vec<StatedStep>>,
    pub countermodel: Option<StatedModel>,
    #[serde(default)]
    pub logic: Option<String>,
}

#[derive(Clone, Copy, Deserialize)]
pub enum CalculusName {
    #[serde(rename = "C_FIK")]
    C,
    #[serde(rename = "CC_FIK")]
    Cc,
    #[serde(rename = "labelled")]
    Labelled,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object with `sequent`, `rule` and `premises`")]
pub struct StatedStep {
    pub sequent: String,
    pub rule: String,
    #[serde(default, deserialize_with = "positions")]
    pub premises: Vec<usize>,
    /// Where a citation takes the labels of its lemma.
    #[serde(default)]
    pub labels: Named<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object with `root`, `worlds`, `order` and `access`")]
pub struct StatedModel {
    pub root: String,
    pub worlds: Named<Vec<String>>,
    #[serde(default)]
    pub order: Vec<[String; 2]>,
    #[serde(default)]
    pub access: Vec<[String; 2]>,
    #[serde(default)]
    pub fallible: Vec<String>,
}

/// Names with their values, in the author's order. A plain map would let a name be repeated.
#[derive(Default)]
pub struct Named<V> {
    pub entries: Vec<(String, V)>,
    pub positions: FxHashMap<String, usize>,
}

/// What a name can be given, with the words for an error.
pub trait Value: Default + DeserializeOwned {
    const NAMED: &str;
    const WHAT: &str;
}

impl Value for Vec<String> {
    const NAMED: &str = "world";
    const WHAT: &str = "its list of atoms";
}

impl Value for String {
    const NAMED: &str = "label";
    const WHAT: &str = "its image";
}

impl Document {
    pub fn read(text: &str) -> Result<Self, InputError> {
        serde_json::from_str(text).map_err(|error| explain(text, &error))
    }
}

fn explain(text: &str, error: &serde_json::Error) -> InputError {
    let earlier_lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let end = earlier_lines.map(str::len).sum::<usize>() + error.column();
    let offset = end.saturating_sub(1).min(text.trim_end().len());
    let message = error.to_string();
    let message = message.rsplit_once(" at line ").map_or(&*message, |(message, _)| message);
    let help = match message {
        "invalid escape" => Some(BACKSLASH_HELP),
        _ if !text.trim_start().starts_with(['{', '[']) => {
            Some("`fik import` reads JSON; `fik hilbert` reads D_FIK, and `fik prove -f` a claim")
        }
        _ => None,
    };
    InputError::at(text, Remark::new(offset, excerpt(message))).with_help(help)
}

/// In JSON Schema, `1.0` is an integer too.
fn positions<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<usize>, D::Error> {
    let position = |number: serde_json::Number| {
        let whole = number.as_f64().filter(|value| *value >= 0.0 && value.fract() == 0.0);
        let fault = || Error::custom(format!("expected the position of a step, found {number}"));
        whole.map(|value| value as usize).ok_or_else(fault)
    };
    Vec::deserialize(input)?.into_iter().map(position).collect()
}

impl<'de, V: Value> Deserialize<'de> for Named<V> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_map(Self::default())
    }
}

impl<'de, V: Value> Visitor<'de> for Named<V> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "an object that gives each {} {}", V::NAMED, V::WHAT)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(name) = map.next_key::<String>()? {
            if self.positions.insert(name.clone(), self.entries.len()).is_some() {
                return Err(Error::custom(format!("duplicate {} `{name}`", V::NAMED)));
            }
            self.entries.push((name, map.next_value()?));
        }
        Ok(self)
    }
}
