//! Positions in the tables of a certificate, each with its own type.
//!
//! They are most of a file, so they are written as LEB128, seven bits to a byte, where bincode's
//! own integers would take three bytes from 251 up. The checker reads them with `reader`, so the
//! code for serde below is not trusted.

use std::fmt;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser::SerializeTuple};

const MOST_BYTES: usize = 5;
const MORE: u8 = 0x80;

macro_rules! id {
    ($name:ident, $doc:literal) => {
        #[doc = $doc]
        #[derive(
            Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
        )]
        pub struct $name(#[serde(serialize_with = "write", deserialize_with = "read")] pub u32);

        impl $name {
            /// The id of a position. The limits keep every table far below 2³² entries.
            pub fn new(index: usize) -> Self {
                Self(u32::try_from(index).unwrap_or(u32::MAX))
            }

            /// The position, counted from 0.
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
                self.0.fmt(out)
            }
        }
    };
}

id!(FormulaId, "An entry of the table of formulas.");
id!(NodeId, "A node of a sequent: its root, or one of its blocks.");
id!(LabelId, "A label of a labelled sequent.");
id!(LemmaId, "A lemma of a derivation.");
id!(WorldId, "A world of a model.");

fn write<S: Serializer>(id: &u32, out: S) -> Result<S::Ok, S::Error> {
    let mut bytes = out.serialize_tuple(MOST_BYTES)?;
    let mut rest = *id;
    while rest >= u32::from(MORE) {
        bytes.serialize_element(&(rest as u8 | MORE))?;
        rest >>= 7;
    }
    bytes.serialize_element(&(rest as u8))?;
    bytes.end()
}

fn read<'de, D: Deserializer<'de>>(input: D) -> Result<u32, D::Error> {
    input.deserialize_tuple(MOST_BYTES, Leb128)
}

struct Leb128;

impl<'de> Visitor<'de> for Leb128 {
    type Value = u32;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an id of at most 32 bits")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut bytes: A) -> Result<u32, A::Error> {
        let (mut id, mut shift) = (0, 0);
        while let Some(byte) = bytes.next_element::<u8>()? {
            id += u64::from(byte & !MORE) << shift;
            shift += 7;
            if let (0, Ok(id)) = (byte & MORE, u32::try_from(id)) {
                return Ok(id);
            }
        }
        Err(Error::invalid_length(MOST_BYTES, &self))
    }
}
