//! From the learning engine's nogoods to a derivation.
//!
//! Each nogood becomes a lemma, once for each way in which its uses cover it. Later passes inline
//! the lemmas that are used once, and prune what a cover made needless.

mod frame;
mod local;
mod worlds;

use fik_certs::{
    BlockKind, Calculus, Claim, Derivation, Lemma, LemmaId, Node, NodeId, Rule, Sequent,
};
use frame::{Cover, Entry, Frame};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::{Budget, Limited, deep};
use crate::search::learning::Knowledge;
use crate::search::learning::nogood::{NogoodId, Nogoods, Origin, Support};
use crate::search::learning::var::{PatternId, Var};

type Written = Limited<()>;

/// A lemma states all its blocks, so a tower of them with a lemma at each level would be quadratic.
/// A nogood with blocks nested deeper than this gets no lemma until its second use.
const TOWER: u32 = 32;

/// In a record of more weight, a nogood that is named once gets no lemma until its second use.
const HEAVY: u64 = 1 << 18;

/// Derives a claim from a nogood that it includes.
pub fn elaborate(
    claim: &Claim,
    (known, nogoods, support): (&mut Knowledge, &Nogoods, &Support),
    calculus: Calculus,
    budget: &Budget,
) -> Limited<Derivation> {
    let patterns = known.patterns.of_sequent(claim.sequent());
    let (root, entries) = (support.root, entries_of(claim.sequent(), &patterns));
    let mut frame = Frame::first(claim, &entries);
    let mut writer = Writer {
        known,
        nogoods,
        calculus,
        lemmas: Vec::new(),
        variants: FxHashMap::default(),
        plain: vec![None; support.uses.len()],
        is_lone: support.uses.iter().map(|&uses| uses == 1 && support.weight > HEAVY).collect(),
        towers: FxHashSet::default(),
        holders: FxHashMap::default(),
        budget,
    };
    for &var in &nogoods[root].vars {
        writer.adopt(&mut frame, NodeId(0), patterns[0], var);
    }
    writer.close(&mut frame, NodeId(0), root)?;
    Ok(Derivation { calculus, lemmas: writer.lemmas, steps: frame.steps })
}

fn entries_of(sequent: &Sequent, patterns: &[PatternId]) -> Vec<Entry> {
    let mut entries = Vec::new();
    for ((node, id), &pattern) in sequent.nodes.iter().zip((0..).map(NodeId)).zip(patterns) {
        entries.extend(node.formulas().map(|(side, f)| (id, Var::on(side, f), Cover::Present)));
        entries.extend(node.parent.map(|(parent, kind)| match kind {
            BlockKind::Modal => (parent, Var::block(pattern), Cover::Block(id)),
            BlockKind::Implication => (parent, Var::upper(pattern), Cover::Block(id)),
        }));
    }
    entries
}

/// A nogood, the node of the lemma at which it stands, and how it is covered.
type Variant = (NogoodId, NodeId, Vec<Entry>);

struct Writer<'a, 'b> {
    known: &'a mut Knowledge<'b>,
    nogoods: &'a Nogoods,
    calculus: Calculus,
    lemmas: Vec<Lemma>,
    variants: FxHashMap<Variant, LemmaId>,
    /// The lemma for each nogood with every formula present, which is the usual way.
    plain: Vec<Option<LemmaId>>,
    is_lone: Vec<bool>,
    towers: FxHashSet<NogoodId>,
    /// For a chain and a part or link of it, the formula that has that as an immediate part.
    holders: FxHashMap<(Var, Var), Var>,
    budget: &'a Budget,
}

impl Writer<'_, '_> {
    /// Closes the branch by a nogood that is covered at `node`.
    fn close(&mut self, frame: &mut Frame, node: NodeId, id: NogoodId) -> Written {
        let nogood = &self.nogoods[id];
        self.budget.spend(nogood.vars.len())?;
        if matches!(nogood.origin, Origin::Axiom | Origin::Guard)
            || std::mem::take(&mut self.is_lone[id.0 as usize])
        {
            self.write(frame, node, id)
        } else if frame.has_all(node, &nogood.vars) {
            self.cite_plain(frame, node, id)
        } else if self.known.patterns.height(&nogood.vars) > TOWER && self.towers.insert(id) {
            self.write(frame, node, id)
        } else {
            self.cite(frame, node, id)
        }
    }

    /// Writes a nogood's own steps.
    fn write(&mut self, frame: &mut Frame, node: NodeId, id: NogoodId) -> Written {
        let nogood = &self.nogoods[id];
        deep(|| match &nogood.origin {
            Origin::Axiom => self.axiom(frame, node, &nogood.vars),
            Origin::Guard => self.guard(frame, node, &nogood.vars),
            Origin::Conflict(script) => self.replay(frame, node, script),
            Origin::Successor { block, core, guards } => {
                self.enter_successor(frame, node, *block, *core, guards)
            }
            &Origin::Upper { goal, core } => self.enter_upper(frame, node, goal, core),
        })
    }

    fn cite_plain(&mut self, frame: &mut Frame, node: NodeId, id: NogoodId) -> Written {
        let lemma = match self.plain[id.0 as usize] {
            Some(lemma) => lemma,
            None => {
                let mut vars = self.nogoods[id].vars.to_vec();
                vars.sort_unstable();
                let entries = vars.iter().map(|&var| (NodeId(0), var, Cover::Present)).collect();
                let shape = Sequent { nodes: vec![Node::default()] };
                self.derive(frame, &(id, NodeId(0), entries), shape)?
            }
        };
        self.plain[id.0 as usize] = Some(lemma);
        frame.write(node, Rule::Lemma(lemma, Box::default()));
        Ok(())
    }

    fn cite(&mut self, frame: &mut Frame, node: NodeId, id: NogoodId) -> Written {
        let footprint = frame.footprint(node, &self.nogoods[id].vars, self.known, self.nogoods);
        self.budget.spend(footprint.entries.len())?;
        let (entries, shape) = footprint.abstracted(&frame.shape);
        let focus = footprint.nodes.iter().take_while(|&&other| other != node).count();
        let variant = (id, NodeId::new(focus), entries);
        let lemma = match self.variants.get(&variant) {
            Some(&lemma) => lemma,
            None => {
                let lemma = self.derive(frame, &variant, shape)?;
                *self.variants.entry(variant).or_insert(lemma)
            }
        };
        frame.write(footprint.nodes[0], Rule::Lemma(lemma, footprint.nodes[1..].into()));
        Ok(())
    }

    /// Writes the lemma for a variant, while the derivation that cites it waits.
    fn derive(
        &mut self,
        waiting: &mut Frame,
        (id, node, entries): &Variant,
        mut sequent: Sequent,
    ) -> Limited<LemmaId> {
        frame::fill(&mut sequent, entries);
        let mut frame = waiting.lend(&sequent, *node, entries);
        self.write(&mut frame, *node, *id)?;
        self.lemmas.push(Lemma { sequent, steps: waiting.take_back(frame) });
        Ok(LemmaId::new(self.lemmas.len() - 1))
    }
}
