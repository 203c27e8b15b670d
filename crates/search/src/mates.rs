//! Reads, single or in pairs, as batches in which mates stay together.

use std::path::{Path, PathBuf};

use stringkin_mem::Options;
use stringkin_seqio::{
    Alignments, Batch, Error, ErrorKind, FileFormat, Inputs, ReadOptions, Result, Shape,
    WarningKind, describe_file, label, list_files, refuse,
};

use crate::checks::BadSetting;
use crate::naming::{Naming, mates_among};
use crate::queries::{Feed, Kind, Queries};
use crate::runner::{BATCH_LEN, Lengths, Search};

/// What [`Search::filter`] and [`Search::classify`] take. Each path is a file, a [folder](stringkin_seqio::list_files), or `-`.
///
/// Mates have the same name, or names that differ in one digit, as with `/1` and `/2` or `_R1` and `_R2`.
/// The first pair of a file shows where that stands and what it is, and every later pair must agree. In SAM
/// and BAM, the flags tell the mates, which must lie together.
#[derive(Clone, Debug)]
pub struct Reads {
    paths: Vec<PathBuf>,
    mates: Option<PathBuf>,
    is_interleaved: bool,
}

impl Reads {
    /// Reads without mates, but for those that SAM and BAM flag.
    pub fn single(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let paths = paths.into_iter().map(|path| path.as_ref().to_owned()).collect();
        Self { paths, mates: None, is_interleaved: false }
    }

    /// First mates, and second mates in the same order.
    pub fn paired(first: impl AsRef<Path>, second: impl AsRef<Path>) -> Self {
        Self { mates: Some(second.as_ref().to_owned()), ..Self::single([first]) }
    }

    /// Reads each of which is followed by its mate.
    pub fn interleaved(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        Self { is_interleaved: true, ..Self::single(paths) }
    }

    /// The reads that a user's settings mean. `is_split` tells whether second mates get an output of their
    /// own. With `is_interleaved`, each follows its first wherever it has no file of its own. SAM and BAM do
    /// without that.
    ///
    /// # Errors
    ///
    /// If there is no path, `mates` go with several, or only one of the input and the output has a file for
    /// them and the other is not interleaved.
    pub fn new(
        paths: &[PathBuf],
        mates: Option<&Path>,
        is_interleaved: bool,
        is_split: bool,
    ) -> Result<Self, BadSetting> {
        let may_have_flags = |path: &PathBuf| {
            describe_file(path)
                .is_ok_and(|file| file.is_none_or(|(format, _)| format.has_alignments()))
        };
        match (paths, mates) {
            ([], _) => Err(BadSetting::NoReads),
            (_, None) if is_split && !is_interleaved && paths.iter().all(may_have_flags) => {
                Ok(Self::single(paths))
            }
            _ if !is_interleaved && mates.is_some() != is_split => Err(BadSetting::Unpaired),
            ([first], Some(second)) => Ok(Self::paired(first, second)),
            (_, Some(_)) => Err(BadSetting::MatesOfSeveralFiles),
            (_, None) => Ok(Self { is_interleaved, ..Self::single(paths) }),
        }
    }

    /// The lanes of a sample, from the first and the second mates of one after another.
    ///
    /// # Errors
    ///
    /// If the paths are odd in number.
    pub fn in_pairs(paths: &[PathBuf]) -> Result<Vec<Self>, BadSetting> {
        let (pairs, []) = paths.as_chunks() else { return Err(BadSetting::OddFiles) };
        Ok(pairs.iter().map(|[first, second]| Self::paired(first, second)).collect())
    }

    /// Fails if a file does not exist.
    pub(crate) fn check_paths(&self) -> Result<()> {
        Queries::files(self.paths.iter().chain(&self.mates)).map(drop)
    }

