//! The part of an author's files that one claim uses.

use std::collections::BTreeSet;

use super::Macros;
use super::stream::{self, Source};
use crate::input::pieces::Comments;

impl Macros {
    /// The definitions of the names in a text, and of the names in those, in their order. TeX can
    /// hide what it depends on, so the caller must see whether they read the text as all do.
    pub fn used_by(&self, text: &str) -> String {
        let (mut places, mut waiting) = (BTreeSet::new(), vec![text]);
        while let Some(mut rest) = waiting.pop() {
            while let Some(token) = stream::cut(rest, Source::Claim(Comments::Refused)) {
                rest = &rest[token.len()..];
                let bindings = self.scopes.get(token).into_iter().flat_map(|it| &it.bindings);
                for place in bindings.filter(|it| it.is_authors()).flat_map(|it| &it.place) {
                    let source = self.files[place.file].1.get(place.span.clone()).unwrap_or("");
                    if places.insert((place.file, place.span.start, source)) {
                        waiting.push(source);
                    }
                }
            }
        }
        places.iter().map(|(.., source)| source.trim()).collect::<Vec<_>>().join("\n")
    }
}
