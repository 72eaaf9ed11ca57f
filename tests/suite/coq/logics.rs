//! `fik-verify` says what `fik-check` says, in every logic.

use fastrand::Rng;
use fik_certs::logics::labelled::{Derivation, Fact, Lemma, Step};
use fik_certs::logics::{Certificate, Condition, Countermodel, Evidence, Logic, names};
use fik_certs::{Claim, Formula, FormulaId, LabelId, LemmaId, Model, World, WorldId};

use super::evidence::{in_logic, labelled, payload, resealed};
use super::{agreed, desk_with_coq, verify};

/// The logic of the conditions whose bits are set.
fn logic_of(bits: u16) -> Logic {
    Condition::ALL
        .iter()
        .zip(0..)
        .filter(|(_, bit)| bits >> bit & 1 == 1)
        .map(|(&c, _)| c)
        .collect()
}

/// One world that sees itself is a model of every logic.
fn one_world(logic: Logic) -> Vec<u8> {
    let world = World { atoms: vec![], above: vec![], successors: vec![WorldId(0)] };
    let model = Model { root: WorldId(0), worlds: vec![world] };
    in_logic(logic, "p", Evidence::Countermodel(Countermodel::new(model, vec![])))
}

#[test]
fn a_certificate_counts_only_in_the_logic_that_is_asked_for() {
    let Some(desk) = desk_with_coq("fik-verify --logic") else { return };
    assert_eq!(agreed(&desk, "--logic any v1*.fikc v2*.fikc").status, 0);
    assert!(!agreed(&desk, "v2*.fikc").out.contains("ACCEPTED"));
    let block = "ACCEPTED\nresult: proved\nclaim: []p |- p\nlogic: IT\n";
    assert_eq!(agreed(&desk, "--logic=IK+reflexive v2-labelled.fikc").ok(), block);
    for (arguments, reason) in [
        ("v2-labelled.fikc", "the certificate is for IT, but FIK was asked for"),
        ("--logic IS4 v2-labelled.fikc", "the certificate is for IT, but IS4 was asked for"),
        ("--logic CK v1-countermodel.fikc", "the certificate is for FIK, but CK was asked for"),
        ("--logic CK --frame acyclic v2-fallible.fikc", "the frame is not acyclic"),
    ] {
        agreed(&desk, arguments).ends(1, reason);
    }
}

#[test]
fn logics_are_named_and_names_are_read_as_by_fik_check() {
    let Some(desk) = desk_with_coq("the names of logics in fik-verify") else { return };
    (0..1024).for_each(|bits| desk.write(&format!("all/{bits}"), one_world(logic_of(bits))));
    assert_eq!(agreed(&desk, "--logic ANY all/*").ok().matches("\nlogic: ").count(), 1023);
    for entry in names() {
        desk.write("x.fikc", one_world(entry.logic));
        for name in entry.aliases.iter().chain([&entry.name]) {
            verify(&desk, &format!("--logic {name} x.fikc")).ok();
        }
    }
    agreed(&desk, "--logic 's4 + Euclidean+reflexive' all/*").ends(1, "logic: S4+euclidean");
    for (name, words) in [
        ("S6", "no logic is called \"S6\""),
        ("''", "no logic is called \"\""),
        ("iS4", "part of CS4, or IS4"),
        ("iK", "part of CK, or IK"),
        ("FIK+4", "4 is an axiom"),
        ("CK+acyclic", "no condition is called \"acyclic\""),
        ("CK --logic WK", "--logic is given twice"),
        ("CK --frame classical", "\"classical\" is not a condition for --frame"),
    ] {
        agreed(&desk, &format!("--logic {name} x.fikc")).ends(2, words);
    }
}

#[test]
fn a_nested_derivation_counts_only_in_a_logic_that_includes_fik() {
    let Some(desk) = desk_with_coq("nested derivations in other logics") else { return };
    let mut certificate = Certificate::from_bytes(&desk.read("v2-nested.fikc")).unwrap();
    for bits in 0..64 {
        certificate.logic = logic_of(bits);
        desk.write(&format!("all/{bits}"), certificate.to_bytes());
    }
    assert_eq!(agreed(&desk, "--logic any all/*").out.matches("ACCEPTED").count(), 16);
}