    /// The reads of each file, or pair of files, and the path of their first mates.
    pub(crate) fn by_file(&self, options: ReadOptions) -> Result<Vec<(PathBuf, Self)>> {
        let firsts = list_files(&self.paths, options)?;
        let mates = list_files(&self.mates, options)?;
        if self.mates.is_some() && mates.len() != firsts.len() {
            let (first, counts) = (label(&self.paths[0]), [firsts.len(), mates.len()]);
            refuse!(
                UnmatchedMate,
                first,
                "files of first mates: {}; of second: {}",
                counts[0],
                counts[1]
            );
        }
        let mut mates = mates.into_iter();
        let alone = |path: PathBuf| {
            (path.clone(), Self { paths: vec![path], mates: mates.next(), ..*self })
        };
        Ok(firsts.into_iter().map(alone).collect())
    }
}

/// The reads of a job from one file.
#[derive(Default)]
pub(crate) struct Side {
    pub(crate) batch: Batch,
    pub(crate) alignments: Alignments,
}

/// Some reads or pairs, with their bytes.
#[derive(Default)]
pub(crate) struct Templates {
    pub(crate) sides: [Side; 2],
    is_interleaved: bool,
    /// Where flags tell the mates: the first read of each template, and the number of reads.
    starts: Vec<usize>,
}

impl Templates {
    /// The number of reads or pairs.
    pub(crate) fn len(&self) -> usize {
        let by_flags = self.starts.len().checked_sub(1);
        by_flags.unwrap_or(self.sides[0].batch.len() >> usize::from(self.is_interleaved))
    }

    /// No template has more reads. One of SAM or BAM may have two mates and an unpaired read.
    pub(crate) fn most_reads(&self) -> usize {
        match self.starts.is_empty() {
            true => 1 + usize::from(self.is_interleaved || !self.sides[1].batch.is_empty()),
            false => 3,
        }
    }

    /// The side and the place there of each read of template `i`.
    #[inline]
    pub(crate) fn reads(&self, i: usize) -> impl Iterator<Item = (&Side, usize)> {
        let [first, second] = &self.sides;
        // The second read of two files has the place of the first.
        let (start, len, other, step) = match (self.starts.is_empty(), self.is_interleaved) {
            (false, _) => (self.starts[i], self.starts[i + 1] - self.starts[i], first, 1),
            (true, true) => (2 * i, 2, first, 1),
            (true, false) => (i, 1 + usize::from(!second.batch.is_empty()), second, 0),
        };
        (0..len).map(move |mate| (if mate == 0 { first } else { other }, start + mate * step))
    }
}

/// What the outputs ask of the reads.
#[derive(Clone, Copy)]
pub(crate) struct Needs {
    /// They must be SAM or BAM.
    pub(crate) records: bool,
    /// Each must have a mate.
    pub(crate) pairs: bool,
    /// Both mates go to one output.
    pub(crate) one_format: bool,
    /// They are written at all.
    pub(crate) copies: bool,
}

impl Needs {
    pub(crate) const NONE: Self =
        Self { records: false, pairs: false, one_format: false, copies: false };
}

pub(crate) struct MateFeed<'a> {
    first: Feed<'a>,
    second: Option<(Feed<'a>, PathBuf)>,
    is_interleaved: bool,
    needs: Needs,
    options: ReadOptions,
    /// The format of the first reads of each side, and their file.
    formats: [Option<(FileFormat, String)>; 2],
    /// The file that the last batch came from, by its number, and how that names its mates.
    file: usize,
    naming: Option<Naming>,
    /// The templates so far.
    count: usize,
    /// How many reads were too short for a match under `matching`.
    pub(crate) lengths: Lengths,
    matching: Options,
}

