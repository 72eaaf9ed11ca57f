//! From a file's bytes to text with `\n` line ends.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::diagnostic::{InputError, Remark, UNDECODED};

/// So many bytes show whether a file is in UTF-16.
const SAMPLE: usize = 8192;

pub fn is_certificate(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x89FIKC")
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String, InputError> {
    if is_certificate(bytes) {
        let help = "`fik show` displays a certificate, and `fik-check` checks it";
        return Err(InputError::new("this is a certificate, not text").with_help(Some(help)));
    }
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(InputError::new("the file is in UTF-32; save it as UTF-8"));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let mut text = if encoding == WINDOWS_1252 { mark_foreign(bytes) } else { text.into() };
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    if text.contains('\0') {
        return Err(InputError::new("the file has NUL characters, so it is not plain text"));
    }
    if malformed {
        let offset = text.find(UNDECODED).unwrap_or(0);
        return Err(InputError::at(&text, Remark::new(offset, "these bytes cannot be decoded")));
    }
    Ok(text)
}

/// Decodes Windows-1252, with a mark before each run of bytes that is from some other encoding.
/// In a comment that does no harm, and an error on its line is put down to the encoding.
fn mark_foreign(bytes: &[u8]) -> String {
    // GBK, Big5, Shift JIS and the EUCs begin their signs and Greek letters with these.
    let begins_sign = |byte: &u8| b"\x83\xa1\xa2\xa3\xa6\xa8".contains(byte);
    let is_foreign = |run: &[u8]| {
        let letters = run.iter().filter(|&&byte| byte >= 0xb0).count();
        run.contains(&0x81) || run.iter().rev().skip(1).any(begins_sign) || letters > 3
    };
    let mut text = String::new();
    for run in bytes.chunk_by(|a, b| a.is_ascii() == b.is_ascii()) {
        text.extend(is_foreign(run).then_some(UNDECODED));
        text += &WINDOWS_1252.decode_without_bom_handling(run).0;
    }
    text
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let is_utf_8 = str::from_utf8(bytes).is_ok();
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let [little, big] = [UTF_16LE, UTF_16BE].map(|order| {
        let text = order.decode_without_bom_handling(sample).0;
        (text.chars().filter(|&c| is_usual(c)).count(), text.chars().count(), order)
    });
    let (usual, all, order) = if big.0 > little.0 { big } else { little };
    // ASCII in UTF-16 has zero bytes. With hardly any ASCII, nothing but signs and Greek may be there.
    let has_controls =
        sample.iter().any(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace());
    let has_zeros = bytes.iter().filter(|&&byte| byte == 0).nth(1).is_some();
    if (has_zeros && usual > 0) || (usual == all && (has_controls || !is_utf_8)) {
        return order;
    }
    // `É’` in Windows-1252 is UTF-8 by accident, but for a letter that no such file has.
    let is_meant = |c: char| is_usual(c) && !c.is_ascii() && !('À'..='ß').contains(&c);
    if is_utf_8 || bytes.utf8_chunks().any(|chunk| chunk.valid().contains(is_meant)) {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// Whether claims and their names often have this character.
fn is_usual(c: char) -> bool {
    matches!(
        c,
        '\t' | '\n' | '\r' | ' '..='~' | '¬' | 'À'..='ÿ' | 'Α'..='ϵ' | '–' | '’' | '′' | '₀'..='₉'
            | '←'..='⋿' | '□'..='◿' | '☐' | '♢' | '➝' | '⟂'..='⟿' | '⬦' | '⭤' | '𝐀'..='𝟿'
    )
}