/// Up to four worlds, of which the last few are more or less fit to be fallible.
fn random_model(random: &mut Rng, claim: &Claim) -> Countermodel {
    let (size, odds) = (random.u32(1..5), random.u8(2..5));
    let sound = if random.bool() { size } else { random.u32(1..=size) };
    let entries = claim.formulas().entries().iter().zip((0..).map(FormulaId));
    let atoms = Vec::from_iter(entries.filter(|(f, _)| matches!(f, Formula::Atom(_))).map(|e| e.1));
    let mut world = |number: u32| {
        let is_fallible = number >= sound;
        let mut some = |first| {
            let first = if random.u8(..8) == 0 { 0 } else { first };
            (first..size).filter(|_| random.u8(..odds) == 0).map(WorldId).collect::<Vec<_>>()
        };
        let first = if is_fallible { sound } else { 0 };
        let (above, mut successors) = (some(first), some(first));
        if is_fallible && successors.is_empty() && random.u8(..8) > 0 {
            successors.push(WorldId(number));
        }
        let in_eight = if is_fallible { 7 } else { 2 };
        let atoms = atoms.iter().copied().filter(|_| random.u8(..8) < in_eight).collect();
        World { atoms, above, successors }
    };
    let worlds = (0..size).map(&mut world).collect();
    let root = WorldId(random.u32(..size) * random.u32(..2));
    Countermodel::new(Model { root, worlds }, (sound..size).map(WorldId).collect())
}

#[test]
fn random_models_are_judged_as_by_fik_check() {
    let Some(desk) = desk_with_coq("fik-verify on general models") else { return };
    let mut random = Rng::with_seed(18);
    let claims = ["p", "|-", "~<>false", "<>p -> []p", "<>true |- [|-]", "|- <|- <>p>", "~<>~p"];
    for number in 0..4000 {
        let claim = claims[number % claims.len()];
        let model = random_model(&mut random, &claim.parse().unwrap());
        let logic = logic_of(random.u16(..) & random.u16(..) & random.u16(..));
        desk.write(&format!("all/{number}"), in_logic(logic, claim, Evidence::Countermodel(model)));
    }
    let run = agreed(&desk, "--logic any all/*");
    let unmet = Condition::ALL[2..].iter().map(|condition| format!("is not {condition}"));
    let others = ["ACCEPTED", "is infallible", "forward confluence", "has no successor"];
    let others = others.into_iter().chain(["above it is not", "an atom is false", "root forces"]);
    for words in unmet.chain(others.map(String::from)) {
        assert!(run.out.matches(&words).count() > 20, "{words}");
    }
    assert!(agreed(&desk, "--logic any --frame serial all/*").out.contains("ACCEPTED"));
}

/// A step of any rule, whose operands are in range or just beyond.
fn random_step(random: &mut Rng, formulas: u32) -> Step {
    use Step::*;
    let most = random.u32(1..9);
    let [x, y, z] = [(); 3].map(|()| LabelId(random.u32(..most)));
    let f = FormulaId(random.u32(..=formulas));
    let at_label = [TopR, BotL, BotSerial, Serial, Reflexive].map(|rule| rule(x));
    let on_pair = [BotAlong, Classical, Symmetric].map(|rule| rule(x, y));
    let on_pairs = [Forward, Backward, Downward, Transitive, Euclidean].map(|rule| rule(x, y, z));
    let on_formula =
        [Id, BotId, AndL, AndR, OrL, OrR, ImpL, ImpR, ImpR1, BoxR, BoxR1, DiaL, DiaR, Cut];
    let along = [Mon, BoxL, DiaR1, SuccR].map(|rule| rule(x, y, f));
    let citation = [Lemma(LemmaId(0), [x, y, z][..random.usize(1..4)].into())];
    let all = [&at_label[..], &on_pair, &on_pairs, &on_formula.map(|r| r(x, f)), &along, &citation];
    random.choice(all.concat()).unwrap()
}

