//! Text from papers, web pages and proof assistants: what is read, what with a note, and what not.

use fik::internals::read_pasted;

use crate::support::Desk;

/// Each text is read as the claim. It has a note with the words, or if they are empty, no note.
#[track_caller]
fn reads(claim: &str, words: &str, texts: &[&str]) {
    for text in texts {
        let (read, notes) = read_pasted(text, "").unwrap_or_else(|error| panic!("{error}"));
        assert_eq!(read.to_string(), claim, "{text}");
        let notes = notes.join("\n");
        assert!(notes.contains(words) && notes.is_empty() == words.is_empty(), "{text}: {notes}");
    }
}

#[track_caller]
fn refuses(words: &str, texts: &[&str]) {
    for text in texts {
        let error = read_pasted(text, "").map(|(claim, _)| claim.to_string()).expect_err(text);
        assert!(error.contains(words), "{text}: {error}");
    }
}

#[test]
fn a_double_arrow_is_implication_only_where_it_plainly_is() {
    reads("p -> q <-> r", "beside", &["p ⇒ q ⇔ r", r"p \Rightarrow q \iff r", "p ⇒ q <=> r"]);
    reads("[](p -> q) -> r", "implication", &["□(p ⇒ q) ⇒ r", "□[p ⇒ q] ⇒ r"]);
    reads("p -> q -> r", "twice", &["p ⇒ q ⇒ r"]);
    reads("p, p -> q |- q", "turnstile", &["p, p ⇒ q ⊢ q"]);
    reads("p |- q", "", &["p ⇒ q"]);
    reads("p |- [q |- r]", "", &["p ⇒ [q ⇒ r]", "p ⊢ [q ⇒ r]"]);
    reads("p <-> q |- [q |- p]", "", &["p ⇔ q ⇒ [q ⊢ p]"]);
    reads("p, q |- p <-> q", "", &["p, q ⇒ p ⇔ q", "p, q ⟹ p ⇔ q"]);
    reads("p -> q |- p <-> q", "sequent arrow", &["p → q ⇒ p ⇔ q"]);
    reads("p |- q <-> r", "sequent arrow", &["p ⇒ q ≡ r"]);
    let both = ["(p ⇒ q), p ⇒ q", "p → q ⇒ q ⇒ r", "⊢ p, q ⇒ r", "⇒ □(p ⇒ q)", "(p ⇒ q) → r"];
    refuses("write `->` for implication, and `|-`", &both);
}

#[test]
fn a_table_gives_its_one_claim() {
    let labelled = [
        r"(T) & $\Box p \to p$ \\ \hline",
        r"$\Box p \to p$ & reflexive, as in S4 \\[2pt]",
        r"\textbf{T} & \(\Box p \to p\) & \checkmark",
        r"$(T)$ & $\Box p \to p$",
        r"\Box p \to p & (T) \\",
        r"\begin{align} \Box p &\to p && \text{(T)} \end{align}",
    ];
    reads("[]p -> p", "label", &labelled);
    let aligned = [
        r"\begin{eqnarray*} \Box p & \to & p \end{eqnarray*}",
        r"\Box p \to {} & p \\",
        r"$\Box p$ & $\to$ & $p$",
        r"\Box p \\ \to p",
    ];
    reads("[]p -> p", "", &aligned);
    reads("p |- q", "", &[r"p &\vdash q", r"$p$ & $\vdash$ & $q$"]);
    let cells = [
        "$p$ & $q$",
        r"$\Box p$ && $q$",
        r"\Box p$ & $\Diamond p",
        r"$\Box p$ & q",
        r"\Box p & q \\",
        r"$p \to p$ & $\vdash q$",
        r"\begin{array}{ll} p & q \end{array}",
    ];
    refuses("two cells", &cells);
    refuses("two rows", &[r"$p$ \\ $\vdash q$", r"p \\ q", r"p \\ \hline \vdash q"]);
    refuses("chain of steps", &[r"p &\to q \\ &\to r", r"p &\to& q \\ &\to& r"]);
    refuses("expected a formula", &["p & -> q", "p & q &"]);
}

