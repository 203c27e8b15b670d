//! Reads, single or in pairs, as batches in which mates stay together.

use std::path::{Path, PathBuf};

use stringkin_seqio::{Batch, Error, ErrorKind, Result, Shape, label};

use crate::checks::BadSetting;
use crate::queries::{Feed, Queries};
use crate::runner::{BATCH_LEN, Search};

/// What [`Search::filter`] takes. Each path is a file, a [folder](stringkin_seqio::list_files), or `-`.
///
/// Mates must have the same name, but for a last 1 and 2 after one of `/._-:`.
#[derive(Clone, Debug)]
pub struct Reads {
    paths: Vec<PathBuf>,
    mates: Option<PathBuf>,
    is_interleaved: bool,
}

impl Reads {
    /// Reads without mates.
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
    /// own. With `is_interleaved`, each follows its first wherever it has no file of its own.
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
        match (paths, mates) {
            ([], _) => Err(BadSetting::NoReads),
            _ if !is_interleaved && mates.is_some() != is_split => Err(BadSetting::Unpaired),
            ([first], Some(second)) => Ok(Self::paired(first, second)),
            (_, Some(_)) => Err(BadSetting::MatesOfSeveralFiles),
            (_, None) => Ok(Self { is_interleaved, ..Self::single(paths) }),
        }
    }
}

/// Some reads or pairs, with their bytes.
#[derive(Default)]
pub(crate) struct Templates {
    pub(crate) batches: [Batch; 2],
    is_interleaved: bool,
}

impl Templates {
    /// The number of reads or pairs.
    pub(crate) fn len(&self) -> usize {
        self.batches[0].len() >> usize::from(self.is_interleaved)
    }

    /// The batch and the place there of each read of template `i`.
    #[inline]
    pub(crate) fn reads(&self, i: usize) -> impl Iterator<Item = (&Batch, usize)> {
        let [first, second] = &self.batches;
        let (read, mate) = match self.is_interleaved {
            true => ((first, 2 * i), Some((first, 2 * i + 1))),
            false => ((first, i), (!second.is_empty()).then_some((second, i))),
        };
        [read].into_iter().chain(mate)
    }
}

pub(crate) struct MateFeed<'a> {
    first: Feed<'a>,
    second: Option<(Feed<'a>, PathBuf)>,
    is_interleaved: bool,
    /// The templates so far.
    count: usize,
}

impl<'a> MateFeed<'a> {
    pub(crate) fn new(reads: Reads, search: Search<'a>) -> Result<Self> {
        let alphabet = search.index.grammar().alphabet();
        let feed = |paths: &[PathBuf]| {
            Feed::new(Queries::files(paths)?, alphabet, search.name, search.reading)
        };
        let first = feed(&reads.paths)?;
        let second =
            reads.mates.map(|path| feed(std::slice::from_ref(&path)).map(|feed| (feed, path)));
        let second = second.transpose()?;
        let mates_ahead = second.as_ref().map_or(0, |(feed, _)| feed.bytes_ahead());
        search.index.expect_queries(first.bytes_ahead() + mates_ahead);
        Ok(Self { first, second, is_interleaved: reads.is_interleaved, count: 0 })
    }

    /// Refills `templates`. Returns `false` at the end.
    pub(crate) fn read(&mut self, templates: &mut Templates) -> Result<bool> {
        templates.is_interleaved = self.is_interleaved;
        let [first, second] = &mut templates.batches;
        first.set_shape(Shape::with_text().in_pairs(self.is_interleaved));
        if !self.first.read_batch(first, BATCH_LEN)? {
            *first = Batch::default();
        }
        if let Some((feed, _)) = &mut self.second {
            second.set_shape(Shape::with_text().records(first.len().max(1)));
            if !feed.read_batch(second, BATCH_LEN)? {
                *second = Batch::default();
            }
        }
        if self.is_interleaved || self.second.is_some() {
            self.check(&templates.batches)?;
        }
        self.count += templates.len();
        Ok(templates.len() > 0)
    }

    fn check(&mut self, [first, second]: &[Batch; 2]) -> Result<()> {
        let name = |batch: &Batch, i: usize| (i < batch.len()).then(|| batch.name(i).to_vec());
        let place = |pair: usize| match self.is_interleaved {
            true => [(first, 2 * pair), (first, 2 * pair + 1)],
            false => [(first, pair), (second, pair)],
        };
        let pairs = if self.is_interleaved {
            first.len().div_ceil(2)
        } else {
            first.len().max(second.len())
        };
        let is_odd = |&pair: &usize| {
            let [(a, i), (b, j)] = place(pair);
            i >= a.len() || j >= b.len() || !are_mates(a.name(i), b.name(j))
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
        let cause = match (read, mate) {
            (Some(read), Some(mate)) => {
                format!("the mates of pair {number} are out of step: '{read}' meets '{mate}'")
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
        Err(Error::new(ErrorKind::UnmatchedMate, cause).in_file(&file))
    }
}

fn are_mates(first: &[u8], second: &[u8]) -> bool {
    match (first, second) {
        ([stem @ .., b'/' | b'.' | b'_' | b'-' | b':', b'1'], [other @ .., _, b'2']) => {
            stem == other && first[stem.len()] == second[stem.len()]
        }
        _ => first == second,
    }
}
