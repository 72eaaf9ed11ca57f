//! Definitions in Coq, with long lists cut into pieces.

use std::{fmt::Display, mem::take};

use super::lines::{GAP, fill};

/// The most bytes of a list that are written in one piece. A longer one would need Coq's stack.
const PIECE_BYTES: usize = 6000;

/// The definitions so far. A method that returns a term has defined the pieces that it names.
#[derive(Default)]
pub struct Writer {
    text: String,
    pieces: usize,
}

impl Writer {
    pub fn ids(&mut self, ids: &[impl Display]) -> String {
        self.list(ids, |_, id| id.to_string())
    }

    pub fn list<T>(&mut self, items: &[T], term: impl Fn(&mut Self, &T) -> String) -> String {
        let (mut pieces, mut open) = (Vec::new(), String::new());
        for item in items {
            if open.len() > PIECE_BYTES {
                self.pieces += 1;
                let name = format!("piece_{}", self.pieces);
                self.define(&name, &format!("[{}]", take(&mut open)));
                pieces.push(name);
            } else if !open.is_empty() {
                open.extend([";", GAP]);
            }
            open += &term(self, item);
        }
        match pieces.join(&format!(" ++{GAP}")) {
            earlier if earlier.is_empty() => format!("[{open}]"),
            earlier => format!("({earlier} ++{GAP}[{open}])"),
        }
    }

    pub fn record(&mut self, name: &str, constructor: &str, [first, second]: [String; 2]) {
        self.text += &format!("  Definition {name} := {constructor}\n");
        self.text += &fill(&first, "    ");
        self.text += &fill(&format!("{second}."), "    ");
    }

    pub fn define(&mut self, name: &str, term: &str) {
        self.text += &fill(&format!("Definition {name} := {term}."), "  ");
    }

    pub fn finish(self) -> String {
        self.text
    }
}
