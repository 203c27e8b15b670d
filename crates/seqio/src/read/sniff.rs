//! Tells FASTA, FASTQ, bare sequence and text apart by the first bytes.
//!
//! What looks like sequence is never called text: if it has a shape that is not read, it is refused.

use stringkin_core::Alphabet;

use super::census::Census;
use super::lines::{BOM, is_letter};
use crate::error::{Error, ErrorKind, Result};
use crate::format::FileFormat;

/// The shape of an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Fasta,
    Fastq,
    /// Sequence lines without a header.
    Bare,
    Text,
    /// Each line of bare sequence is a record.
    BareLines,
    /// Each line of text is a record.
    TextLines,
}

impl Format {
    pub(super) fn has_headers(self) -> bool {
        matches!(self, Self::Fasta | Self::Fastq)
    }

    pub(super) fn as_file(self) -> FileFormat {
        match self {
            Self::Fasta => FileFormat::Fasta,
            Self::Fastq => FileFormat::Fastq,
            _ => FileFormat::Text,
        }
    }

    /// The same content with a record on each line, unless it has headers.
    pub(super) fn by_lines(self) -> Self {
        match self {
            Self::Bare => Self::BareLines,
            Self::Text => Self::TextLines,
            other => other,
        }
    }
}

/// What the first bytes say.
pub(super) struct Verdict {
    pub(super) format: Format,
    pub(super) alphabet: Alphabet,
    /// The number of letters that the alphabet was told from.
    pub(super) evidence: usize,
    /// Whether those are all codes for nucleotides.
    only_iupac: bool,
    /// Whether the lines have nothing but letters.
    pub(super) is_only_letters: bool,
    /// Whether it is sequence that no prose could be mistaken for.
    pub(super) is_beyond_doubt: bool,
}

impl Verdict {
    pub(super) fn text(head: &[u8]) -> Self {
        let census = Census::of(content_lines(head).iter().map(|line| line.text));
        Self {
            format: Format::Text,
            alphabet: Alphabet::Text,
            evidence: head.iter().filter(|byte| !byte.is_ascii_whitespace()).count(),
            only_iupac: census.only_iupac(),
            is_only_letters: census.count(|&byte| !is_letter(byte)) == 0,
            is_beyond_doubt: false,
        }
    }

    /// Sequences with headers, of which nothing more is known.
    pub(super) fn records() -> Self {
        Self { format: Format::Fasta, ..Self::text(&[]) }
    }

    /// The verdict for a reader that wants DNA or protein, unless the content is clearly not that.
    pub(super) fn read_as(&self, alphabet: Alphabet) -> Option<Self> {
        let fits = match self.alphabet {
            _ if self.evidence == 0 || self.alphabet == alphabet => true,
            // A short peptide can be spelt with the letters of DNA.
            Alphabet::Dna => self.evidence < 30,
            Alphabet::Protein => self.only_iupac,
            // Primers and peptides can be too short or too odd to be told by themselves.
            _ => self.is_only_letters && (self.only_iupac || alphabet == Alphabet::Protein),
        };
        let format = if self.format == Format::Text { Format::Bare } else { self.format };
        fits.then_some(Self { format, alphabet, ..*self })
    }
}

/// How much of the input the head is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    Whole,
    Start,
}