#[test]
fn a_likely_slip_keeps_its_reading_and_gets_a_note() {
    reads("[]p & q", "conjunction", &[r"\Box p & q", r"$\Box p & q$"]);
    reads("N & p", "label", &["(N) & p"]);
    reads("T |- p", "label", &["(T) ⊢ p"]);
    reads("FIK |- p", "premise", &[r"\mathbf{FIK} \vdash p"]);
    reads("~p -> q", "negation", &[r"\[ ~p \to q \]"]);
    let slips = [
        ("top", "true"),
        ("Bot", "false"),
        ("boxp", "[]p"),
        ("Diamondnegq1", "<>~q1"),
        ("pvq", "p | q"),
        ("atobot", "a -> false"),
    ];
    for (atom, meant) in slips {
        reads(atom, &format!("is `{meant}` meant"), &[atom]);
    }
    reads("boxrain -> rain", "`[]rain`", &["boxrain -> rain"]);
    let words = "topic & both & dial & boxer & note & box1 & auto & ever";
    reads(words, "", &[words]);
    reads("p & q", "", &["(p) & (q)", "p & q"]);
}

#[test]
fn punctuation_and_quotation_marks_are_dropped() {
    let texts = [
        "p → q.",
        "$p \\to q$;",
        "“p → q,”",
        "\"p -> q\".",
        "'p -> q'",
        "‘p → q’.",
        "`p -> q`",
        "``$p \\to q$''",
        "``p -> q''",
        "p → q!",
        r"p \to q \text{.}",
    ];
    reads("p -> q", "", &texts);
    reads("p -> q'", "", &["p -> q'", "'p -> q''", "p → q’."]);
    reads("~p", "", &["'p -> false'"]);
    reads("p -> q", "lost symbol", &["p -> q?"]);
    refuses(
        "",
        &[
            "p ⊢ q, ...",
            "p ⊢ q…",
            "p..",
            "p ⊢ ?",
            "(p & q)'",
            "'p -> q",
            "p &not;",
            ".",
            "'",
            "\"\"",
        ],
    );
}

#[test]
fn a_label_is_dropped_with_a_note() {
    let texts = [
        "(T) □p → p",
        "(a) □p → p",
        "(K□): □p → p",
        "Löb's axiom (2): □p → p",
        "T := □p → p",
        "2.1. □p → p",
        "ii) □p → p",
        "Theorem 3. □p → p",
        "(1) ⊢ □p → p",
        "Ax. 3 □p → p",
        "□p → p (T)",
        "□p → p [12]",
        r"\Box p \to p, \qquad (\ast)",
        r"\mathsf{T} \quad \Box p \to p",
        r"\item[] $(\mathbf{K}_{\square})$ $\square p \supset p$,",
        r"(i)~$\Box p \to p$",
    ];
    reads("[]p -> p", "label", &texts);
    reads(
        "[]p -> p",
        "",
        &[r"\Box p \to p \tag*{(T)} \label{a:b} \nonumber", r"\item[(T)] $\Box p \to p$"],
    );
    reads("p |- q, r", "", &[r"p \vdash q, \quad (r)"]);
    reads("A & B |- p, A & B", "", &["(A ^ B) |- p,    (A ^ B)"]);
    reads("K & T -> p", "", &["K ^    T -> p"]);
    let no_labels = [
        "(p) (q -> p)",
        "(a) b",
        "(□p) q -> p",
        "p -> q(x)",
        "p -> q (x)",
        "[a] p",
        "K p -> p",
        "K 1 p -> p",
        "Not $p \\to q$",
        "box : p",
        "- p -> p",
        "x: p ⊢ x: q",
        "a: p\nb: q",
        "a: p b: q",
        "p\nb: q",
        "1. K\n2. p -> q",
    ];
    refuses("", &no_labels);
    refuses("space in LaTeX", &[r"(N)~\Diamond\bot"]);
}

#[test]
fn an_annotation_in_an_alignment_is_no_conjunct() {
    let texts = [
        r"\Box p \to p && \text{(T)}",
        r"\Box p \to p && (T)",
        r"\Box p \to p & \text{reflexivity}",
        r"\Box p \to p && \text{by $K$ and (2)}",
        r"\[ \Box p \to p && \textsc{Nec} \]",
        r"T & \Box p \to p && \text{(a)}",
        r"\Box p \to p && \text{k1}",
        r"\Box p \to p && \text{(T)} && \text{reflexive}",
        r"\Box p \to p && \text{by Lemma~\ref{l:1}}",
        r"\Box p \to p && \text{if $R$ is reflexive}",
        "□p → p && (T)",
        "[]p -> p & & (T)",
    ];
    reads("[]p -> p", "label", &texts);
    reads("p |- p", "label", &[r"p \vdash p, && \text{(id)}"]);
    reads("[]p", r"`K, \mathrm{MP}` is", &[r"\Box p && \mathrm{K}, \mathrm{MP}"]);
    reads("[]p & q", "conjunction", &[r"\Box p && q", r"\Box p && (q)"]);
    reads("[]rain", "label", &[r"\Box rain && (T)", r"\Box rain && \text{premise}"]);
    reads("rain & []p", "conjunction", &[r"rain && \Box p"]);
    reads("a & []p", "conjunction", &[r"(a) & \Box p"]);
    reads("rain & []wet", "conjunction", &[r"\text{rain} && \Box\text{wet}"]);
    reads("S, T |- p", "", &[r"S, T & \vdash p", r"S, & T \vdash p"]);
}

