//! Records and parts of them, chosen by name, by a region as samtools writes it, or by a BED file.

use std::collections::HashMap;
use std::fmt;
use std::ops::Range;

use stringkin_mem::{Alphabet, Grammar, Grouping, RecordId, Strand};
use stringkin_seqio::rows::{Table, escape};
use stringkin_seqio::{
    Error, ErrorKind, ReadOptions, Result, Source, TextLines, WarningKind, refuse,
};

use crate::fasta::write_named;

/// The parts of a collection that are to be written. All are checked before the first is. If several
/// records have a name, it stands for each of them.
///
/// ```
/// use stringkin_search::{Selection, load_grammar};
/// use stringkin_seqio::{ReadOptions, rows::Table};
/// # stringkin_testkit::enter_example_folder();
///
/// let (grammar, mut fasta) = (load_grammar("genomes.fa", ReadOptions::new())?, Vec::new());
/// let mut selection = Selection::new(&grammar, ReadOptions::new());
/// selection.add_region(b"strain_a:1,001-1,010")?;
/// selection.write(60, Table::new(&mut fasta, &[]))?;
/// assert!(fasta.starts_with(b">strain_a:1,001-1,010\n") && fasta.len() == 33);
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// Adding fails if no record has the name, or the positions do not lie in it.
pub struct Selection<'g> {
    grammar: &'g Grammar,
    options: ReadOptions,
    by_name: HashMap<&'g [u8], Vec<RecordId>>,
    /// Each with its header.
    parts: Vec<(RecordId, Range<u64>, Vec<u8>, Strand)>,
}

impl<'g> Selection<'g> {
    /// Nothing of `grammar`. `options` gets the warnings.
    pub fn new(grammar: &'g Grammar, options: ReadOptions) -> Self {
        let mut by_name = HashMap::<_, Vec<_>>::new();
        grammar
            .records()
            .for_each(|record| by_name.entry(record.name()).or_default().push(record.id()));
        Self { grammar, options, by_name, parts: Vec::new() }
    }

    /// From now on, only the records of the genomes called `name` count.
    pub fn keep_to_genome(&mut self, grouping: Grouping, name: &[u8]) -> Result<()> {
        let (genomes, name) = (self.grammar.genomes(grouping), escape(name));
        if genomes.all().iter().all(|genome| genome.name() != name) {
            refuse!(NoSuchGenome, _, "no genome is named '{}'", shown(&name));
        }
        self.by_name.retain(|_, records| {
            records.retain(|&record| genomes.get(genomes.of(record)).name() == name);
            !records.is_empty()
        });
        Ok(())
    }

    /// Adds every record that counts, in order.
    pub fn add_all(&mut self) {
        let mut records =
            Vec::from_iter(self.by_name.values().flatten().map(|&id| self.grammar.record(id)));
        records.sort_unstable_by_key(|record| record.id());
        self.parts.extend(
            records.iter().map(|record| {
                (record.id(), 0..record.len(), record.name().to_vec(), Strand::Forward)
            }),
        );
    }

    /// Adds a record, or a `part` of it, from 0 and half-open, that is then named `NAME:START-END`.
    pub fn add_record(&mut self, name: &[u8], part: Option<Range<u64>>) -> Result<()> {
        let name = escape(name);
        if !self.by_name.contains_key(&name[..])
            && self.split(&name).is_some_and(|(record, _)| self.by_name.contains_key(record))
        {
            refuse!(UnexpectedRegion, _, "'{}' is a region, not a name", shown(&name));
        }
        for id in self.named(&name)? {
            let len = self.grammar.record(id).len();
            let Range { start, end } = part.clone().unwrap_or(0..len);
            if start > end {
                refuse!(BadRegion, _, "START {start} lies after END {end}");
            } else if end > len {
                refuse!(
                    BadRegion,
                    _,
                    "END {end} lies beyond '{}', which has {len} symbols",
                    shown(&name)
                );
            }
            let span = if part.is_some() { format!(":{start}-{end}") } else { String::new() };
            self.parts.push((id, start..end, [&name, span.as_bytes()].concat(), Strand::Forward));
        }
        Ok(())
    }

