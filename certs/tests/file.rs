//! The bytes of a certificate: one encoding, and a reason for refusing any other.

use fik_certs::{Calculus, Certificate, Derivation, Evidence, FileError, FormulaId, Lemma};
use fik_certs::{LemmaId, Model, NodeId, Rule, Sequent, Step, World, WorldId, sha256_hex};
use sha2::{Digest, Sha256};

const HEADER: &[u8] = b"\x89FIKC\r\n\x01";

/// The claim `p`: one atom, and one node with no parent, no left formula and formula 0 on the right.
const CLAIM: &[u8] = b"\x01\x02\x01p\x01\x00\x00\x01\x00";

/// A countermodel with root 0 and one empty world.
const MODEL: &[u8] = b"\x01\x00\x01\x00\x00\x00";

fn sealed(payload: &[&[u8]]) -> Vec<u8> {
    let body = [HEADER, &payload.concat()].concat();
    [&body[..], &Sha256::digest(&body)].concat()
}

fn about_p(evidence: Evidence) -> Certificate {
    Certificate { claim: "p".parse().unwrap(), evidence }
}

fn model(root: u32, worlds: usize) -> Evidence {
    Evidence::Countermodel(Model { root: WorldId(root), worlds: vec![World::default(); worlds] })
}

fn reason(bytes: &[u8]) -> String {
    Certificate::from_bytes(bytes).unwrap_err().to_string()
}

#[track_caller]
fn encodes(evidence: Evidence, bytes: &[&[u8]]) {
    let (certificate, file) = (about_p(evidence), sealed(&[CLAIM, &bytes.concat()]));
    assert_eq!(certificate.to_bytes(), file);
    assert_eq!(Certificate::from_bytes(&file), Ok(certificate));
}

#[test]
fn ids_take_seven_bits_to_a_byte() {
    for (id, bytes) in [
        (0, &[0][..]),
        (127, &[0x7f]),
        (128, &[0x80, 1]),
        (255, &[0xff, 1]),
        (16_384, &[0x80, 0x80, 1]),
        (u32::MAX, &[0xff, 0xff, 0xff, 0xff, 0x0f]),
    ] {
        encodes(model(id, 0), &[&[1], bytes, &[0]]);
    }
}

#[test]
fn lengths_take_three_bytes_from_251() {
    encodes(model(0, 250), &[&[1, 0, 250], &[0; 750]]);
    encodes(model(0, 251), &[&[1, 0, 251, 251, 0], &[0; 753]]);
    encodes(model(0, 1 << 16), &[&[1, 0, 252, 0, 0, 1, 0], &vec![0; 3 << 16]]);
}

#[test]
fn each_rule_has_its_tag_and_its_name() {
    let (f, block) = (FormulaId(20), NodeId(30));
    for (rule, name, bytes) in [
        (Rule::BotL, "botL", &[0][..]),
        (Rule::TopR, "topR", &[1]),
        (Rule::Id(f), "id", &[2, 20]),
        (Rule::AndL(f), "andL", &[3, 20]),
        (Rule::AndR(f), "andR", &[4, 20]),
        (Rule::OrL(f), "orL", &[5, 20]),
        (Rule::OrR(f), "orR", &[6, 20]),
        (Rule::ImpL(f), "impL", &[7, 20]),
        (Rule::ImpR(f), "impR", &[8, 20]),
        (Rule::BoxL(f, block), "boxL", &[9, 20, 30]),
        (Rule::BoxR(f), "boxR", &[10, 20]),
        (Rule::DiaL(f), "diaL", &[11, 20]),
        (Rule::DiaR(f, block), "diaR", &[12, 20, 30]),
        (Rule::Trans([f, f].into(), block), "trans", &[13, 2, 20, 20, 30]),
        (Rule::Inter(NodeId(29), block), "inter", &[14, 29, 30]),
        (Rule::ImpR1(f), "impR1", &[15, 20]),
        (Rule::Lemma(LemmaId(9), [block].into()), "lemma", &[16, 9, 1, 30]),
    ] {
        assert_eq!(rule.name(), name);
        let steps = vec![Step { node: NodeId(7), rule }];
        let derivation = Derivation { calculus: Calculus::Cc, lemmas: vec![], steps };
        encodes(Evidence::Derivation(derivation), &[&[0, 1, 0, 1, 7], bytes]);
    }
}

