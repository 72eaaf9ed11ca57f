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
fn an_encoding_is_told_from_little_evidence() {
    let read = |bytes: &[u8]| fik::internals::read_file(bytes).map(|claim| claim.to_string());
    for text in ["⊥", "φ∨¬φ", "□◇φ→□◇φ∨⊥\n", "φ∧ψ∧χ", "𝜑", "% 様相論理の公理の一覧です\n□φ"]
    {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
            assert_eq!(read(&bytes), Ok(read(text.as_bytes()).unwrap()), "{text}");
        }
    }
    // In Windows-1252: `É’`, `ß“`, `é…”` and `Ã’` are UTF-8 too, and `¬ ` is a character of UTF-16.
    for comment in [&b"CAF\xc9\x92S"[..], b"\x84Fu\xdf\x93", b"caf\xe9\x85\x94", b"IRM\xc3\x92"] {
        assert_eq!(read(&[b"% ", comment, b"\n\xacp"].concat()).unwrap(), "~p");
    }
    assert_eq!(read(b"\xac p & \xac q ").unwrap(), "~p & ~q");
}

#[test]
fn what_cannot_be_read_is_named() {
    let desk = Desk::new();
    desk.certify("p", &[]);
    let files = [
        (b"\xff\xfe\0\0p\0\0\0".to_vec(), "UTF-32"),
        (["□p -> ".as_bytes(), b"\xacp"].concat(), "mixes encodings"),
        (b"\xff\xfep\0q".to_vec(), "cut short"),
        (b"p -> q\0 -> p\n".to_vec(), "NUL characters"),
        (b"?p -> p".to_vec(), "the file's encoding could not hold"),
        (desk.read("x.fikc"), "this is a certificate"),
    ];
    for (bytes, cause) in files {
        desk.write("x", bytes);
        desk.fik(&["claim", "-f", "x"]).ends(2, cause);
    }
}

#[test]
fn an_east_asian_encoding_is_named_as_the_cause() {
    let desk = Desk::new();
    // `□p → p` in GBK, Shift JIS and Big5, `φ` in GBK, and a word in Windows-1251.
    let claims: [&[u8]; 5] = [
        b"\xa1\xf5p \xa1\xfa p",
        b"\x81\xa0p \x81\xa8 p",
        b"\xa1\xbcp \xa1\xf7 p",
        b"p -> \xa6\xd5",
        b"p -> \xe4\xee\xe6\xe4\xfc",
    ];
    let cause = "not UTF-8 here; only UTF-8, UTF-16 and Windows-1252 are read";
    for claim in claims {
        desk.write("x", claim);
        desk.fik(&["claim", "-f", "x"]).ends(2, cause);
        desk.write("x.csv", [b"name,claim\nk,", claim].concat());
        desk.fik(&["batch", "x.csv"]).ends(2, cause);
        desk.write("x", [b"% ", claim, b"\np -> p"].concat());
        assert_eq!(desk.fik(&["claim", "-f", "x"]).ok(), "p -> p\n");
    }
}
