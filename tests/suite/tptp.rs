//! TPTP problems.

use insta::assert_snapshot;

use crate::support::Desk;

fn read(problem: &str) -> String {
    fik::internals::read_file(problem.as_bytes()).unwrap().to_string()
}

#[test]
fn every_connective_has_its_meaning() {
    let meanings = [
        ("p => q", "p -> q"),
        ("p <= q", "q -> p"),
        ("p <=> q", "p <-> q"),
        ("p <~> q", "~(p <-> q)"),
        ("p ~| q", "~(p | q)"),
        ("p ~& q", "~(p & q)"),
        ("~ p & q & $true", "~p & q & true"),
        ("p | 'p' | $false", "p | p | false"),
        ("#box : p => #dia : ~ q", "[]p -> <>~q"),
    ];
    for (formula, canonical) in meanings {
        assert_eq!(read(&format!("qmf(c, conjecture, {formula}).")), canonical);
    }
}

#[test]
fn roles_names_comments_and_annotations() {
    let problem = r"
        % fof(not_this, conjecture, x).
        /* nor
           this */
        fof(1, axiom, a). fof('it\'s', hypothesis, b).
        fof(c, conjecture, z, file('a).p', c), [weight(1.5), f([])]).
        fof(d, definition, d). fof(l, lemma, l). fof(t, theorem, /* inside */ t).";
    assert_eq!(read(problem), "a, b, d, l, t |- z");
}

#[test]
fn the_status_follows_the_verdict_and_odd_atoms_are_renamed_apart() {
    let desk = Desk::new();
    let problems = [
        "fof(c, conjecture, p => p).",
        "fof(a, axiom, box & 'a b'). fof(c, conjecture, box_1 | a_b | true).",
    ];
    let prove = ["prove", "-q", "-f", "SYN000+1.p"];
    assert_snapshot!(desk.transcript_of_files("SYN000+1.p", &problems, &prove));
    desk.shell("fik prove -f - < SYN000+1.p").ends(0, "CounterSatisfiable for stdin\n");
}

#[test]
fn what_is_outside_fik_is_refused_by_name() {
    let problems = [
        "fof(a, axiom, p).",
        "fof(a, conjecture, p). fof(b, conjecture, q).",
        "fof(a, negated_conjecture, p).",
        "include('Axioms/SET001.ax').",
        "cnf(a, axiom, p | ~q).",
        "fof(a, conjecture, ! [X] : p).",
        "fof(a, conjecture, p(a)).",
        "fof(a, conjecture, a = b).",
        "fof(a, conjecture, X).",
        "fof(a, conjecture, p & q | r).",
        "fof(a, conjecture, p => q => r).",
        "fof(a, conjecture, #box : p).",
        "qmf(a, conjecture, #box(i) : p).",
        "fof(a, conjecture, p)",
        "fof(a, axiom, p, source. fof(b, conjecture, q)).",
        "/* fof(a, conjecture, p).",
    ];
    assert_snapshot!(Desk::new().transcript_of_files("x.p", &problems, &["claim", "-f", "x.p"]));
}
