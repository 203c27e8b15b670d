//! What each byte of a sequence line means, and the fast way through lines that are tidy.

/// The byte-order mark of UTF-8.
pub(crate) const BOM: &[u8] = b"\xEF\xBB\xBF";

/// The longest name of a record, in bytes.
pub(super) const MAX_NAME_LEN: usize = 65_535;

/// Where a name ends: at the first white space or control character.
#[inline]
pub(super) fn name_len(header: &[u8]) -> usize {
    header.iter().position(|&byte| byte <= b' ').unwrap_or(header.len())
}

/// Whether the byte is a letter: a letter, or `*` for a stop codon.
#[inline]
pub(crate) fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'*'
}

/// Whether the byte is a base, an IUPAC code, X, or I for inosine.
pub(crate) fn is_code(byte: u8) -> bool {
    b"ACGTUNRYSWKMBDHVXI".contains(&byte.to_ascii_uppercase())
}

/// Whether the byte is dropped: spaces, position numbers, alignment gaps, and DOS's end of file.
#[inline]
pub(super) fn is_dropped(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | 0x0B | 0x0C | 0x1A | b'0'..=b'9' | b'-' | b'.' | b'~')
}

/// Whether the byte may stand in a sequence line.
pub(super) fn is_allowed(byte: u8) -> bool {
    is_letter(byte) || is_dropped(byte)
}

/// Appends the letters of `text` in upper case and counts its line ends, if it has only letters,
/// LF and CRLF. Otherwise appends nothing.
#[inline]
pub(super) fn append_tidy(text: &[u8], out: &mut Vec<u8>) -> Option<u64> {
    let old_len = out.len();
    out.reserve(text.len());
    let (mut start, mut line_ends) = (0, 0);
    for end in memchr::memchr_iter(b'\n', text) {
        let line = &text[start..end];
        out.extend_from_slice(line.strip_suffix(b"\r").unwrap_or(line));
        (start, line_ends) = (end + 1, line_ends + 1);
    }
    out.extend_from_slice(&text[start..]);
    if fold_letters(&mut out[old_len..]) {
        return Some(line_ends);
    }
    out.truncate(old_len);
    None
}

/// Turns letters to upper case, and tells whether there was nothing else.
#[inline]
pub(super) fn fold_letters(bytes: &mut [u8]) -> bool {
    // Without branches, so that it becomes vector instructions.
    let fold = |highest: u8, byte: &mut u8| {
        *byte &= !0x20;
        byte.wrapping_sub(b'A').max(highest)
    };
    bytes.iter_mut().fold(0, fold) < 26
}

/// Whether all bytes are quality values, `!` to `~`.
#[inline]
pub(super) fn are_qualities(bytes: &[u8]) -> bool {
    bytes.iter().fold(0, |highest, byte| byte.wrapping_sub(b'!').max(highest)) <= b'~' - b'!'
}
