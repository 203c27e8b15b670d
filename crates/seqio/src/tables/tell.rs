//! Tells a table of named sequences from a sequence file.

use stringkin_codecs::to_utf8;
use stringkin_core::Alphabet;

use super::cells::is_remark;
use super::column::has_letter;
use crate::read::containers::signature_of;
use crate::read::lines::BOM;
use crate::read::source::Source;

/// Whether `source` is for [`read_table`](crate::read_table), with names beside sequences of `alphabet`,
/// rather than for a [`Reader`](crate::Reader). A text is never a table.
pub fn is_table(source: &Source, alphabet: Alphabet) -> bool {
    if alphabet == Alphabet::Text || signature_of(source).is_some() {
        return false;
    }
    let head = to_utf8(source.head());
    let lines = head.strip_prefix(BOM).unwrap_or(&head).split(|byte| b"\r\n".contains(byte));
    let mut lines = lines.filter(|line| !is_remark(line) && words(line).next().is_some());
    let Some(first) = lines.find(|line| !line.starts_with(b";") || line[1..].contains(&b';'))
    else {
        return false;
    };
    let is_sequence_file = |line: &[u8]| matches!(line.trim_ascii_start(), [b'>' | b'@', ..]);
    let second = lines.next();
    !is_sequence_file(first)
        && !second.is_some_and(is_sequence_file)
        && words(first).nth(1).is_some()
        && !is_laid_out(first, second, alphabet)
}

fn words(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    line.split(|byte| b" \t,;\x1a".contains(byte)).filter(|word| !word.is_empty())
}

/// Whether `line` is bare sequence in blocks, with its position or with a comment.
fn is_laid_out(line: &[u8], next: Option<&[u8]>, alphabet: Alphabet) -> bool {
    let number = |word: &[u8]| str::from_utf8(word).ok()?.parse::<usize>().ok();
    let is_letters =
        |word: &[u8]| word.iter().all(|&b| has_letter(alphabet, b) || b"-.".contains(&b));
    let mut parts = line.splitn(2, |&byte| byte == b';');
    let (letters, comment) = (parts.next().unwrap_or_default(), parts.next());
    let blocks = Vec::from_iter(words(letters).filter(|word| number(word).is_none()));
    if line.contains(&b',') && comment.is_none() || !blocks.iter().all(|block| is_letters(block)) {
        return false;
    }
    let position = |line| words(line).next().and_then(number);
    match (&blocks[..], comment) {
        ([], _) => false,
        (_, Some(comment)) => {
            blocks.concat().len() >= 10 && !words(comment).take(1).all(is_letters)
        }
        ([only], None) => position(line)
            .is_none_or(|start| next.and_then(position) == start.checked_add(only.len())),
        ([first, rest @ ..], None) => {
            !line.trim_ascii().contains(&b'\t')
                && (first.len() % 10 == 0 || first.len() == 3)
                && rest.iter().all(|block| block.len() <= first.len())
        }
    }
}
