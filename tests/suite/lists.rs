//! Files of many claims: lists, tables, and folders.

use fik::internals::read_list;

use crate::support::Desk;

/// Each claim that is read from a file, or `!` and the error.
fn read(extension: &str, text: &str) -> Vec<String> {
    let each = read_list(text, extension).into_iter();
    each.map(|read| read.map_or_else(|error| format!("! {error}"), |(claim, _)| claim.to_string()))
        .collect()
}

#[track_caller]
fn refuses(extension: &str, text: &str, words: &str) {
    let read = read(extension, text);
    assert!(
        matches!(&read[..], [error] if error.starts_with('!') && error.contains(words)),
        "{read:?}"
    );
}

#[test]
fn a_name_may_hold_a_comment_mark_and_a_comment_a_colon() {
    for name in
        ["Lemma #2", "Lemma # 2", "ex#2", "top 10% case", "K□ #a", "A #1", "Rule #b", "K->T#2"]
    {
        assert_eq!(read("fik", &format!("{name}: p -> q")), ["p -> q"], "{name}");
    }
    for claim in ["p", "true", "[]p", "p -> q"] {
        for comment in ["# note: q -> q", "% status: valid", "#see: q"] {
            assert_eq!(read("fik", &format!("{claim} {comment}")), [claim], "{comment}");
        }
    }
    assert_eq!(read("fik", r"p \to q \label{ax:k}"), ["p -> q"]);
}

#[test]
fn headings_are_not_claims() {
    let list = "Exercises\n=========\nbegin\np\nChapter 2:\nGamma\nBox p\nModal axioms # all\nend";
    assert_eq!(read("fik", list), ["p", "Gamma", "[]p"]);
    let desk = Desk::new();
    desk.write("list.fik", "Exercises\nrain\n");
    let run = desk.fik(&["batch", "list.fik"]);
    assert!(run.err.contains("line 1: `Exercises`") && run.err.contains("line 2: `rain`"), "{run}");
    run.ends(0, "1 problem in");
}

#[test]
fn a_text_file_is_one_claim_or_a_list_but_never_both() {
    assert_eq!(read("txt", "p &\nq\n|- q"), ["p & q |- q"]);
    assert_eq!(read("txt", "Axioms\np -> p\n(q -> q)"), ["p -> p", "q -> q"]);
    refuses("txt", "p -> p\n|- q", "`.fik`");
    let desk = Desk::new();
    desk.write("x.txt", "p -> p\n|- q");
    desk.fik(&["claim", "-f", "x.txt"]).ends(0, "line 2: the lines are read as one claim");
    desk.write("x.txt", "p#1 -> q");
    desk.fik(&["claim", "-f", "x.txt"]).ends(0, "even inside a word");
}

#[test]
fn tables_as_spreadsheets_save_them() {
    let tables = [
        ("csv", "name,claim\nk,\"p, q |- p\"\n,\nq,p | q"),
        ("csv", "Formulas;;\n\nNAME;Status;Claim\nk;true;p, q |- p\n;;\nPart 2;;\nq;;p | q"),
        ("csv", "sep=|\nid|FIK formula\n1|\"p, q |- p\"\n2|\"p | q\""),
        ("csv", "claim\np, q |- p\n\"p | q\""),
        (
            "csv",
            "#,Sequent (LaTeX),Note\n1,\"p, q \\vdash p\",\"two\nlines: p -> q\"\n2,p \\lor q,",
        ),
        ("csv", "k,\"p, q |- p\"\nq,p | q"),
        ("csv", "\"p, q |- p\"\np | q"),
        ("tsv", "K□\tp, q |- p\tvalid\nq\tp | q\tinvalid"),
        ("txt", "Name\tFormula\nk\tp, q |- p\nq\tp | q"),
        ("csv", "name, claim, remark\nk, \"p, q |- p\" , easy, really\nq, p | q"),
        ("csv", "name,claim,latex\nk,$p, q \\vdash p$,\nq,p | q,p \\lor q"),
        ("md", "# Axioms\n\n| Name | Formula |\n|---|:--|\n| k | `p, q |- p` |\n| q | p \\| q |"),
        ("md", "| Ax | Wff |\n|---|---|\n| K | p, q ⊢ p |\n| 4 | p ∨ q |"),
        ("csv", "k: p, q |- p\nq: p | q"),
        ("txt", "Axioms\nname | formula | status\nk | p, q ⊢ p | valid\nq | p ∨ q | no"),
    ];
    for (extension, text) in tables {
        assert_eq!(read(extension, text), ["p, q |- p", "p | q"], "{text}");
    }
}

