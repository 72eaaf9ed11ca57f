//! An author's macros.

use fik::internals::read_pasted;
use fik_tests::generate::Dice;
use fik_tests::generate::preamble::{LETTERS, USES};
use insta::assert_snapshot;

use crate::support::{Desk, seeded_bytes, transcript};

#[test]
fn every_kind_of_definition_is_understood() {
    let cases = [
        (r"\newcommand\imp\to", r"p \imp q", "p -> q"),
        (r"\newcommand * {\imp} [2] {(#1 \to #2)}", r"\imp{\imp pq} {r}", "(p -> q) -> r"),
        (r"\newcommand{\m}[2][\Box]{#1 #2}", r"\m p \to \m[\Diamond]{q}", "[]p -> <>q"),
        (r"\renewcommand{\to}{\wedge} \providecommand{\to}{\vee}", r"p \to q", "p & q"),
        (r"\providecommand{\vee}{\wedge} \providecommand{\t}{\top}", r"p \vee \t", "p | true"),
        (r"\DeclareRobustCommand{\b}{\ensuremath{\Box}\xspace}", r"\b\b p", "[][]p"),
        (r"\NewDocumentCommand{\m}{O{\neg} m}{#1#2}", r"\m{p}", "~p"),
        (r"\long\def\seq#1=>#2.{#1 \vdash #2}", r"\seq p, q => r.", "p, q |- r"),
        (r"\def\+#1{\mathcal{#1}}", r"\+A_1", "A_1"),
        (
            r"\def\p#1{p_{#1}} \def\a{\alpha}",
            r"\p1 \land \p{12} \land \a_1",
            "p_1 & p_12 & alpha_1",
        ),
        (r"\let\old\Box \renewcommand{\Box}{\mathop\old}", r"\Box p", "[]p"),
        (r"\def\a{p} \let\b=\a \def\a{q}", r"\a \to \b", "q -> p"),
        (r"\DeclareMathOperator*{\nec}{\Box}", r"\nec p", "[]p"),
        (r"\DeclarePairedDelimiter\p{(}{)}", r"\Box\p{p \lor q}", "[](p | q)"),
        (r"\def\n@t#1{\neg(#1)} \def\no{\n@t}", r"\no{p \lor q} \land r", "~(p | q) & r"),
        (r"\def\c#1#2{#1 \land #2}", r"\c{p}{\c{q}{r}} \to p", "p & q & r -> p"),
        (r"\def\q{\bot}", r"p /\q \lor \q", "p & q | false"),
    ];
    for (definitions, text, claim) in cases {
        let read = read_pasted(text, definitions).unwrap_or_else(|error| panic!("{error}"));
        assert_eq!(read.0.to_string(), claim, "{definitions}");
    }
}

#[test]
fn what_tex_would_not_run_defines_nothing() {
    let wrong = r"\def\a{q}";
    let definitions = [
        format!("\\def\\a{{% {wrong}\n p}} 100\\% % {wrong}"),
        format!(r"\def\a{{p}} \iffalse \ifx\b\c \fi {wrong} \fi"),
        format!(r"\def\a{{p}} \begin{{comment}} {wrong} \end{{comment}} \verb|{wrong}|"),
        format!(r"\def\a{{p}} \newcommand{{\later}}{{{wrong}}} \def\hide#1{{}} \hide{{{wrong}}}"),
        format!(r"\def\a{{p}} \end{{document}} {wrong}"),
    ];
    for definitions in definitions {
        assert_eq!(read_pasted(r"\a", &definitions).unwrap().0.to_string(), "p", "{definitions}");
    }
}

