//! The scripts in a component of Vue or Svelte.

use std::path::Path;

use memchr::memmem;

pub(crate) fn is_component(path: &Path) -> bool {
    let has = |ending| path.extension().is_some_and(|its| its.eq_ignore_ascii_case(ending));
    has("vue") || has("svelte")
}

/// `text` with nothing outside its `<script>` elements but line ends, so that lines keep their numbers.
pub(crate) fn scripts(text: &[u8]) -> Vec<u8> {
    let mut kept =
        Vec::from_iter(text.iter().map(|&byte| if b"\r\n".contains(&byte) { byte } else { b' ' }));
    let until = |from: usize, close: &[u8]| {
        memmem::find(&text[from..], close).map_or(text.len(), |len| from + len)
    };
    let mut at = 0;
    while let Some(skipped) = memchr::memchr(b'<', &text[at..]) {
        let tag = at + skipped;
        at = tag + 1;
        // One that follows a quote is in a string of the template.
        let is_quoted = text[..tag].last().is_some_and(|byte| b"\"'`".contains(byte));
        if text[at..].starts_with(b"!--") && !is_quoted {
            at = until(at, b"-->");
        } else if let Some([b'>' | ..=b' ', ..]) =
            text[at..].strip_prefix(b"script").filter(|_| !is_quoted)
        {
            at += tag_len(&text[at..]);
            if !text[..at].ends_with(b"/>") {
                let end = until(at, b"</script");
                kept[at..end].copy_from_slice(&text[at..end]);
                at = end;
            }
        }
    }
    kept
}

/// Up to and including the `>` that is in no attribute's value.
fn tag_len(tag: &[u8]) -> usize {
    let mut quote = None;
    let is_end = |&byte: &u8| {
        match byte {
            b'"' | b'\'' if quote.is_none() => quote = Some(byte),
            _ if quote == Some(byte) => quote = None,
            _ => {}
        }
        byte == b'>' && quote.is_none()
    };
    tag.iter().position(is_end).map_or(tag.len(), |end| end + 1)
}