#[test]
fn a_line_of_a_proof_loses_its_number_and_its_reason() {
    let texts = [
        r"2. & \Box p \to p & \text{(1, MP)} \\",
        r"(2) & \vdash \Box p \to p & \text{MP 1, 2}",
        r"3. & \Box p \to p & \to I \\",
        r"3.\quad \Box p \to p \qquad \text{from 1 and 2 by MP}",
        "3. □p → p  MP 1,2",
        "3 □p → p [1, 2, MP]",
        "3. □p → p ; Nec: 1",
        "3. □p → p, by (T)",
        "c. □p → p — reflexivity",
        "3. □p → p   A1",
        "3. □p → p   →E 1, 2",
        "3. □p → p   T, p/q",
        "3. □p → p  1, 2 MP",
        "(iii) ⊢ □p → p",
    ];
    reads("[]p -> p", "label", &texts);
    reads("p", "label", &["3. p   premise", r"3. & p & \text{premise} \\", "a) p"]);
    reads("p, q |- p", "label", &["1. p, q ⊢ p, by Ax"]);
    refuses("", &[r"From $p$ infer $\Box p$", "1. p ⊢ p, modus ponens"]);
    reads("D & F -> E", "", &[r"D \land F &\to E"]);
    refuses("", &["2 p → p", "1. □p   q → q", "1. p → p   2. q → q", "1. □p   U q", "p . q ⊃ p"]);
}