#[test]
fn a_file_is_run_in_order_as_tex_runs_it() {
    // Each follows `\def\a{p}`, and leaves `\a` as `q`.
    let files = [
        r"{\gdef\a{q}} \begin{figure}\def\a{r}\end{figure} $\def\a{r}$ \[\def\a{r}\]",
        r"\begingroup\def\b{q}\global\let\a\b\endgroup \bgroup\def\a{r}\egroup",
        r"\def\b{q} {\aftergroup\let\aftergroup\a\aftergroup\b}",
        r"$$\newcommand\b{q}$$ \let\a\b",
        r"\loop\ifnum\count0<2 \repeat \def\a{q}",
        r"\def\b{\def\a{q}} \b \def\c{\def\a{r}}",
        r"\newenvironment{e}{\gdef\a{q}}{\def\a{r}} \begin{e}\end{e}",
        r"\def\b{\begin{e}} \def\c{\end{e}} \def\a{q} \b\def\a{r}\c",
        r"\def\nc{\renewcommand} \sloppy\par\nc{\a}{q}",
        r"\def\set#1#2{\expandafter\def\csname#1\endcsname{#2}} \set aq",
        r"\csdef{b}{q} \letcs\a{b} \csundef{b}",
        r"\AtBeginDocument{\def\a{q}} \def\a{r}",
        r"\AtEndOfPackage{\AtBeginDocument{\def\a{q}}}",
        r"\AtBeginDocument{\def\a{r}} \begin{document} \def\a{q}",
        r"\def\b{q} \edef\a{\b} \def\b{r}",
        r"\def\b{r} \edef\a{\noexpand\b} \def\b{q}",
        r"\newif\ifb \btrue \ifb\def\a{q}\else\def\a{r}\fi",
        r"\newtoggle{b} \toggletrue{b} \iftoggle{b}{\def\a{q}}{\def\a{r}}",
        r"\def\n{2} \ifnum\n<2 \def\a{r}\else\def\a{q}\fi \if0 \def\a{r}\fi",
        r"\iffalse \newif\ifb \ifthenelse{}{}{} \ifpdf{}\fi \else \def\a{q} \fi",
        r"\def\a{\ifmmode q\else$r$\fi}",
        r"\def\a{\@ifstar rq}",
        r"\ifpdf\def\a{r}\fi \def\a{q}",
        r"\ifx\guard\undefined\else\expandafter\endinput\fi \def\guard{} \def\a{q}",
        "\\endinput \\def\\a{q}\n\\def\\a{r}",
        r"\def\a{q} \usepackage{b} {\def\a{r}} \pdfstringdefDisableCommands{\def\a{r}}",
        r"\newif\ifb \pagestyle{empty} \btrue \def\c{} \ifb\def\a{q}\fi",
        r"\def\b#1{} \unknown\b \def\a{q}",
        r"\def\a{q} \lstinline[b]!\def\a{r}! \MakeShortVerb{\|} |\def\a{r}|",
        r"{\catcode`\%=12 \gdef\b{%}} \def\a{q}",
        r"{\url{%}} \def\a{q} \begin{Verbatim}\gdef\a{r}\end{Verbatim}",
        r"\def\b{\ifpdf\b\b\fi} \b \def\c{\unknown\c} \c \def\a{q}",
    ];
    for file in files {
        let read = read_pasted(r"\a", &format!(r"\def\a{{p}} {file}"));
        assert_eq!(read.map(|read| read.0.to_string()), Ok("q".into()), "{file}");
    }
}

#[test]
fn a_meaning_that_is_in_doubt_is_refused_with_its_line_where_it_is_used() {
    let files = [
        r"\ifpdf\def\a{q}\fi",
        r"\ifdefined\b\else\def\a{q}\fi",
        r"\ifthenelse{\boolean{b}}{}{\def\a{q}}",
        r"\@ifpackageloaded{b}{\def\a{q}}{}",
        r"\@ifundefined{b}{}{\def\a{q}}",
        r"\ifdef{\b}{\def\a{q}}{}",
        r"\newif\ifb \DeclareOption{b}{\btrue} \ProcessOptions \ifb\def\a{q}\fi",
        r"\ifpdf\def\b{\def\a{q}}\else\def\b{}\fi \b",
        r"\DeclareOption{b}{\def\a{q}\ExecuteOptions{c}} \def\a{p} \ProcessOptions",
        r"\AddToHook{begindocument}{\def\a{q}} \def\a{p}",
        r"\ifpdf\endinput\fi \def\a{q}",
        r"\ifpdf\begingroup\fi \def\a{q} \ifpdf\endgroup\fi",
        r"\ifpdf\AtBeginDocument{\def\a{q}}\fi",
        r"\ifpdf\def\b{q}\else\def\b{r}\fi \let\a\b",
        r"\ifpdf\def\b{q}\else\def\b{r}\fi \edef\a{\b}",
        r"\def\a{\ifpdf q\else r\fi}",
        r"\newcommand\a{q}",
        r"\appto\a{\land q}",
        r"\ExplSyntaxOn \cs_set:Npn \a {q}",
        r"\DeclareMathSymbol{\a}{\mathrel}{b}{1}",
    ];
    for file in files {
        let file = format!("\\def\\a{{p}}\n{file}\n\\def\\z{{r}}");
        let error = read_pasted(r"\a", &file).map(|read| read.0.to_string()).expect_err(&file);
        assert!(error.contains("the macros, line 2"), "{file}\n{error}");
        assert_eq!(read_pasted(r"\z", &file).unwrap().0.to_string(), "r", "{file}");
    }
}