/// Judges `head`. `forced` is DNA or protein if the user has said so.
pub(super) fn sniff(head: &[u8], extent: Extent, forced: Option<Alphabet>) -> Result<Verdict> {
    let head = head.strip_prefix(BOM).unwrap_or(head);
    let refuse = |line, cause: String| {
        let as_text = forced.is_none().then_some(Alphabet::Text);
        Err(Error::new(ErrorKind::Unsupported, cause).on_line(line).suggesting(as_text))
    };
    let lines = content_lines(head);
    let sequence = |format, census: &Census| {
        let alphabet = forced.unwrap_or(census.alphabet());
        Ok(Verdict {
            format,
            alphabet,
            evidence: census.letters(),
            only_iupac: census.only_iupac(),
            is_only_letters: census.count(|&byte| !is_letter(byte)) == 0,
            is_beyond_doubt: is_clearly_sequence(census)
                && (format.has_headers() || census.letters() >= 30),
        })
    };
    if let Some((format, body)) = headed(&lines) {
        let census = Census::of(body.iter().copied());
        if format == Format::Fasta && census.letters() == 0 && census.count(u8::is_ascii_digit) > 0
        {
            return refuse(None, "the records hold numbers and no letters".into());
        }
        let has_plus_line = lines.iter().any(|line| line.text.starts_with(b"+"));
        let plausible = match format {
            Format::Fastq if !has_plus_line => is_clearly_sequence(&census),
            _ => is_sequence(&census, &body),
        };
        if plausible || forced.is_some() {
            return sequence(format, &census);
        }
        // The first record shows what the file is, and the parser will name the fault.
        if starts_with_sequence(&lines) {
            return sequence(format, &Census::of([lines[1].text]));
        }
    }
    if let Some(header) = late_header(&lines) {
        let cause = format!("text stands before the first header, on line {header}; remove it");
        return refuse(Some(lines[0].number), cause);
    }
    if let Some(plus) = lines.windows(3).find(|lines| is_fastq_body(lines)).map(|lines| &lines[1]) {
        let cause = "this is FASTQ, but the record has no header that begins with '@'";
        return Err(Error::new(ErrorKind::Malformed, cause).on_line(Some(plus.number - 1)));
    }
    let census = Census::of(lines.iter().map(|line| line.text));
    if forced.is_some() || is_bare_sequence(&census, &lines, extent) {
        return sequence(Format::Bare, &census);
    }
    if holds_bases(head) {
        return refuse(None, "this holds DNA, but is not FASTA or FASTQ; convert it".into());
    }
    Ok(Verdict::text(head))
}

/// Whether the line under the first is sequence, by itself.
fn starts_with_sequence(lines: &[Line]) -> bool {
    let census = Census::of(lines.get(1).map(|line| line.text));
    census.letters() >= 8 && census.foreign() == 0 && is_clearly_sequence(&census)
}

/// Whether three lines are bases, a `+`, and as many quality values.
fn is_fastq_body(lines: &[Line]) -> bool {
    let census = || Census::of([lines[0].text]);
    lines[1].text[0] == b'+'
        && lines[0].text.len() == lines[2].text.len()
        && census().letters() >= 8
        && census().mostly_bases()
        && census().foreign() == 0
}

/// The number of a line that is not the first, and from which on the file is FASTA or FASTQ. A
/// document may quote a record, so that takes more than one look-alike far down.
fn late_header(lines: &[Line]) -> Option<u64> {
    const NEAR_THE_TOP: usize = 32;
    const TRIES: usize = 32;
    let is_marked = |&first: &usize| matches!(lines[first].text[0], b'>' | b'@');
    let is_header = |&first: &usize| {
        let Some((_, body)) = headed(&lines[first..]) else { return false };
        let census = Census::of(body.iter().copied());
        let is_block = |line: &&[u8]| {
            line.len() >= 20 || line.len() >= 5 && line.iter().all(u8::is_ascii_uppercase)
        };
        let is_only_letters =
            census.count(|&byte| !is_letter(byte)) == 0 && body.iter().any(is_block);
        let is_clear = is_clearly_sequence(&census);
        is_only_letters || is_clear && (first < NEAR_THE_TOP || census.letters() >= 30)
    };
    (1..lines.len()).filter(is_marked).take(TRIES).find(is_header).map(|first| lines[first].number)
}

/// Whether `head` could be the beginning of a FASTQ record, a byte-order mark or a wide character.
pub(super) fn is_too_short(head: &[u8]) -> bool {
    let lines = content_lines(head.strip_prefix(BOM).unwrap_or(head));
    let in_mark = head.len() < 4 && matches!(head.first(), Some(0 | 0xEF | 0xFE | 0xFF));
    let in_record = match &lines[..] {
        [header] => header.text.starts_with(b"@"),
        [header, bases] => header.text.starts_with(b"@") && Census::of([bases.text]).mostly_bases(),
        _ => false,
    };
    // The lines that tell these formats from text come later.
    let in_entry = lines.len() < 2 && (head.starts_with(b"ID   ") || head.starts_with(b"LOCUS "));
    in_mark || in_record || in_entry
}

/// Whether `head` has no line but comments and at most one header.
pub(super) fn is_only_preamble(head: &[u8]) -> bool {
    let head = head.strip_prefix(BOM).unwrap_or(head);
    let lines = head.split(|&byte| byte == b'\n' || byte == b'\r').map(<[u8]>::trim_ascii_start);
    let mut firsts = lines.filter_map(<[u8]>::first).filter(|first| !b";#".contains(first));
    matches!((firsts.next(), firsts.next()), (None | Some(b'@' | b'>'), None))
}

struct Line<'a> {
    number: u64,
    text: &'a [u8],
    /// The head from this line on.
    onwards: &'a [u8],
}