impl<'a> MateFeed<'a> {
    /// Opens the first files.
    pub(crate) fn new(reads: Reads, needs: Needs, search: Search<'a>) -> Result<Self> {
        let Reads { paths, mates, is_interleaved } = reads;
        if let Some(mates) = mates.as_ref().filter(|mates| Inputs::are_same(&paths[0], mates)) {
            let first = label(&paths[0]);
            refuse!(
                UnmatchedMate,
                label(mates),
                "this is the same file as {first}, which has the first mates"
            );
        }
        let (alphabet, options) = (search.index.grammar().alphabet(), search.reading);
        let inputs = Inputs::new(paths.iter().chain(&mates));
        let kind = Kind::Reads { keeps_records: needs.records, has_mates: mates.is_none() };
        let feed = |paths: &[PathBuf]| {
            Feed::among(
                inputs.clone(),
                Queries::files(paths)?.of_kind(kind),
                alphabet,
                search.name,
                options,
            )
        };
        let mut first = feed(&paths)?;
        let second = mates.map(|path| feed(std::slice::from_ref(&path)).map(|feed| (feed, path)));
        let mut second = second.transpose()?;
        let mates_ahead = second.as_ref().map_or(0, |(feed, _)| feed.bytes_ahead());
        search.index.expect_queries(first.bytes_ahead() + mates_ahead);
        first.open_next()?;
        if let Some((second, _)) = &mut second {
            second.header.clone_from(&first.header);
            second.open_next()?;
        }
        let formats = [None, None];
        Ok(Self {
            first,
            second,
            is_interleaved,
            needs,
            options,
            formats,
            file: 0,
            naming: None,
            count: 0,
            lengths: Lengths::default(),
            matching: search.options,
        })
    }

    /// The start of a file in `format`, which is SAM or BAM.
    pub(crate) fn header(&self, format: FileFormat) -> Vec<u8> {
        let is_joined = self.second.is_some() || self.first.has_files_ahead();
        self.first.header.as_ref().map_or(Vec::new(), |header| header.to_bytes(format, is_joined))
    }

    /// The format of the reads as text, once there is one and if both mates have it.
    pub(crate) fn text_format(&self) -> Option<FileFormat> {
        let [first, second] = self.formats.each_ref().map(|format| Some(format.as_ref()?.0));
        first.filter(|_| second.is_none() || second == first)
    }

    /// Refills `templates`. Returns `false` at the end.
    pub(crate) fn read(&mut self, templates: &mut Templates) -> Result<bool> {
        let [first, second] = &mut templates.sides;
        let is_interleaved = self.second.is_none() && (self.is_interleaved || self.needs.pairs);
        first.batch.set_shape(Shape::with_text().in_pairs(is_interleaved));
        self.first.read_aligned(&mut first.batch, &mut first.alignments, BATCH_LEN)?;
        if let Some((feed, _)) = &mut self.second {
            second.batch.set_shape(Shape::with_text().records(first.batch.len().max(1)));
            feed.read_aligned(&mut second.batch, &mut second.alignments, BATCH_LEN)?;
        }
        let has_flags = !first.alignments.is_empty();
        templates.is_interleaved = is_interleaved;
        templates.starts.clear();
        if std::mem::replace(&mut self.file, self.first.files) != self.file
            && !first.batch.is_empty()
        {
            self.naming = None;
            self.look_at_new_file(&templates.sides)?;
        }
        if self.needs.copies {
            self.check_formats(&templates.sides)?;
        }
        if is_interleaved || self.second.is_some() {
            self.check(&templates.sides)?;
        } else if has_flags {
            let Side { batch, alignments } = &templates.sides[0];
            templates.starts.extend((0..=batch.len()).filter(|&read| !alignments.is_mate(read)));
        }
        self.count += templates.len();
        templates.sides.iter().for_each(|side| self.lengths.add(&side.batch, self.matching));
        Ok(templates.len() > 0)
    }

    /// Sees in its first reads whether they are paired as they were said to be.
    fn look_at_new_file(&self, [first, second]: &[Side; 2]) -> Result<()> {
        const SAMPLED: usize = 64;
        let file = self.first.path().map(label).unwrap_or_default();
        let (reads, mates) = (&first.batch, &second.batch);
        let sample = 0..reads.len().min(SAMPLED);
        if let Some((_, path)) = &self.second {
            if sample.into_iter().all(|i| reads.text(i) == mates.text(i)) {
                let message =
                    format!("it starts with the same reads as {file}, and not with their mates");
                self.options.warn(WarningKind::OddMates, &*label(path), message);
            }
            return Ok(());
        }
        if self.is_interleaved {
            return Ok(());
        } else if self.needs.pairs && first.alignments.is_empty() {
            refuse!(UnmatchedMate, file, "{}", BadSetting::Unpaired);
        } else if !self.needs.pairs
            && !sample.clone().any(|i| first.alignments.is_mate(i))
            && let Some(names) = mates_among(&Vec::from_iter(sample.map(|i| reads.name(i))))
        {
            let [first, second] = names.map(String::from_utf8_lossy);
            let message = format!(
                "'{first}' and '{second}' look like interleaved mates, but each read is judged alone"
            );
            self.options.warn(WarningKind::LooksInterleaved, &*file, message);
        }
        Ok(())
    }