#[test]
fn a_sign_keeps_its_meaning_under_a_new_look_and_takes_a_new_one() {
    // The file, the claim, its reading, and whether a note says that a definition was passed over.
    let cases = [
        (r"\let\Box\oblong", r"\Box p", Some("[]p"), true),
        (r"\def\Box{\tikz\draw[->] (0,0) -- (1,1);} \let\nec\Box", r"\nec p", Some("[]p"), true),
        (r"\def\to{\scalebox{2}[1]{$\rightarrow$}}", r"p \to q", Some("p -> q"), true),
        (r"\renewcommand\Box{\mathsf{K}}", r"\Box p", Some("[]p"), true),
        (r"\renewcommand\neg[1]{\overline{#1}}", r"\neg{p}", Some("~p"), true),
        (r"\renewcommand\top{\mathsf{T}}", r"\top", Some("true"), true),
        (r"\renewcommand\phi{\upphi}", r"\phi", Some("phi"), true),
        (r"\DeclareMathSymbol{\Diamond}{\mathord}{b}{1}", r"\Diamond p", Some("<>p"), true),
        (r"\def\Box{\Diamond} \def\Diamond{\pentagon}", r"\Box p", Some("<>p"), true),
        (r"\let\l\left \def\left{\mathopen{}\bgroup\l}", r"\left(p\right)", Some("p"), false),
        (r"\ifpdf\renewcommand\to{\supset}\fi", r"p \to q", Some("p -> q"), false),
        (r"\let\Box\relax \usepackage{b}", r"\Box p", Some("[]p"), false),
        (r"\renewcommand\bot{f}", r"p \to \bot", Some("p -> f"), false),
        (r"\let\b\Box \let\Box\Diamond \let\Diamond\b", r"\Box\Diamond p", Some("<>[]p"), false),
        (r"\def\Diamond{\neg\Box\neg}", r"\Diamond p", Some("~[]~p"), false),
        (r"\def\to{\scaleobj{2}{\land}}", r"p \to q", None, false),
        (r"\def\Box{\blacklozenge}", r"\Box p", None, false),
        (r"\def\to{\leftarrow}", r"p \to q", None, false),
        (r"\let\b\vdash \def\vdash{\not\b}", r"p \vdash q", None, false),
        (r"\ifpdf\def\Box{\Diamond}\fi", r"\Box p", None, false),
    ];
    for (file, text, claim, has_note) in cases {
        let read = read_pasted(text, file);
        let read = read.as_ref().ok().map(|(claim, notes)| (claim.to_string(), notes.len()));
        assert_eq!(read, claim.map(|claim| (claim.into(), has_note.into())), "{file}");
    }
}

#[test]
fn a_file_that_would_not_end_is_stopped() {
    let files = [
        r"\def\a{\a} \a".into(),
        r"\def\a#1{#1#1} \a\a".into(),
        r"\def\a#1{\a{#1#1}} \a p".into(),
        r"\def\a{\begingroup\a} \a".into(),
        r"\def\a{\csname\a} \a".into(),
        r"\def\a{\expandafter\a\a} \a".into(),
        r"\def\a{\ifnum\a} \a".into(),
        format!(r"\def\a{{p}} {}", r"\edef\a{\a\a}".repeat(60)),
        r"\iffalse".repeat(20_000),
        format!(r"\def\a#1.{{}} {}", r"\a".repeat(20_000)),
    ];
    for file in files {
        let error = read_pasted(r"\a", &file).map(|read| read.0.to_string()).expect_err(&file);
        assert!(error.contains("the macros, line 1"), "{file:.60}\n{error}");
    }
}

