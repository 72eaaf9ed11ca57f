//! A certificate as the data of `Certificate.v` and `Labelled.v`, field for field.

use fik_certs::logics::labelled::{self, Fact};
use fik_certs::logics::{Certificate, Countermodel, Evidence, Logic};
use fik_certs::{BlockKind, Derivation, Formula, Model, Rule, Sequent, Step, World};

use super::lines::GAP;
use super::writer::Writer;
use crate::logic::labelled::labels;

/// The definitions of `table` and `evidence`, and for a model in a logic other than FIK that of
/// `fallible`, after those of the pieces of their long lists.
pub fn definitions(Certificate { logic, claim, evidence, .. }: &Certificate) -> String {
    let mut writer = Writer::default();
    let entries = writer.list(claim.formulas().entries(), |_, formula| entry(formula));
    let nodes = writer.sequent(claim.sequent());
    writer.record("table", "Claim", [entries, nodes]);
    match evidence {
        Evidence::Nested(derivation) => writer.derivation(derivation),
        Evidence::Labelled(derivation) => writer.labelled(derivation),
        Evidence::Countermodel(Countermodel { model, fallible, .. }) => {
            writer.model(model);
            if *logic != Logic::FIK {
                let fallible = writer.ids(fallible);
                writer.define("fallible : list N", &fallible);
            }
        }
        _ => {}
    }
    writer.finish()
}

/// How many numbers the definitions hold. A tag counts as one.
pub fn numbers(Certificate { claim, evidence, .. }: &Certificate) -> usize {
    let in_sequent = |sequent: &Sequent| -> usize {
        sequent.nodes.iter().map(|node| 1 + node.formulas().count()).sum()
    };
    let in_steps = |steps: &[Step]| -> usize {
        let operands = |step: &Step| match &step.rule {
            Rule::BotL | Rule::TopR => 0,
            Rule::BoxL(..) | Rule::DiaR(..) | Rule::Inter(..) => 2,
            Rule::Trans(copied, _) => 1 + copied.len(),
            Rule::Lemma(_, images) => 1 + images.len(),
            _ => 1,
        };
        steps.iter().map(|step| 2 + operands(step)).sum()
    };
    let in_table: usize = claim.formulas().entries().iter().map(|f| 1 + f.parts().count()).sum();
    let in_evidence: usize = match evidence {
        Evidence::Nested(Derivation { lemmas, steps, .. }) => {
            let lemmas = lemmas.iter().map(|l| in_sequent(&l.sequent) + in_steps(&l.steps));
            lemmas.sum::<usize>() + in_steps(steps)
        }
        Evidence::Labelled(derivation) => {
            let statements = derivation.lemmas.iter().map(|lemma| 1 + 3 * lemma.facts.len());
            let in_step = |step| 1 + labels(step).len() + usize::from(other_id(step).is_some());
            statements.chain(derivation.all_steps().map(in_step)).sum()
        }
        Evidence::Countermodel(Countermodel { model, fallible, .. }) => {
            let lists = |w: &World| 1 + w.atoms.len() + w.above.len() + w.successors.len();
            model.worlds.iter().map(lists).sum::<usize>() + fallible.len()
        }
        _ => 0,
    };
    in_table + in_sequent(claim.sequent()) + in_evidence
}

fn entry(formula: &Formula) -> String {
    match formula {
        Formula::False => "e_bot".into(),
        Formula::True => "e_top".into(),
        Formula::Atom(name) => format!("e_atom \"{name}\""),
        Formula::And(a, b) => format!("e_and {a} {b}"),
        Formula::Or(a, b) => format!("e_or {a} {b}"),
        Formula::Imp(a, b) => format!("e_imp {a} {b}"),
        Formula::Box(a) => format!("e_box {a}"),
        Formula::Dia(a) => format!("e_dia {a}"),
    }
}

