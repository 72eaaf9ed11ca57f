//! Files as editors really save them.

use crate::support::Desk;

/// Each command, with a file for it that is all in Latin-1.
const SAMPLES: [(&str, &str); 5] = [
    ("fik claim -f x", "% café\n¬p ->\n¬p\n"),
    ("fik claim -f x", "% café\nfof(a, axiom, p).\nfof(c, conjecture, p).\n"),
    ("fik batch x | cut -c 1-14 | head -n 3", "café: ¬p -> ¬p\nlem: p | ¬p\n"),
    ("fik hilbert x", "1. ¬p -> ¬p ; IPL\n2. [](¬p -> ¬p) ; NEC 1\n"),
    (
        "fik import x",
        "{\"claim\": \"¬p\",\n\"countermodel\": {\"root\": \"é\", \"worlds\": {\"é\": [\"p\"]}}}\n",
    ),
];

fn variants(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{feff}{text}");
    let utf_16 = |text: &str, order: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.replace('\n', "\r\n").encode_utf16().flat_map(order).collect()
    };
    vec![
        ("UTF-16LE", utf_16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf_16(&marked, u16::to_be_bytes)),
        ("UTF-16LE with no mark", utf_16(text, u16::to_le_bytes)),
        ("UTF-16BE with no mark", utf_16(text, u16::to_be_bytes)),
        ("UTF-8 with a mark", marked.into()),
        ("Windows-1252", text.chars().map(|c| u8::try_from(c).unwrap()).collect()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("tabs", text.replace(' ', "\t").into()),
        ("blank lines", format!("\n{}", text.replace('\n', " \n\n")).into()),
        ("no last newline", text.trim_end().into()),
    ]
}

#[test]
fn every_variant_reads_as_the_clean_file() {
    let desk = Desk::new();
    for (command, text) in SAMPLES {
        desk.write("x", text);
        let clean = desk.shell(command).ok();
        for (variant, bytes) in variants(text) {
            desk.write("x", bytes);
            assert_eq!(desk.shell(command).ok(), clean, "{variant}");
        }
    }
}

#[test]
fn what_cannot_be_read_is_named() {
    let desk = Desk::new();
    desk.certify("p", &[]);
    let files = [
        (b"\xff\xfe\0\0p\0\0\0".to_vec(), "UTF-32"),
        (["□p -> ".as_bytes(), b"\xacp"].concat(), "mixes encodings"),
        (b"\xff\xfep\0q".to_vec(), "cut short"),
        (b"?p -> p".to_vec(), "the file's encoding could not hold"),
        (desk.read("x.fikc"), "this is a certificate"),
    ];
    for (bytes, cause) in files {
        desk.write("x", bytes);
        desk.fik(&["claim", "-f", "x"]).ends(2, cause);
    }
}
