//! From a file's bytes to text with `\n` line ends.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use fik_certs::text::SyntaxError;

use super::InputError;

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<String, InputError> {
    if bytes.starts_with(b"\x89FIKC") {
        let help = "`fik show` displays a certificate, and `fik-check` checks it";
        return Err(InputError::new("this is a certificate, not text").with_help(Some(help)));
    }
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(InputError::new("the file is in UTF-32; save it as UTF-8"));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.contains('\0') {
        return Err(InputError::new("the file has NUL characters, so it is not plain text"));
    }
    if malformed {
        let offset = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        let message = format!("the file is in {}, but these bytes are not", encoding.name());
        let help = "the file mixes encodings or is cut short; save it again as UTF-8";
        return Err(InputError::at(&text, &SyntaxError::new(offset, message)).with_help(Some(help)));
    }
    Ok(text)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // ASCII in UTF-16 has a zero in every other byte.
    let zeros = |first| bytes.iter().skip(first).step_by(2).take(4096).filter(|&&b| b == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) * 8 > bytes.len().min(8192) {
        return if odd > even { UTF_16LE } else { UTF_16BE };
    }
    // Text in Windows-1252 is almost never UTF-8 by accident, even in part.
    if bytes.is_ascii() || bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        UTF_8
    } else {
        WINDOWS_1252
    }
}