    /// Adds `NAME:FROM-TO`, from 1 and inclusive, under that name, as `samtools faidx` does. Numbers
    /// may have commas or be written as `1.5k`, `2M` or `1e6`, and either or both may be left out. An end
    /// beyond the record's is cut to fit, with a warning. `{NAME}` marks off a name that has a colon, and is
    /// needed if the region is also the name of a record.
    pub fn add_region(&mut self, region: &[u8]) -> Result<()> {
        let region = escape(region);
        if let Some(colon) = memchr::memrchr(b':', &region)
            && let (name, span) = (&region[..colon], &region[colon + 1..])
            && self.by_name.contains_key(&region[..])
            && self.by_name.contains_key(name)
            && span
                .splitn(2, |&byte| byte == b'-')
                .all(|end| end.is_empty() || position(end).is_some())
        {
            let (text, name, span) = (shown(&region), shown(name), shown(span));
            refuse!(
                BadRegion,
                _,
                "'{text}' is ambiguous: write {{{text}}} for the record of that name, or {{{name}}}:{span} for a part of '{name}'"
            );
        }
        let (name, span) = self.split(&region).unwrap_or((&region, b""));
        let (records, text) = (self.named(name)?, shown(&region));
        let mut ends =
            span.splitn(2, |&byte| byte == b'-').map(|digits| (digits, position(digits)));
        let mut next = || match ends.next() {
            None | Some((b"", _)) => Ok(None),
            Some((_, Some(position @ 1..))) => Ok(Some(position)),
            _ => refuse!(BadRegion, _, "'{text}' is not NAME:FROM-TO, with positions from 1"),
        };
        let (from, to) = (next()?, next()?);
        if from.zip(to).is_some_and(|(from, to)| from > to) {
            refuse!(BadRegion, _, "the region '{text}' ends before it starts");
        }
        for id in records {
            let len = self.grammar.record(id).len();
            let beyond = format!("the region '{text}' reaches beyond the record's {len} symbols");
            if from.is_some_and(|from| from > len) {
                refuse!(BadRegion, _, "{beyond}");
            } else if to.is_some_and(|to| to > len) {
                self.options.warn(WarningKind::ClippedRegion, None, beyond + ", and ends there");
            }
            self.parts.push((
                id,
                from.unwrap_or(1) - 1..to.unwrap_or(len).min(len),
                region.clone(),
                Strand::Forward,
            ));
        }
        Ok(())
    }

    /// Adds the part that the first three columns give on each line of a BED file, as
    /// `bedtools getfasta` does. An error names the line.
    pub fn add_bed(&mut self, bed: Source) -> Result<()> {
        self.add_lines(bed, false)
    }

    /// As [`Selection::add_bed`], where a part whose sixth column is `-` is of the reverse strand, as with
    /// `bedtools getfasta -s`. Each name ends with that column in brackets. It fails unless this is DNA.
    pub fn add_stranded_bed(&mut self, bed: Source) -> Result<()> {
        self.expect_strands()?;
        self.add_lines(bed, true)
    }

    /// Turns each part so far to its other strand, and adds `/rc` to its name, as `samtools faidx -i` does.
    /// It fails unless this is DNA.
    pub fn reverse_complement(&mut self) -> Result<()> {
        self.expect_strands()?;
        for (_, _, name, strand) in &mut self.parts {
            *strand = if *strand == Strand::Forward { Strand::Reverse } else { Strand::Forward };
            name.extend_from_slice(b"/rc");
        }
        Ok(())
    }

    fn expect_strands(&self) -> Result<()> {
        match self.grammar.alphabet() {
            Alphabet::Dna => Ok(()),
            other => refuse!(
                WrongAlphabet,
                _,
                "the collection holds {}, which has only one strand",
                other.name()
            ),
        }
    }

    /// Gives the parts from `first` on the strand of a line of BED.
    fn set_strand(&mut self, first: usize, column: &[u8]) -> Result<()> {
        if !matches!(column, b"" | b"+" | b"-" | b"." | b"?") {
            refuse!(
                Malformed,
                _,
                "the sixth column must be a strand, +, - or ., and not '{}'",
                shown(column)
            );
        }
        for (_, _, name, strand) in &mut self.parts[first..] {
            *strand = if column == b"-" { Strand::Reverse } else { Strand::Forward };
            name.extend([b"(", column, b")"].concat());
        }
        Ok(())
    }