#[test]
fn markdown_and_wikis_are_wrappings() {
    let texts = [
        "* []p -> p",
        "- □p → p",
        "- **T**: `[]p -> p`",
        r"- $\Box p \to p$ (reflexivity)",
        r"* '''T''': <math>\Box p \to p</math>",
        r"| T | $\Box p \to p$ | R is reflexive |",
        "| (T) | □p → p | ✓ |",
        r"T | $\Box p \to p$ | reflexive",
        r"# <math>\Box p \to p</math><br />",
        r"The axiom $\Box p \to p$ is valid.",
    ];
    reads("[]p -> p", "label", &texts);
    let bare = [r#"<math display="block">\Box p \to p</math>"#, "{{math|□p → p}}", "**□p → p**"];
    reads("[]p -> p", "", &bare);
    reads("p | q |- p'", "label", &["| 1 | `p | q |- p'` |", r"| 1 | p \| q \|- p' |"]);
    refuses("HTML entity", &["&not;p", "&#9633;p", "p &#x2192; p"]);
    refuses("two cells", &["| p | q -> p |", "| p -> q | r |"]);
    refuses("", &[r"- [ ] $p \to p$", r"The converse of $p \to q$", r"$p \to q$ and $q \to p$"]);
}

#[test]
fn empty_brackets_are_a_box_or_a_diamond() {
    reads("[]p -> <>p", "", &["[ ]p -> < >p", "[  ] p → ⟨⟩p", r"[\,]p \to \langle\,\rangle p"]);
    reads("|- []p, <|- <>q>", "", &["|- [ ]p, < |- < >q >"]);
}

#[test]
fn an_atom_that_is_spelt_like_something_else_gets_a_note() {
    reads("Lp -> LMp", "is `[]<>p` meant", &["Lp ⊃ LMp"]);
    reads("CLpp", "Polish", &["CLpp"]);
    reads("M, w |- p", "world", &["M, w ⊨ p", r"\mathcal{M}, w \models p", "M, w ⊢ p"]);
    reads("A, w |- A", "world", &["A, w ⊨ A"]);
    reads("p -> F", "is `false` meant", &["p → F"]);
    reads("w |- p", "world", &["w |= p"]);
    reads("Gamma', p |- p", "set of formulas", &["Γ', p ⇒ p", r"\Gamma', p \vdash p"]);
    reads("k1 |- p", "label", &["(k1) ⊢ p"]);
    reads("p, Man |- Law", "", &["p, Man ⊨ Law"]);
    refuses("no world", &["M, w ⊩ p", r"w \Vdash p", "(M, w) ⊨ p", r"(M, w) \Vdash p"]);
    refuses("L and M", &["L(p ⊃ q)"]);
}

#[test]
fn a_cell_that_is_read_as_an_atom_gets_a_note() {
    reads(
        "T | []p -> p | reflexive",
        "`T` is read as an atom, and `|`",
        &["T | □p → p | reflexive"],
    );
    reads("B | p -> []<>p", "cells", &["B | p → □◇p"]);
    reads("[]p -> <>p & serial", "`serial` is read as an atom, and `&`", &["□p → ◇p & serial"]);
    reads("B | p -> []<>p", "", &["B ∨ p → □◇p"]);
    for claim in ["q | p -> p | r", "A | B -> B | C", "rain | ~wet | snow", "rain | snow", "B | p"]
    {
        reads(claim, "", &[claim]);
    }
}

#[test]
fn fonts_and_letters() {
    let texts = [
        r"\mathsf{rain}_1 \to \Box{\rm wet}'",
        r"\text{rain} _{1} \to \Box \mathit{wet}^\prime",
        "𝑟𝑎𝑖𝑛₁ → □𝑤𝑒𝑡′",
    ];
    reads("rain_1 -> []wet'", "", &texts);
    reads("p & phi -> p & phi", "", &[r"𝑝 ∧ 𝜑 → \mathit{p} ∧ φ"]);
    refuses("would be one atom", &[r"\mathcal{A} \to A", "𝐩 → p", "𝜑 → 𝜙"]);
}

#[test]
fn brackets_and_braces() {
    let texts = [
        r"\Box[p \to q] \to r",
        r"\Box\bigl\{p \to q\bigr\} \to r",
        r"{\Box({p \to q}) \to r}",
        "[□[p → q]] → r",
    ];
    reads("[](p -> q) -> r", "", &texts);
    reads("p & q -> r -> s", "", &[r"{p \land q} \to {r \to s}"]);
    reads(
        "p -> q, p |- (p | q) & r",
        "",
        &["[p → q], p ⊢ [p ∨ q] ∧ r", r"\{p \to q, p\} \vdash (p \lor q) \land r"],
    );
    reads("p", "", &["∅ ⊢ p"]);
    refuses("may be a block", &["p ⊢ [q]", "⇒ [q → r], p"]);
    refuses(
        "braces do not show",
        &[
            r"{p \to q} \to r",
            r"{p \lor q} \land r",
            r"\neg\mathbf{p \land q}",
            r"{{p \lor q}} \land r",
        ],
    );
    refuses("found `[`", &["p → q [r]"]);
    refuses("not closed by", &["□[p → q)"]);
}

#[test]
fn arrows_turnstiles_and_the_signs_of_libraries() {
    let texts = [
        "p −> q <–> r",
        "p —> q <--> r",
        "p −→ q ←→ r",
        "p =⇒ q ⇐⇒ r",
        "p ==> q ⟺ r",
        "(p 🡒 q) ⭤ r",
    ];
    reads("p -> q <-> r", "", &texts);
    reads("~p & q | []<>r", "", &["～p ⋏ q ⋎ □◇r", "∼p ⋀ q ⋁ ◻⬦r", r"{\sim}p ∧ q ∨ [.]<.>r"]);
    reads(
        "p |- q",
        "",
        &["p |– q", "p |-- q", r"p \vdash_\mathsf{FIK} q", r"p \vdash _{\text{FIK}}q", "p ⊢_FIK q"],
    );
    reads("p |- q", "decided in FIK, unless", &[r"p \vdash_{S4} q", r"p \models_Kq", "p ⊢ₖ q"]);
    refuses("tighter", &["p ➝ q ⭤ r"]);
    refuses("--expect refuted", &[r"\not\vdash p", r"\nvdash p", "⊬ p"]);
    refuses("one box", &[r"\Box_a p", "□₁p"]);
    refuses(r"space missing after `\Box`", &[r"\Boxp"]);
    refuses("one backslash", &[r"p \\to q"]);
}

#[test]
fn a_note_changes_neither_the_output_nor_the_status() {
    let desk = Desk::new();
    let run = desk.fik(&["claim", "(T) bot"]);
    assert_eq!(run.status, 2);
    let run = desk.fik(&["claim", "(T) bot -> p"]);
    assert_eq!((run.status, &*run.out), (0, "bot -> p\n"));
    assert_eq!(run.err.lines().filter(|line| line.starts_with("note: ")).count(), 2);
}