    /// Refuses reads that would give an output of two formats.
    fn check_formats(&mut self, sides: &[Side; 2]) -> Result<()> {
        let feeds = [&self.first].into_iter().chain(self.second.as_ref().map(|(feed, _)| feed));
        for (side, feed) in feeds.enumerate().filter(|&(side, _)| !sides[side].batch.is_empty()) {
            let (format, file) =
                (feed.text_format(), || feed.path().map(label).unwrap_or_default());
            let output = if self.needs.one_format { 0 } else { side };
            let (first, other) = self.formats[output].get_or_insert_with(|| (format, file()));
            if format != *first {
                let (format, first) = (format.name(), first.name());
                refuse!(
                    Unsupported,
                    file(),
                    "it gives {format} and {other} gives {first}, but one output cannot hold both"
                );
            }
        }
        Ok(())
    }

    fn check(&mut self, sides: &[Side; 2]) -> Result<()> {
        let [first, second] = sides.each_ref().map(|side| &side.batch);
        let name = |batch: &Batch, i: usize| (i < batch.len()).then(|| batch.name(i).to_vec());
        let is_interleaved = self.second.is_none();
        let place = |pair: usize| match is_interleaved {
            true => [(first, 2 * pair), (first, 2 * pair + 1)],
            false => [(first, pair), (second, pair)],
        };
        let pairs =
            if is_interleaved { first.len().div_ceil(2) } else { first.len().max(second.len()) };
        let has_flags = sides.iter().any(|side| !side.alignments.is_empty());
        let is_odd = |&pair: &usize| {
            let [(a, i), (b, j)] = place(pair);
            if i >= a.len() || j >= b.len() {
                return true;
            } else if has_flags && sides.iter().any(|side| side.alignments.is_mate(i)) {
                // Its own mate has gone to the pair before.
                return true;
            } else if has_flags && is_interleaved && sides[0].alignments.is_mate(j) {
                return false;
            }
            if self.naming.is_none() {
                self.naming = Naming::of(a.name(i), b.name(j));
            }
            !self.naming.is_some_and(|naming| naming.holds(a.name(i), b.name(j)))
        };
        let Some(pair) = (0..pairs).find(is_odd) else { return Ok(()) };
        let shown = |name: Vec<u8>| String::from_utf8_lossy(&name).into_owned();
        let [read, mate] = place(pair).map(|(batch, i)| name(batch, i).map(shown));
        let number = self.count + pair + 1;
        let (feed, path) = match &mut self.second {
            Some((feed, path)) => (feed, Some(&**path)),
            None => (&mut self.first, None),
        };
        let file = feed.path().or(path).map(label).unwrap_or_default();
        let mut cause = match (read, mate) {
            (Some(read), Some(mate)) => {
                let is_other =
                    self.naming.is_some() && Naming::of(read.as_bytes(), mate.as_bytes()).is_some();
                let hint =
                    if is_other { ", which differ otherwise than the first pair" } else { "" };
                format!("the mates of pair {number} are out of step: '{read}' meets '{mate}'{hint}")
            }
            (Some(read), None) => {
                // A fault may be what has ended the batch.
                feed.read_batch(&mut Batch::default(), 1)?;
                format!("it ends before the mate of '{read}', in pair {number}")
            }
            (None, mate) => {
                format!("'{}', in pair {number}, has no first mate", mate.unwrap_or_default())
            }
        };
        if is_interleaved && !sides[0].alignments.is_empty() {
            cause += "; bring mates together with `samtools collate`, or write single reads and pairs to one output";
        }
        Err(Error::new(ErrorKind::UnmatchedMate, cause).in_file(&file))
    }
}