    fn add_lines(&mut self, bed: Source, is_stranded: bool) -> Result<()> {
        let (file, mut unstranded) = (bed.label().to_owned(), 0);
        let mut lines = TextLines::new(bed)?;
        while let Some(line) = lines.next_line()? {
            // A name may have spaces only if the columns have tabs between them.
            let gap = if line.contains(&b'\t') { b'\t' } else { b' ' };
            let mut fields = line.split(|&byte| byte == gap);
            let mut filled = fields.by_ref().filter(|field| !field.is_empty());
            let name = filled.next().unwrap_or_default();
            let [start, end] = [(); 2].map(|()| filled.next().and_then(number));
            let strand = fields.filter(|field| gap == b'\t' || !field.is_empty()).nth(2);
            let is_remark = name.starts_with(b"#")
                || name.starts_with(b"track")
                || name.starts_with(b"browser");
            let added = match start.zip(end) {
                Some((start, end))
                    if !name.starts_with(b"#") || self.by_name.contains_key(name) =>
                {
                    let (first, strand) =
                        (self.parts.len(), strand.unwrap_or_default().trim_ascii());
                    unstranded += usize::from(is_stranded && strand.is_empty());
                    let added = self.add_record(name, Some(start..end));
                    added.and_then(|()| {
                        if is_stranded { self.set_strand(first, strand) } else { Ok(()) }
                    })
                }
                _ if is_remark => Ok(()),
                _ => Err(Error::new(
                    ErrorKind::Malformed,
                    "a line of BED needs a name, a start and an end",
                )),
            };
            added.map_err(|error| lines.place(error))?;
        }
        if unstranded > 0 {
            let message =
                format!("lines without a sixth column give the forward strand: {unstranded}");
            self.options.warn(WarningKind::NoStrand, &*file, message);
        }
        Ok(())
    }

    /// The name, the record and the range of each part, in the order of their adding.
    pub fn parts(&self) -> impl ExactSizeIterator<Item = (&[u8], RecordId, Range<u64>)> {
        self.parts.iter().map(|(record, range, name, _)| (&name[..], *record, range.clone()))
    }

    /// The strand of each of [`Selection::parts`]. Its range is on the forward strand either way.
    pub fn strands(&self) -> impl ExactSizeIterator<Item = Strand> {
        self.parts.iter().map(|&(.., strand)| strand)
    }

    /// Writes the parts in the order of their adding, as [`write_record`](crate::write_record) does.
    ///
    /// # Errors
    ///
    /// If writing fails.
    pub fn write(&self, width: usize, mut table: Table) -> Result<()> {
        for (id, range, name, strand) in &self.parts {
            write_named(self.grammar, *id, range.clone(), name, *strand, width, &mut table)?;
        }
        table.finish()
    }

    fn named(&self, name: &[u8]) -> Result<Vec<RecordId>> {
        let Some(records) = self.by_name.get(name) else {
            refuse!(NoSuchRecord, _, "no record is named '{}'", shown(name));
        };
        Ok(records.clone())
    }

    /// The name and the positions of a region. `None` if all of it is a name.
    fn split<'r>(&self, region: &'r [u8]) -> Option<(&'r [u8], &'r [u8])> {
        if self.by_name.contains_key(region) {
            return None;
        }
        let (name, span) = match memchr::memrchr(b':', region).filter(|_| !region.ends_with(b"}")) {
            Some(colon) => (&region[..colon], &region[colon + 1..]),
            None => (region, &b""[..]),
        };
        let inside = name.strip_prefix(b"{").and_then(|name| name.strip_suffix(b"}"));
        Some((inside.filter(|_| !self.by_name.contains_key(name)).unwrap_or(name), span))
    }
}

impl fmt::Debug for Selection<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Selection").field("parts", &self.parts.len()).finish_non_exhaustive()
    }
}

fn shown(text: &[u8]) -> String {
    String::from_utf8_lossy(text).into_owned()
}

/// A [`number`], or one such as `1.5k`, `2M`, `1G` or `1e6`, if that is whole.
fn position(text: &[u8]) -> Option<u64> {
    let (digits, power) = match &text.trim_ascii().to_ascii_lowercase()[..] {
        [digits @ .., b'k'] => (digits.to_vec(), 3),
        [digits @ .., b'm'] => (digits.to_vec(), 6),
        [digits @ .., b'g'] => (digits.to_vec(), 9),
        text => match memchr::memchr(b'e', text) {
            Some(e) => (
                text[..e].to_vec(),
                number(text[e + 1..].strip_prefix(b"+").unwrap_or(&text[e + 1..]))?,
            ),
            None => return number(text),
        },
    };
    let mut parts = digits.splitn(2, |&byte| byte == b'.');
    let (whole, fraction) = (parts.next()?, parts.next().unwrap_or_default());
    let scale = |places: u64| 10_u64.checked_pow(places.try_into().ok()?);
    let scaled = number(&[whole, fraction].concat())?.checked_mul(scale(power)?)?;
    let unit = scale(fraction.len() as u64)?;
    scaled.is_multiple_of(unit).then_some(scaled / unit)
}

/// Digits, with any commas between them.
fn number(text: &[u8]) -> Option<u64> {
    let text = text.trim_ascii();
    let mut digits =
        text.iter().filter(|&&byte| byte != b',').map(|&byte| char::from(byte).to_digit(10));
    text.first().filter(|first| first.is_ascii_digit())?;
    digits.try_fold(0_u64, |number, digit| number.checked_mul(10)?.checked_add(digit?.into()))
}