/// The lines that are neither blank nor comments, trimmed.
fn content_lines(head: &[u8]) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let (mut start, mut number) = (0, 1);
    for end in memchr::memchr2_iter(b'\n', b'\r', head).chain([head.len()]) {
        let text = head[start..end].trim_ascii();
        let text = text.strip_prefix(BOM).unwrap_or(text);
        if !text.is_empty() && text[0] != b';' {
            lines.push(Line { number, text, onwards: &head[start..] });
        }
        number += u64::from(!head[end..].starts_with(b"\r\n"));
        start = end + 1;
    }
    lines
}

/// If the first line is a header: its format, and the sequence lines.
fn headed<'a>(lines: &[Line<'a>]) -> Option<(Format, Vec<&'a [u8]>)> {
    let from_header = lines.first()?.onwards;
    let mut lines = lines.iter().map(|line| line.text);
    match lines.next()?[0] {
        b'>' => Some((Format::Fasta, lines.filter(|line| line[0] != b'>').collect())),
        b'@' => Some((Format::Fastq, fastq_sequence_lines(from_header))),
        _ => None,
    }
}

/// Quality lines may begin with any character, so they are skipped by their length.
fn fastq_sequence_lines(text: &[u8]) -> Vec<&[u8]> {
    let lines = text.split(|&byte| byte == b'\n' || byte == b'\r').map(<[u8]>::trim_ascii);
    let mut lines = lines.filter(|line| !line.is_empty());
    let mut body = Vec::new();
    while lines.find(|line| line[0] != b';').is_some() {
        let mut values_due = 0;
        for line in lines.by_ref().take_while(|line| line[0] != b'+') {
            values_due += line.len();
            body.push(line);
        }
        while values_due > 0 {
            values_due = lines.next().map_or(0, |line| values_due.saturating_sub(line.len()));
        }
    }
    body
}

/// Whether the lines under headers are sequence, perhaps with faults, rather than prose or code.
fn is_sequence(census: &Census, body: &[&[u8]]) -> bool {
    let mostly = |count: usize| count * 10 >= (census.letters() + census.foreign()) * 9;
    let tidy = census.foreign() == 0 && !body.iter().any(|line| has_words(line));
    tidy || mostly(census.count(u8::is_ascii_uppercase))
        || census.mostly_bases() && census.foreign() <= census.letters()
}

/// Whether a line has spaces other than after blocks of ten or three letters.
fn has_words(line: &[u8]) -> bool {
    let words = line.split(u8::is_ascii_whitespace);
    let mut words = words.filter(|word| word.iter().any(u8::is_ascii_alphabetic)).rev().skip(1);
    words.any(|word| word.len() % 10 != 0 && word.len() != 3)
}

/// Whether the letters alone show that this is sequence.
fn is_clearly_sequence(census: &Census) -> bool {
    let letters = census.letters();
    let upper_case = census.count(u8::is_ascii_lowercase) == 0;
    let dna =
        census.mostly_bases() && (upper_case || letters >= 8 && census.distinct(b"ACGTU") > 2);
    let protein = upper_case && letters >= 30 && census.amino_acids();
    (dna || protein) && census.foreign() * 20 <= letters
}

fn is_bare_sequence(census: &Census, lines: &[Line], extent: Extent) -> bool {
    let enough = extent == Extent::Whole || census.letters() >= 16;
    let letters_fit = match census.alphabet() {
        Alphabet::Dna => census.only_iupac(),
        _ => !lines.iter().any(|line| has_words(line.text)),
    };
    enough
        && letters_fit
        && census.foreign() == 0
        && census.count(u8::is_ascii_digit) <= census.letters()
        && is_clearly_sequence(census)
}

/// Whether a quarter of the bytes lie in long stretches of varied bases, as in a table of reads.
fn holds_bases(head: &[u8]) -> bool {
    let bit = |byte: &u8| match byte.to_ascii_uppercase() {
        b'A' => 1_u8,
        b'C' => 2,
        b'G' => 4,
        b'T' | b'U' => 8,
        b'N' => 16,
        _ => 0,
    };
    let varied = |run: &[u8]| (run.iter().fold(0, |seen, b| seen | bit(b)) & 15).count_ones() > 2;
    let runs = head.split(|byte| bit(byte) == 0).filter(|run| run.len() >= 10 && varied(run));
    let bases: usize = runs.map(<[u8]>::len).sum();
    bases >= 30 && bases * 4 >= head.len()
}