/// The id of the formula or the lemma that a labelled step names.
fn other_id(step: &labelled::Step) -> Option<u32> {
    use labelled::Step::*;
    match *step {
        Id(_, f) | BotId(_, f) | AndL(_, f) | AndR(_, f) | OrL(_, f) | OrR(_, f) => Some(f.0),
        ImpL(_, f) | ImpR(_, f) | ImpR1(_, f) | BoxR(_, f) | BoxR1(_, f) => Some(f.0),
        DiaL(_, f) | DiaR(_, f) | Cut(_, f) => Some(f.0),
        Mon(_, _, f) | BoxL(_, _, f) | DiaR1(_, _, f) | SuccR(_, _, f) => Some(f.0),
        Lemma(lemma, _) => Some(lemma.0),
        _ => None,
    }
}

fn fact(fact: Fact) -> String {
    match fact {
        Fact::Order(x, y) => format!("f_order {x} {y}"),
        Fact::Access(x, y) => format!("f_access {x} {y}"),
        Fact::Left(x, a) => format!("f_left {x} {a}"),
        Fact::Right(x, a) => format!("f_right {x} {a}"),
        Fact::Successor(x, a) => format!("f_successor {x} {a}"),
        other => format!("{other:?}"),
    }
}

impl Writer {
    fn derivation(&mut self, derivation: &Derivation) {
        let lemmas = self.list(&derivation.lemmas, |writer, lemma| {
            let sequent = writer.sequent(&lemma.sequent);
            format!("Derive {sequent}{GAP}{}", writer.list(&lemma.steps, Self::step))
        });
        let steps = self.list(&derivation.steps, Self::step);
        self.record("evidence", "Derivation", [lemmas, steps]);
    }

    fn step(&mut self, Step { node, rule }: &Step) -> String {
        let name = rule.name();
        let rule = match rule {
            Rule::BotL | Rule::TopR => return format!("At {node} {name}"),
            Rule::Id(f) => format!("id_ {f}"),
            Rule::AndL(f) | Rule::AndR(f) | Rule::OrL(f) | Rule::OrR(f) => format!("{name} {f}"),
            Rule::ImpL(f) | Rule::ImpR(f) | Rule::ImpR1(f) => format!("{name} {f}"),
            Rule::BoxR(f) | Rule::DiaL(f) => format!("{name} {f}"),
            Rule::BoxL(f, block) | Rule::DiaR(f, block) => format!("{name} {f} {block}"),
            Rule::Trans(copied, upper) => format!("{name} {} {upper}", self.ids(copied)),
            Rule::Inter(block, upper) => format!("{name} {block} {upper}"),
            Rule::Lemma(lemma, images) => format!("cite {lemma} {}", self.ids(images)),
        };
        format!("At {node} ({rule})")
    }

    fn labelled(&mut self, derivation: &labelled::Derivation) {
        let lemmas = self.list(&derivation.lemmas, |writer, lemma| {
            let facts = writer.list(&lemma.facts, |_, &each| fact(each));
            let steps = writer.list(&lemma.steps, Self::labelled_step);
            format!("LabelledLemma {} {facts}{GAP}{steps}", lemma.first_fresh)
        });
        let steps = self.list(&derivation.steps, Self::labelled_step);
        self.record("evidence", "LabelledDerivation", [lemmas, steps]);
    }

    fn labelled_step(&mut self, step: &labelled::Step) -> String {
        if let labelled::Step::Lemma(lemma, images) = step {
            return format!("by_lemma {lemma} {}", self.ids(images));
        }
        let operands = labels(step).into_iter().map(|label| label.0).chain(other_id(step));
        operands.fold(format!("by_{}", step.name()), |term, id| format!("{term} {id}"))
    }

    fn model(&mut self, model: &Model) {
        let worlds = self.list(&model.worlds, |writer, world| {
            let (atoms, above) = (writer.ids(&world.atoms), writer.ids(&world.above));
            format!("World {atoms} {above} {}", writer.ids(&world.successors))
        });
        self.record("evidence", "Countermodel", [model.root.to_string(), worlds]);
    }

    fn sequent(&mut self, sequent: &Sequent) -> String {
        self.list(&sequent.nodes, |writer, node| {
            let parent = match node.parent {
                None => "None".into(),
                Some((parent, BlockKind::Modal)) => format!("(Some ({parent}, modal))"),
                Some((parent, BlockKind::Implication)) => format!("(Some ({parent}, implication))"),
            };
            format!("Node {parent} {} {}", writer.ids(&node.left), writer.ids(&node.right))
        })
    }
}