#[test]
fn a_table_that_may_mean_two_things_is_refused() {
    refuses("csv", "k,p |- q", "may be a name");
    refuses("csv", "name,claim\nk,p |- q, r", "double quotes");
    refuses("csv", "name,claim,status\nk,p, q |- r", "double quotes");
    refuses("csv", "premises,goal\np,q", "`premises`");
    refuses("csv", "name,claim,note\nk,p,\"so\nl,q,", "never closed");
    refuses("tsv", "p -> q\tq -> p", "which column");
    refuses("csv", "name,claim\n\n\nk,p &", "line 4, column 6");
}

#[test]
fn a_claim_is_never_cut_short_at_a_separator() {
    let rows = [
        (',', r#""the first",p, p -> q |- q"#),
        (',', "k,p,q,p -> q |- q"),
        (',', "k,p |- q,r"),
        (',', "k,p |- q, rain"),
        (',', "k,rain |- wet,snow"),
        (',', "k,[]p, q => q"),
        (',', r"k,$p$, $q \vdash p$"),
        (',', r"k,{p, q} \vdash p"),
        (',', r"k,p \, \to p"),
        (',', "p, p -> q |- q"),
        (',', "Smith, J,p -> p"),
        (',', "k,p |- q,r (T)"),
        (',', r"k,p,q \seq p"),
        (',', "[]p, q |- q"),
        (',', "k, p |- q, false, Lemma 3"),
        (';', "k;p; q |- p"),
        ('|', "k|p -> q | p"),
        ('|', "k|p |- p"),
        ('|', "k||- p"),
        ('|', "k|p || q"),
        (';', r"k;p \; \to p"),
        ('\t', "k\tp\t-> p"),
    ];
    for (separator, row) in rows {
        let header = "name,claim,status,remark".replace(',', &separator.to_string());
        refuses("csv", &format!("{header}\n{row}"), "double quotes");
    }
    refuses("csv", "the first,p, p -> q |- q", "double quotes");
    let desk = Desk::new();
    desk.write("t.csv", "name,claim,remark\nk,p -> p,easy\nl,p |- p,easy");
    desk.fik(&["batch", "t.csv"]).ends(0, "line 3: here and below, a word after a claim");
}

#[test]
fn a_bar_parts_cells_only_under_a_header() {
    refuses("txt", "name|claim\nlem|p | ~p", "double quotes");
    assert_eq!(read("txt", "p -> p\nkey | goal\np | q"), ["p -> p", "key | goal", "p | q"]);
    assert_eq!(read("txt", "key | goal"), ["key | goal"]);
    let desk = Desk::new();
    desk.write("t.csv", "x|p -> q | p\ny|[]p -> p");
    desk.fik(&["batch", "t.csv"]).ends(0, "line 1: `|` is read as disjunction");
    desk.write("t.csv", "p | q -> p\np |- p");
    let run = desk.fik(&["batch", "t.csv"]);
    assert!(!run.err.contains("note"), "{run}");
}

#[test]
fn the_rows_of_a_display_are_a_list() {
    let lists = [
        r"\begin{gather*} \Box p \to p, \\ p \land q \to q. \end{gather*}",
        "\\begin{align}\n\\Box p &\\to p && \\text{(T)} \\\\[2pt]\np \\land q \\nonumber \\\\\n&\\to q\n\\end{align}",
        "\\[\n\\begin{array}{ll}\nT: & \\Box p \\to \\\\ & p \\\\\nK: & p \\land q \\to q \\\\\n\\end{array}\n\\]",
        "\\begin{tabular}{ll}\nName & Formula \\\\ \\hline\nT & $\\Box p \\to p$ \\\\\n2 & $p \\land q \\to q$\n\\end{tabular}",
        "\\begin{equation}\n\\Box p\n\\to p\n\\end{equation}\nThen we have\n$$\np \\land q \\to q\n$$",
        "\\begin{itemize}\n\\item $\\Box p \\to p$\n\\item $p \\land q \\to q$\n\\end{itemize}",
        "\\begin{document}\nWe have \\begin{aligned}[t]\n\\Box p\n&\\to p \\\\\np \\land q &\\to q\n\\end{aligned}",
        r"&\vdash \Box p \to p \\ &\vdash p \land q \to q",
    ];
    for text in lists {
        for extension in ["tex", "fik"] {
            assert_eq!(read(extension, text), ["[]p -> p", "p & q -> q"], "{text}");
        }
    }
    assert_eq!(read("tex", r"\begin{align} p, q \\ &\vdash p \end{align}"), ["p, q |- p"]);
    refuses("fik", r"\begin{align} p, \\ q &\vdash p \end{align}", "one sequent, or each a claim");
    refuses("tex", r"\begin{align} p &\to q \\ &\to r \end{align}", "chain of steps");
}

#[test]
fn a_list_loses_only_the_line_that_is_no_claim() {
    for line in
        ["0. All theorems of IPL.", "Not all are valid,", "this is harder, and new", "□p → → p"]
    {
        let read = read("txt", &format!("1. □p → p\n{line}\n2. ¬◇⊥   Nec: 1"));
        assert!(
            read[0] == "[]p -> p" && read[1].starts_with("! line 2") && read[2] == "~<>false",
            "{read:?}"
        );
    }
    // These may be one claim with a slip, whose lines must not be decided.
    refuses("txt", "p\nand q", "connectives are signs");
    for text in ["p &\nq r\nr", "(p &\nq r\n) -> p", "p -> p\nq ->\n-> q"] {
        refuses("txt", text, "whose name ends in `.fik`");
    }
    assert_eq!(
        read("md", "The axioms are:\n\n- []p -> p\n- p\n- ~p\n```\n```"),
        ["[]p -> p", "p", "~p"]
    );
}

#[test]
fn other_formats_are_named() {
    refuses("txt", "c FILE: x\np cnf 1 1\n1 0", "DIMACS");
    refuses("intohylo", "begin\n([r1]p1 | p2);\n<r1>p1\nend", "InToHyLo");
    refuses("txt", "begin [r1] p1 end", "InToHyLo");
    let desk = Desk::new();
    desk.write("k.txt", "benchmark formulas k.txt\nbegin\n1: (box p0) v true\n2: p1\nend\n");
    desk.fik(&["prove", "-f", "k.txt"]).ends(2, "list of 2 claims");
    desk.fik(&["batch", "k.txt"]).ends(0, "1 proved, 1 refuted, 0 unknown, 0 errors");
}

#[test]
fn a_folder_has_other_files_than_problems() {
    let desk = Desk::new();
    let others = [
        "README",
        "ReadMe.txt",
        "LICENSE-MIT",
        "COPYING",
        "Makefile",
        "a.p~",
        "#a.p#",
        "a.p.bak",
        "a.orig",
        "run.sh",
    ];
    others.iter().for_each(|name| desk.write(&format!("set/{name}"), "all: p"));
    desk.fik(&["batch", "set"]).ends(0, "note: no problem was found in set");
    desk.write("set/todo.fik", "p");
    desk.fik(&["batch", "set"]).ends(0, "\n1 problem in");
}