/// One run of LaTeX reads all the files, with signs that write themselves to the log.
#[test]
fn macros_mean_what_pdflatex_makes_them_mean() {
    let desk = Desk::new();
    if !desk.has("pdflatex", &["--version"], "the comparison of macros with TeX") {
        return;
    }
    let files: Vec<_> = (0..300).map(|seed| Dice::new(&seeded_bytes(seed)).preamble()).collect();
    let mut document = String::from(r"\documentclass{article}\begin{document}\makeatletter");
    let letters = LETTERS.map(|letter| (&letter[1..], &letter[1..]));
    for (name, text) in
        [("neg", r"\string~"), ("Box", "[]"), ("Diamond", "<>")].iter().chain(&letters)
    {
        document += &format!("\\protected\\def\\{name}{{\\xdef\\said{{\\said {text}}}}}\n");
    }
    for (seed, (file, _)) in files.iter().enumerate() {
        desk.write(&format!("{seed}.tex"), file);
        document += &format!("\\@@input {seed}.tex \\par\n");
        for text in USES {
            document += &format!("\\gdef\\said{{}}{text}\\typeout{{means \\said}}\n");
        }
    }
    desk.write("all.tex", document + r"\end{document}");
    let log = desk.run("pdflatex", &["-draftmode", "-halt-on-error", "all.tex"]).ok();
    let meanings: Vec<_> = log.lines().filter_map(|line| line.strip_prefix("means ")).collect();
    assert_eq!(meanings.len(), files.len() * USES.len());

    let mut refused = 0;
    for ((file, has_undecided), meanings) in files.iter().zip(meanings.chunks(USES.len())) {
        for (text, meaning) in USES.iter().zip(meanings) {
            match read_pasted(text, file) {
                Ok((claim, _)) => assert_eq!(claim.to_string(), *meaning, "{text} after\n{file}"),
                Err(error) => {
                    assert!(
                        *has_undecided && error.contains("the macros, line"),
                        "{error}\n{file}"
                    );
                    refused += 1;
                }
            }
        }
    }
    assert!((1..meanings.len() / 5).contains(&refused), "{refused} refused");
}

#[test]
fn errors_name_the_macro_and_point_at_the_users_text() {
    let desk = Desk::new();
    let definitions = r"\def\loop{\neg\loop} \def\twice#1{#1#1} \def\nec#1{\Box #1}
        \def\odd{\to \tikz{x}} \def\outer{\loop} \def\ax{p \to q}
        {\def\local{p}} \def\op{\Box}
        \ifpdf \def\op{\Diamond} \fi";
    desk.write("m.sty", definitions);
    let claims = [
        r"p \to \outer",
        r"\twice\twice",
        r"p \odd q",
        r"\nec{p} \to \nec{(q ! r)}",
        r"p \to \nec",
        r"\nec{p \to q}",
        r"\ax \to r",
        r"p \imp q",
        r"\local",
        r"\op p",
    ];
    assert_snapshot!(transcript(&claims, |claim| desk.fik(&["claim", "--macros", "m.sty", claim])));
    desk.write("m.sty", "\\def\\a{p}\n\\def\\b{{q}");
    desk.fik(&["claim", "--macros", "m.sty", "p"]).ends(2, "m.sty, line 2, column 7");
}

#[test]
fn every_command_that_reads_claims_takes_several_files_of_macros() {
    let desk = Desk::new();
    desk.write("a.sty", r"\def\imp{\wedge} \def\no{\neg}");
    desk.write("b.tex", r"\renewcommand{\imp}{\to}");
    desk.write("claim", "\\no p \\imp % \\no\n\\no p");
    desk.write("list.fik", r"\no p \imp \no p");
    desk.write("d.dfik", r"1. \no p \imp \no p ; IPL");
    desk.write(
        "j.json",
        r#"{"claim": "\\no p \\imp p", "countermodel": {"root": "w", "worlds": {"w": []}}}"#,
    );
    let commands = [
        ("prove -f claim", "~p -> ~p"),
        ("batch list.fik", "1 proved"),
        ("hilbert d.dfik", "~p -> ~p"),
        ("import j.json", "~p -> p"),
    ];
    for (command, words) in commands {
        desk.shell(&format!("fik {command} --macros a.sty --macros b.tex")).ends(0, words);
    }
    desk.shell("fik prove p --macros b.tex -o b.tex").ends(2, "it is the input");
}
