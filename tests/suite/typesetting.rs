//! What `fik show` writes, put through pdflatex and Graphviz.

use fik_tests::families::instances;

use crate::around::with_each_certificate;
use crate::support::{DAS_MARIN, Desk, FISCHER_SERVI, WCD, family};

const ODD_ATOMS: &str = "x_1_a & p' & q''_2' & a__ & alpha_1 & Gamma & par & node & graph";

fn has_tex(desk: &Desk, test: &str) -> bool {
    desk.has("kpsewhich", &["bussproofs.sty", "ebproof.sty", "tikz.sty"], test)
        && desk.has("pdflatex", &["--version"], test)
}

fn claims(largest: usize) -> Vec<String> {
    let long = "long".repeat(60);
    let odd = [
        format!("{ODD_ATOMS} -> [](x_1_a -> x_1_a) & p'"),
        format!("{ODD_ATOMS} -> <>x_1_a"),
        format!("{long} -> {long}"),
        format!("<>{long} -> {long}"),
    ];
    let plain = [WCD, DAS_MARIN, FISCHER_SERVI, "true", "|-", "|- [p |-], <|- <>p>"];
    let generated = instances(largest).into_iter().map(|instance| instance.claim);
    plain.into_iter().map(String::from).chain(odd).chain(generated).collect()
}

#[track_caller]
fn compile(desk: &Desk, document: &str) {
    desk.write("x.tex", document);
    let run = desk.run("pdflatex", &["-interaction=batchmode", "-halt-on-error", "x.tex"]);
    let log = String::from_utf8_lossy(&desk.read("x.log")).into_owned();
    let faults = ["! ", "Overfull", "Missing character"];
    let fault = log.lines().find(|line| faults.iter().any(|start| line.starts_with(start)));
    assert!(run.status == 0 && fault.is_none(), "{fault:?} in\n{document:.3000}");
}

#[test]
fn whole_documents_compile_with_no_overfull_box() {
    let desk = Desk::new();
    if !has_tex(&desk, "whole LaTeX documents") {
        return;
    }
    for claim in claims(2) {
        desk.certify(&claim, &[]);
        compile(&desk, &desk.show(&["--format", "latex", "--standalone", "--table"]));
    }
}

#[test]
fn fragments_compile_together_with_just_the_packages_that_they_name() {
    let desk = Desk::new();
    if !has_tex(&desk, "LaTeX fragments") {
        return;
    }
    for options in [&["--package", "ebproof"][..], &["--package", "bussproofs", "--compact"]] {
        let mut documents = std::collections::BTreeMap::<String, String>::new();
        for claim in claims(3) {
            desk.certify(&claim, &[]);
            let fragment = desk.show(&[&["--format", "latex"], options].concat());
            let packages = fragment.lines().next().unwrap().strip_prefix("% Needs ").unwrap();
            *documents.entry(packages.into()).or_default() += &fragment;
        }
        for (packages, body) in documents {
            let preamble = format!(r"\documentclass[a4paper]{{article}}{packages}");
            compile(&desk, &format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}"));
        }
    }
}

#[test]
fn evidence_in_other_logics_needs_hardly_any_shrinking() {
    let desk = Desk::new();
    if !has_tex(&desk, "LaTeX in other logics") {
        return;
    }
    let mut body = String::new();
    with_each_certificate(&desk, || {
        body += &desk.show(&["--format", "latex", "--table"]);
        body += &desk.show(&["--format", "latex", "--whole"]);
    });
    // So defined, `\fikfit` shrinks nothing, and a figure may be a tenth too wide.
    let preamble = r"\documentclass{article}\usepackage{amssymb,graphicx,tikz,bussproofs}
        \newcommand{\fikfit}{\par\noindent\hbox}\hfuzz=35pt";
    compile(&desk, &format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}"));
    compile(&desk, &desk.show(&["--format", "latex", "--standalone"]));
}

#[test]
fn a_fragment_compiles_when_it_is_pasted_into_a_beamer_frame() {
    let desk = Desk::new();
    if !has_tex(&desk, "beamer") || !desk.has("kpsewhich", &["beamer.cls"], "beamer") {
        return;
    }
    for package in ["bussproofs", "ebproof"] {
        let frames = ["p -> q -> p", "[]p & <>q -> <>p", "p | ~p"].map(|claim| {
            desk.certify(claim, &[]);
            let fragment = desk.show(&["--format", "latex", "--package", package]);
            format!("\\begin{{frame}}{{Evidence}}\n{fragment}\\end{{frame}}\n")
        });
        let preamble = format!(r"\documentclass{{beamer}}\usepackage{{tikz,{package}}}");
        let body = frames.concat();
        compile(&desk, &format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}"));
    }
}

#[test]
fn fragments_compile_under_languages_with_active_characters() {
    let desk = Desk::new();
    let files = ["beamer.cls", "spanish.ldf", "french.ldf", "ngerman.ldf"];
    if !has_tex(&desk, "babel") || !desk.has("kpsewhich", &files, "babel") {
        return;
    }
    let claims = [WCD, "~~[]~p' -> []~p'", &family("pigeons", 2, true)];
    for package in ["bussproofs", "ebproof"] {
        let fragments = claims.map(|claim| {
            desk.certify(claim, &[]);
            desk.show(&["--format", "latex", "--package", package, "--table"])
        });
        // A frame's text is cut into tokens before any of it is run.
        for (class, environment) in [("article", "center"), ("beamer", "frame")] {
            let wrapped =
                |text| format!("\\begin{{{environment}}}\n{text}\\end{{{environment}}}\n");
            let shown = if class == "beamer" { &fragments[..2] } else { &fragments[..] };
            let body: String = shown.iter().map(wrapped).collect();
            for language in ["spanish,activeacute", "french", "ngerman"] {
                // A fragment may be taller than a slide.
                let preamble = format!(
                    r"\documentclass{{{class}}}\usepackage[{language}]{{babel}}
                      \usepackage{{amssymb,graphicx,tikz,{package}}}\vfuzz=500pt"
                );
                compile(&desk, &format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}"));
            }
        }
    }
}

#[test]
fn graphviz_draws_every_world() {
    let desk = Desk::new();
    if !desk.has("dot", &["-V"], "Graphviz") {
        return;
    }
    for claim in [DAS_MARIN.into(), format!("{ODD_ATOMS} -> <>p"), family("tree", 3, false)] {
        let report = desk.certify(&claim, &[]);
        desk.show(&["--format", "dot", "-o", "x.dot"]);
        let drawing = desk.run("dot", &["-Tsvg", "x.dot"]);
        assert_eq!(drawing.err, "");
        let worlds = drawing.ok().matches(r#"class="node""#).count();
        assert!(report.contains(&format!("countermodel, {worlds} world")), "{worlds}: {report}");
    }
}
