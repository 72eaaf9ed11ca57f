//! The HTML page, in a headless browser.

use crate::support::{Desk, WCD};

/// What a script returns when it is run at the end of the page for a claim.
fn evaluate(claim: &str, test: &str, script: &str) -> Option<String> {
    let desk = Desk::new();
    desk.certify(claim, &["--smallest"]);
    let page = desk.show(&["--format", "html"]);
    assert!(["src=", "<link", "@import", "href=\"http"].iter().all(|link| !page.contains(link)));
    if !desk.has("chromium", &["--version"], test) {
        return None;
    }
    let all = "const all = (selector) => [...document.querySelectorAll(selector)];";
    let probe = format!("<script>{all} document.title = (() => {{ {script} }})();</script></body>");
    desk.write("x.html", page.replace("</body>", &probe));
    let dom = desk.shell(
        r#"chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync \
           --disable-background-networking --disable-component-update --user-data-dir=profile \
           $( ((EUID)) || echo --no-sandbox ) --dump-dom "file://$PWD/x.html""#,
    );
    Some(dom.ok().split_once("<title>").unwrap().1.split_once("</title>").unwrap().0.into())
}

#[test]
fn a_derivation_folds_and_unfolds_and_marks_each_step() {
    let script = r##"
        const visible = () => all(".step").filter((step) => step.checkVisibility()).length;
        const after = (button) => (all(button)[0].click(), visible());
        const marked = all(".step").filter((step) => step.querySelector("mark")).length;
        return [visible(), after("#fold"), after("#unfold"), marked].join(" ");"##;
    if let Some(counts) = evaluate(WCD, "the page for a derivation", script) {
        assert_eq!(counts, "13 1 13 13");
    }
}

#[test]
fn choosing_a_subformula_lights_the_worlds_that_force_it() {
    let script = r#"
        const lit = () => all("svg .lit").map((world) => world.id).join(" ");
        return all(".choices button").map((b) => (b.click(), `${b.textContent}: ${lit()};`)).join(" ");"#;
    if let Some(lit) = evaluate("p | ~p", "the page for a countermodel", script) {
        assert_eq!(lit, "p ∨ ¬p: w1; ¬p: ; p: w1;");
    }
}