#[test]
fn every_truncation_and_every_change_of_a_byte_is_refused() {
    let file = sealed(&[CLAIM, MODEL]);
    for place in 0..file.len() {
        let expected = match place {
            ..40 => FileError::Truncated(place),
            _ => FileError::Damaged(place - 32),
        };
        assert_eq!(Certificate::from_bytes(&file[..place]), Err(expected));
        for difference in 1..=255 {
            let mut changed = file.clone();
            changed[place] ^= difference;
            let expected = match place {
                ..7 => FileError::NotACertificate,
                7 => FileError::Version(changed[7]),
                _ => FileError::Damaged(file.len() - 32),
            };
            assert_eq!(Certificate::from_bytes(&changed), Err(expected));
        }
    }
}

#[test]
fn a_fresh_digest_does_not_save_a_bad_payload() {
    let huge = b"\xfd\xff\xff\xff\xff\xff\xff\xff\x7f";
    for (payload, expected) in [
        (&[CLAIM, MODEL, b"\0"][..], "byte 23: the certificate has ended, but more bytes follow"),
        (&[CLAIM, &MODEL[..5]], "byte 22: the payload ends too early"),
        (
            &[CLAIM, b"\x02"],
            "byte 18: invalid value: integer `2`, expected variant index 0 <= i < 2",
        ),
        (&[CLAIM, b"\x01\x00\xff"], "byte 20: a tag or a number is out of range"),
        (&[CLAIM, b"\x01\x80\x00\x00"], "byte 18: a number is not in its shortest encoding"),
        (&[CLAIM, b"\x01\x00\xfb\x00\x00"], "byte 19: a number is not in its shortest encoding"),
        (&[CLAIM, b"\x01\x00\xfb\xfa\x00"], "byte 19: a number is not in its shortest encoding"),
        (&[CLAIM, b"\x01\x00\xfc\xff\xff\x00\x00"], "byte 19: a number is not in its shortest"),
        (&[CLAIM, b"\x01\x00\xfd\xff\xff\xff\xff\0\0\0\0"], "byte 19: a number is not in its"),
        (&[CLAIM, b"\x01\x00\x02\x00"], "byte 21: the payload ends too early"),
        (&[b"\x00\x01\x02"], "byte 11: a tag or a number is out of range"),
        (&[CLAIM, b"\x01\x80\x80\x80\x80\x10\x00"], "expected an id of at most 32 bits"),
        (&[CLAIM, b"\x01\x80\x80\x80\x80\x80\x00\x00"], "expected an id of at most 32 bits"),
        (&[b"\x01\x02\x01\xff", &CLAIM[4..], MODEL], "the claim's text cannot be read back"),
        // A length past the end of the file is never allocated.
        (&[huge], "the payload ends too early"),
        (&[b"\x01\x02", huge], "the payload ends too early"),
        (&[CLAIM, b"\x01\x00", huge], "the payload ends too early"),
    ] {
        let reason = reason(&sealed(payload));
        assert!(reason.contains(expected), "{reason}");
    }
}

#[test]
fn a_file_has_a_limit() {
    let mut zeros = vec![0; 128 << 20];
    assert_eq!(Certificate::from_bytes(&zeros), Err(FileError::NotACertificate));
    zeros.push(0);
    assert_eq!(reason(&zeros), "the file is larger than 128 MiB, which is the limit");
}

#[test]
fn evidence_sums_itself_up() {
    let steps = |count| vec![Step { node: NodeId(0), rule: Rule::BotL }; count];
    let lemma = Lemma { sequent: Sequent::of(FormulaId(0)), steps: steps(3) };
    let derivation = |calculus, lemmas, count| {
        let (lemmas, steps) = (vec![lemma.clone(); lemmas], steps(count));
        Evidence::Derivation(Derivation { calculus, lemmas, steps }).to_string()
    };
    assert_eq!(derivation(Calculus::C, 0, 1), "C_FIK derivation, 1 step");
    assert_eq!(derivation(Calculus::Cc, 2, 4), "CC_FIK derivation, 10 steps, 2 lemmas");
    assert_eq!(model(0, 2).to_string(), "countermodel, 2 worlds");
}

#[test]
fn digests_are_sha_256() {
    // The first example of FIPS 180.
    let expected = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    assert_eq!(sha256_hex(b"abc"), expected);
}