/// The steps, with every branch that they leave open closed by the `true` of label 0. A step that
/// cites a lemma gets one that asks for some fact besides.
fn closed(logic: Logic, claim: &str, steps: &[Step], wanted: Fact) -> Vec<u8> {
    let open = steps.iter().fold(1_usize, |open, step| match step.name() {
        "id" | "topR" | "botL" | "botId" | "lemma" => open.saturating_sub(1),
        "andR" | "orL" | "impL" | "cut" => open + 1,
        _ => open,
    });
    let top = Step::TopR(LabelId(0));
    let facts = vec![Fact::Right(LabelId(0), FormulaId(0)), wanted];
    let cites = steps.iter().any(|step| step.name() == "lemma");
    let lemmas = Vec::from_iter(cites.then(|| Lemma::new(LabelId(2), facts, vec![top.clone()])));
    labelled(logic, claim, Derivation::new(lemmas, [steps, &vec![top; open]].concat()))
}

/// Each derivation grows by the random steps that `fik-check` accepts, so that later steps rest on
/// what earlier ones added.
#[test]
fn random_steps_are_judged_as_by_fik_check() {
    let Some(desk) = desk_with_coq("fik-verify on labelled derivations") else { return };
    let every = "p & false, p | false, p -> false, []p, <>p";
    let claim = format!("|- true, [{every} |- {every}, <p, false |- <>p, ~p, [|-]>], <|- [|-]>");
    let formulas = claim.parse::<Claim>().unwrap().formulas().entries().len() as u32;
    let (mut random, mut rules) = (Rng::with_seed(18), std::collections::BTreeSet::new());
    for walk in 0..40 {
        let (logic, mut steps) = (logic_of(random.u16(..) | random.u16(..)), Vec::new());
        let (zero, one) = (LabelId(0), LabelId(1));
        let wanted =
            [Fact::Order(zero, one), Fact::Access(zero, one), Fact::Left(one, FormulaId(1))];
        // Chance seldom gets as far as (◆R).
        let ([x, z, y, t], [p, dia_p]) = ([2, 3, 6, 7].map(LabelId), [1, 7].map(FormulaId));
        let opening = [Step::DiaR(x, dia_p), Step::Forward(x, y, z), Step::SuccR(y, t, p)];
        let others = std::iter::repeat_with(|| random_step(&mut random, formulas));
        for (attempt, step) in opening.into_iter().chain(others).take(600).enumerate() {
            steps.push(step);
            let file = closed(logic, &claim, &steps, wanted[walk % wanted.len()]);
            let is_right = fik_check::check_in(&file, None, &[]).is_ok();
            // Once every branch is closed, no step could follow.
            let may_go_on = [&steps[..], &[Step::Cut(zero, FormulaId(0))]].concat();
            let may_go_on = closed(logic, &claim, &may_go_on, wanted[walk % wanted.len()]);
            rules.extend(steps.last().filter(|_| is_right).map(Step::name));
            if is_right || attempt % 4 == 0 {
                desk.write(&format!("all/{walk}-{attempt}"), file);
            }
            if fik_check::check_in(&may_go_on, None, &[]).is_err() {
                steps.pop();
            }
        }
    }
    assert_eq!(rules.len(), 32, "{rules:?}");
    assert!(agreed(&desk, "--logic any all/*").out.matches("does not apply").count() > 1000);
}

#[test]
fn a_changed_byte_under_a_right_digest_is_judged_as_by_fik_check() {
    let Some(desk) = desk_with_coq("fik-verify on edited files of version 2") else { return };
    for name in ["v2-labelled.fikc", "v2-lemma-and-cut.fikc", "v2-fallible.fikc"] {
        let whole = desk.read(name);
        for place in 0..payload(&whole).len() {
            for byte in (0..33).chain([0x80, 0xff]) {
                let mut changed = payload(&whole).to_vec();
                changed[place] = byte;
                desk.write(&format!("edited/{name}-{place}-{byte}"), resealed(2, &changed));
            }
        }
        desk.write(&format!("edited/{name}-as-1"), resealed(1, payload(&whole)));
        desk.write(&format!("edited/{name}-as-3"), resealed(3, payload(&whole)));
    }
    assert!(agreed(&desk, "--logic any edited/*").out.contains("logic: CK\n"));

    let in_fik = [&[2, 0, 1], payload(&desk.read("v1-derivation.fikc"))].concat();
    desk.write("x.fikc", resealed(2, &in_fik));
    agreed(&desk, "--logic any x.fikc").ends(1, "a certificate for FIK is of format version 1");
}
