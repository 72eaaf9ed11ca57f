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
        ("# box : p => #\tdia: q", "[]p -> <>q"),
        ("p & q | r & s => t | u", "p & q | r & s -> t | u"),
        ("p | q & r | s", "p | q & r | s"),
        ("p => q => r <=> s & P", "p -> q -> r <-> s & P"),
        ("p & q <= r | s", "r | s -> p & q"),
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
fn nxf_with_local_premises() {
    let logic = "tff(k, logic, $modal == [$domains == [$constant, a == $varying],
                 $modalities == [$modal_system_K]]).";
    let problem =
        "tff(p_decl, type, p: $o). tff(q_decl, type, (q: ($o))). tff(f, type, f: ($i * $i) > $o).
        tff(a, hypothesis, {$necessary} @ p). tff(b, axiom-local, {$dia}(p) & <.> @ (q)).
        tff(c, conjecture, [.]<.>~p => {$box} @ (p | q)).";
    let claim = "[]p, <>p & <>q |- []<>~p -> [](p | q)";
    assert_eq!(read(&format!("{logic}{problem}")), claim);
    assert_eq!(read("tff(a, axiom, p). tff(c, conjecture, q)."), "p |- q");
}

#[test]
fn what_departs_from_tptp_gets_a_note() {
    let desk = Desk::new();
    let problems = [
        ("fof(c, conjecture, p & q => p | q).", "line 1: brackets are missing"),
        ("fof(c, conjecture,\n P).", "line 2: a name with a capital"),
        ("fof(c, conjecture, p &\n# q &\n r).", "line 2: this `#` begins a comment"),
        ("tff(c, conjecture, [.] p).", "names no logic"),
        (
            "tff(c,conjecture,p).\ntff(k,logic,$modal==[$modalities==$modal_system_K]).",
            "line 2: the problem names classical K",
        ),
    ];
    for (problem, note) in problems {
        desk.write("x", problem);
        desk.fik(&["claim", "-f", "x"]).ends(0, note);
    }
    desk.write("x", "#box: a script's\nfof(Goal, conjecture, (p & q & r) => p). # the end");
    assert_eq!(desk.fik(&["claim", "-f", "x"]).err, "");
}

#[test]
fn a_problem_that_cannot_be_read_has_a_status() {
    let desk = Desk::new();
    let files: [(&str, &[u8]); 3] = [
        ("x", b"fof(c, conjecture, p(a))."),
        ("x.p", b"Problem 1\nfof(c, conjecture, p)."),
        ("x.p", b"\xff\xfep"),
    ];
    for (name, bytes) in files {
        desk.write(name, bytes);
        let run = desk.fik(&["prove", "-f", name]);
        assert_eq!((run.status, &*run.out), (2, "% SZS status InputError for x\n"));
    }
    assert_eq!(desk.fik(&["prove", "-f", "x", "-o", "-"]).out, "");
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
        "fof(a, conjecture, p <=> q <=> r).",
        "fof(a, conjecture, p => q <= r).",
        "fof(a, conjecture, p & q ~| r).",
        "fof(a, conjecture, [.] p).",
        "tff(a, conjecture, {$box(#1)} @ (p)).",
        "tff(a, conjecture, [#1] p).",
        "tff(a, conjecture, {$knows} @ (p)).",
        "tff(a, lemma, p). tff(c, conjecture, [.] p).",
        "tff(a, hypothesis-global, p). tff(c, conjecture, [.] p).",
        "tff(a, hypothesis, p). tff(c, conjecture-global, [.] p).",
        "tff(a, axiom, p). tff(c, conjecture, p). tff(k, logic, $modal == [$modalities == $modal_system_K]).",
        "tff(k, logic, $modal == [$modalities == [$modal_axiom_K, $modal_axiom_T]]). tff(c, conjecture, p).",
        "tff(k, logic, $modal == [$modalities == $modal_system_KD45]). tff(c, conjecture, p).",
        "tff(k, logic, $modal == [$modalities == $modal_system_GL]).",
        "tff(t, type, a: $i). tff(c, conjecture, a => a).",
        "tff(c, conjecture, ~ a). tff(t, type, ('a': $i > $o)).",
        "tff(k, logic, $modal == [$domains == $constant]).",
        "tff(k, logic, $temporal_instant == [$time == $linearity]).",
        "fof(a, conjecture, #box : p).",
        "qmf(a, conjecture, #box(i) : p).",
        "fof(a, conjecture, p)",
        "fof(a, axiom, p, source. fof(b, conjecture, q)).",
        "/* fof(a, conjecture, p).",
    ];
    assert_snapshot!(Desk::new().transcript_of_files("x.p", &problems, &["claim", "-f", "x.p"]));
}
