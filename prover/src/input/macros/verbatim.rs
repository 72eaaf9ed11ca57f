//! Text that TeX prints or skips as it stands. Each function gives its length in what follows.

use crate::input::pieces::latex;

/// After `\begin{name}`, up to the `\end`.
pub fn environment(name: &str, rest: &str) -> usize {
    let kinds = ["verbatim", "comment", "lstlisting", "minted", "filecontents"];
    let lower = name.trim_end_matches('*').to_ascii_lowercase();
    match kinds.iter().any(|kind| lower.ends_with(kind)) {
        true => rest.find(&format!("\\end{{{name}}}")).unwrap_or(rest.len()),
        false => 0,
    }
}

/// After a command, if it is one such as `\verb`.
pub fn command(name: &str, rest: &str) -> Option<usize> {
    let (has_braces, has_language) = match name {
        r"\verb" => (false, false),
        r"\Verb" | r"\lstinline" | r"\url" | r"\href" | r"\nolinkurl" => (true, false),
        r"\mintinline" | r"\mint" => (true, true),
        _ => return None,
    };
    let mut text = rest.strip_prefix('*').unwrap_or(rest);
    if has_braces {
        text = text.trim_start_matches(' ');
        text = text.strip_prefix('[').map_or(text, |options| &options[up_to(']', options)..]);
    }
    if has_language {
        text = &text[up_to('}', text)..];
    }
    let length = match text.chars().next() {
        Some('{') if has_braces => latex::group_length(text).unwrap_or(text.len()),
        // Here the command is only named.
        None | Some('}' | '\\') => 0,
        Some(mark) => mark.len_utf8() + up_to(mark, &text[mark.len_utf8()..]),
    };
    Some(rest.len() - text.len() + length)
}

/// With a closing mark, or else the end of the line.
pub fn up_to(mark: char, rest: &str) -> usize {
    let end = rest.char_indices().find(|&(_, c)| c == mark || c == '\n');
    end.map_or(rest.len(), |(at, c)| at + c.len_utf8())
}
