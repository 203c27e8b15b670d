//! Short, tidy records that lie whole in the buffer: most of any file of reads.
//!
//! Each function adds the records at the start of `text` to `batch` until that has `size` bytes.
//! It leaves what is unfinished, untidy or faulty to the parser, which alone reports errors.

use needletail::FastxReader;
use needletail::parser::FastqReader;

use super::batch::Batch;
use super::lines::{MAX_NAME_LEN, are_qualities, fold_letters, name_len};

/// How much of the text the records took.
#[derive(Clone, Copy, Default)]
pub(super) struct Taken {
    pub(super) bytes: usize,
    pub(super) lines: u64,
}

/// FASTA with LF line ends and nothing but letters in its sequence lines.
pub(super) fn fasta(text: &[u8], batch: &mut Batch, size: usize) -> Taken {
    if text.first() != Some(&b'>') || memchr::memchr(b'\r', text).is_some() {
        return Taken::default();
    }
    let (old_len, old_letters) = (batch.len(), batch.letters.len());
    let (mut taken, mut seen) = (Taken::default(), Taken::default());
    for end in memchr::memchr_iter(b'\n', text) {
        let line = &text[seen.bytes..end];
        if seen.bytes > taken.bytes {
            batch.letters.extend_from_slice(line);
        } else if let len @ 1..=MAX_NAME_LEN = name_len(&line[1..]) {
            batch.names.extend_from_slice(&line[1..=len]);
        } else {
            break;
        }
        seen = Taken { bytes: end + 1, lines: seen.lines + 1 };
        if text.get(seen.bytes) == Some(&b'>') {
            batch.end_record_with(&text[taken.bytes..seen.bytes]);
            taken = seen;
            if batch.is_full(size) {
                break;
            }
        }
    }
    batch.truncate(batch.len());
    if fold_letters(&mut batch.letters[old_letters..]) {
        return taken;
    }
    batch.truncate(old_len);
    Taken::default()
}

/// FASTQ as sequencers write it, four lines to a record, which needletail reads.
pub(super) fn fastq(text: &[u8], batch: &mut Batch, size: usize) -> Taken {
    let mut records = FastqReader::with_capacity(text, text.len().max(2) + 1);
    let has_cr = memchr::memchr(b'\r', text).is_some();
    let mut taken = Taken::default();
    while !batch.is_full(size)
        && let Some(Ok(record)) = records.next()
    {
        let (lines, header, bases) = (record.all(), record.id(), record.raw_seq());
        let name = &header[..name_len(header)];
        let qualities = record.qual().unwrap_or_default();
        let plain = taken.bytes + lines.len() < text.len()
            && (1..=MAX_NAME_LEN).contains(&name.len())
            && !(has_cr && has_lone_cr(lines))
            && !bases.is_empty()
            && are_qualities(qualities);
        let old_len = batch.letters.len();
        batch.letters.extend_from_slice(bases);
        if !(plain && fold_letters(&mut batch.letters[old_len..])) {
            batch.letters.truncate(old_len);
            break;
        }
        batch.names.extend_from_slice(name);
        batch.end_record_with(&text[taken.bytes..=taken.bytes + lines.len()]);
        taken = Taken { bytes: taken.bytes + lines.len() + 1, lines: taken.lines + 4 };
    }
    taken
}

/// Whether a CR ends a line by itself, which needletail does not see.
fn has_lone_cr(lines: &[u8]) -> bool {
    memchr::memchr_iter(b'\r', lines).any(|at| lines.get(at + 1).is_some_and(|&next| next != b'\n'))
}
