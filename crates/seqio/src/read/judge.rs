//! Decides how a source is read, and makes sure that nothing is taken as text by mistake.

use stringkin_codecs::to_utf8;
use stringkin_core::Alphabet;

use super::alignments::template::to_fastq;
use super::containers::{as_lines, container, decoded, signature_of};
use super::convert::gff::skip_annotations;
use super::signatures::Signature;
use super::sniff::{Extent, Format, Verdict, is_only_preamble, is_too_short, sniff};
use super::source::{HEAD_LEN, Source};
use crate::endings::{Promise, packing, promise};
use crate::error::{Error, ErrorKind, InFile, Result};
use crate::format::FileFormat;
use crate::options::ReadOptions;
use crate::warning::WarningKind;

/// A long header or comment can hide the first letters. The search for them ends here.
const LONGEST_HEAD: usize = 1 << 20;

/// The sequences of `source`, which has `format`, as FASTA or FASTQ.
fn convert(source: Source, format: FileFormat, options: ReadOptions) -> Result<Source> {
    let source = as_lines(source, format)?;
    match format {
        FileFormat::Sam | FileFormat::Bam => to_fastq(source, format, options),
        FileFormat::Gff => skip_annotations(source),
        #[cfg(feature = "genbank")]
        _ => super::convert::entries::to_fasta(source, format == FileFormat::Embl),
        #[cfg(not(feature = "genbank"))]
        _ => crate::refuse!(
            Unsupported,
            source.label(),
            "GenBank and EMBL need the feature `genbank`"
        ),
    }
}

/// Finds the format. Sequence comes out as FASTA, FASTQ or bare lines, and not in wide characters.
pub(super) fn judge(mut source: Source, options: ReadOptions) -> Result<(Source, Verdict)> {
    let mut forced = options.alphabet;
    loop {
        let (len, extent) = (source.head().len(), source.extent());
        let may_grow =
            extent == Extent::Start && len < if source.live { HEAD_LEN } else { LONGEST_HEAD };
        if source.live && may_grow && is_too_short(source.head()) {
            source.fill_head(len + 1)?;
            continue;
        }
        if !source.is_converted
            && let Some(container) = container(&source)?
        {
            source = convert(source, container, options)?;
            source.is_converted = true;
            if container.has_alignments() || source.head().is_empty() {
                forced = forced.or(Some(Alphabet::Dna));
            }
            continue;
        }
        let head = to_utf8(source.head());
        let verdict = sniff(&head, extent, forced).in_file(source.label())?;
        if !source.live && may_grow && (verdict.evidence < 64 || is_only_preamble(&head)) {
            source.fill_head(len * 4)?;
        } else if verdict.format != Format::Text {
            return Ok((decoded(source)?, verdict));
        } else if source.is_converted {
            // It is known to be sequence, and the parser will name the fault.
            forced = Some(Alphabet::Dna);
        } else {
            return Ok((source, verdict));
        }
    }
}

/// The verdict on a source that goes with a collection of texts, in which any word may be looked for,
/// even one that reads like bases.
pub(super) fn judge_as_text(source: &Source, options: ReadOptions) -> Result<Verdict> {
    let is_container = container(source)?.is_some();
    match sniff(&to_utf8(source.head()), Extent::Start, None) {
        _ if is_container => return Ok(Verdict::records()),
        Ok(verdict) if verdict.format.has_headers() && verdict.evidence > 0 => return Ok(verdict),
        Ok(_) => check_name(source, &Verdict::text(source.head()), options)?,
        Err(doubt) => {
            let message = format!("read as text like the other files, but {doubt}");
            options.warn(WarningKind::TakenAsText, source.label(), message);
        }
    }
    Ok(Verdict::text(source.head()))
}

/// Refuses to read as text what is named as sequence or as an archive. Where the text may well be
/// meant, it only warns.
pub(super) fn check_name(source: &Source, verdict: &Verdict, options: ReadOptions) -> Result<()> {
    let promised = match promise(&source.path) {
        _ if verdict.format != Format::Text || verdict.evidence == 0 => return Ok(()),
        Some(Promise::Sequence) => "a sequence file",
        Some(Promise::Foreign) => "a format of sequence that must be converted to FASTA",
        Some(Promise::Archive) => "an archive",
        None if packing(&source.path).is_some() && source.compression().is_none() => {
            "compressed data"
        }
        None => return Ok(()),
    };
    let head = to_utf8(source.head());
    let is_binary = head
        .iter()
        .any(|byte| byte.is_ascii_control() && !b"\t\n\x0b\x0c\r\x1a\x1b".contains(byte));
    let found = if is_binary {
        "binary data of no format that is read".to_owned()
    } else {
        let first = head.trim_ascii_start().split(|byte| b"\r\n".contains(byte)).next();
        let first = first.unwrap_or_default();
        format!("text that begins with '{}'", first[..first.len().min(40)].escape_ascii())
    };
    let cause = format!("its name says {promised}, but it holds {found}");
    if verdict.is_only_letters || !is_binary && promise(&source.path).is_none() {
        options.warn(WarningKind::TakenAsText, source.label(), cause + "; read as text");
        return Ok(());
    }
    let as_text = (!is_binary).then_some(Alphabet::Text);
    Err(Error::new(ErrorKind::Unsupported, cause).in_file(source.label()).suggesting(as_text))
}

/// The format of `source`, as far as its first bytes tell.
pub(crate) fn format_of(source: Source, options: ReadOptions) -> FileFormat {
    match container(&source) {
        Ok(Some(format)) => format,
        Ok(None) if !source.head().is_empty() => judge(source, options)
            .map_or(FileFormat::Other, |(_, verdict)| verdict.format.as_file()),
        _ => FileFormat::Other,
    }
}

/// What a file seems to be, for a caller that has not been told that it is an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Glance {
    /// Sequence in a format that is read.
    Readable,
    /// Sequence in another format, or with a fault.
    Unreadable,
    Archive,
    /// Columns, such as this program writes.
    Rows,
    Unclear,
}

pub(crate) fn glance(source: Source) -> Glance {
    match signature_of(&source) {
        Some(Signature::Archive(_)) => Glance::Archive,
        Some(Signature::Foreign(_)) => Glance::Unreadable,
        Some(Signature::Read(FileFormat::Gff)) => {
            judge(source, ReadOptions::new()).map_or(Glance::Rows, |_| Glance::Readable)
        }
        Some(Signature::Read(_)) => Glance::Readable,
        None if is_rows(source.head(), source.extent()) => Glance::Rows,
        None => match judge(source, ReadOptions::new()) {
            Ok((_, verdict)) if verdict.is_beyond_doubt => Glance::Readable,
            Err(fault) if fault.line().is_some() => Glance::Unreadable,
            _ => Glance::Unclear,
        },
    }
}

/// Whether each whole line has columns. MUMmer's format has headers, and columns of numbers.
fn is_rows(head: &[u8], extent: Extent) -> bool {
    let lines = head.split_inclusive(|&byte| byte == b'\n');
    let mut lines =
        lines.filter(|line| extent == Extent::Whole || line.ends_with(b"\n")).peekable();
    let is_row = |line: &[u8]| match line.trim_ascii_end() {
        [b'>', b' ', ..] => extent == Extent::Whole || head.len() > 16 * line.len(),
        [b' ', .., last] => last.is_ascii_digit(),
        row => row.contains(&b'\t') && !matches!(row[0], b'>' | b'@'),
    };
    !head.contains(&b'\r') && lines.peek().is_some() && lines.all(is_row)
}
