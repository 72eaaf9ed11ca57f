//! What there is to draw of some evidence. The formats ask this, and know no calculus.

use fik_certs::logics::{Countermodel, Evidence};

use super::tree::{Room, Span, Tree, Trees};
use super::{RenderError, Rendered, Style, labelled, nested};
use crate::report::Exhibit;

pub enum Figure<'a> {
    /// `key` has sentences that say how to read them.
    Trees {
        trees: Trees<'a>,
        key: Vec<Vec<Span>>,
    },
    Model(&'a Countermodel),
}

impl<'a> Figure<'a> {
    pub fn of(exhibit: &'a Exhibit, room: &Room, style: Style) -> Rendered<Self> {
        let Exhibit { claim, logic, .. } = exhibit;
        match &exhibit.evidence {
            Evidence::Nested(derivation) => {
                let trees = nested::trees(claim, derivation, room)?.into_iter();
                let shown = trees.map(|tree| tree.with_compact_lines(style.compact));
                Ok(Self::Trees { key: Vec::new(), trees: boxed(shown) })
            }
            Evidence::Labelled(derivation) => {
                let trees = labelled::trees(claim, *logic, derivation, room, style.whole)?;
                Ok(Self::Trees { key: labelled::key(&trees), trees: boxed(trees) })
            }
            Evidence::Countermodel(model) => Ok(Self::Model(model)),
            _ => Err(RenderError::UnknownKind),
        }
    }
}

fn boxed<'a>(trees: impl IntoIterator<Item = impl Tree + 'a>) -> Trees<'a> {
    trees.into_iter().map(|tree| Box::new(tree) as Box<dyn Tree>).collect()
}
