//! What there is to draw of some evidence. The formats ask this, and know no calculus.

use fik_certs::{Evidence, Model};

use super::tree::{Room, Tree, Trees};
use super::{Rendered, Style, nested};
use crate::report::Exhibit;

pub enum Figure<'a> {
    Trees(Trees<'a>),
    Model(&'a Model),
}

impl<'a> Figure<'a> {
    pub fn of(exhibit: &'a Exhibit, room: &Room, style: Style) -> Rendered<Self> {
        Ok(match &exhibit.evidence {
            Evidence::Derivation(derivation) => {
                let trees = nested::trees(&exhibit.claim, derivation, room)?.into_iter();
                let shown = trees.map(|tree| tree.with_compact_lines(style.compact));
                Self::Trees(shown.map(|tree| Box::new(tree) as Box<dyn Tree>).collect())
            }
            Evidence::Countermodel(model) => Self::Model(model),
        })
    }
}
