//! The genomes of every string of the least length in some texts.

use std::ops::{ControlFlow, Range};

use rustc_hash::FxHashMap;
use stringkin_core::internal::until;
use stringkin_grammar::{Error, Grouping};
use stringkin_paths::Owners;

use crate::exact::{Group, Sink};
use crate::genomes::{Chunk, GenomeSet, Holders};
use crate::occurrence_set::OccurrenceSet;
use crate::search::Search;

/// Some genomes hold some neighbouring strings of one text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Holding {
    /// The number of texts before that one.
    pub text: usize,
    /// Where the strings start there.
    pub starts: Range<usize>,
    /// The genomes.
    pub genomes: Chunk,
}

/// The genomes of the strings that one search has had to look up one by one. In a tandem array or a family
/// of repeats, few of those are distinct.
#[derive(Debug, Default)]
pub struct HeavyStrings {
    /// Each is a part of `chunks`.
    of_strings: FxHashMap<Box<[u8]>, Range<usize>>,
    chunks: Vec<Chunk>,
}

impl HeavyStrings {
    /// The chunks that it holds.
    pub fn size(&self) -> usize {
        self.chunks.len()
    }
}

/// Gathers what the groups are held by.
struct Gatherer<'g> {
    holders: Holders<'g>,
    owners: &'g mut Owners,
    /// The genomes that hold all strings of the current group, and their number.
    whole: &'g mut GenomeSet,
    whole_count: usize,
    held: Vec<Holding>,
    /// The groups whose strings are left to be looked up one by one.
    left: Vec<Group>,
}

impl Sink for Gatherer<'_> {
    #[inline]
    fn add(&mut self, group: &Group, starts: Range<usize>, set: OccurrenceSet) -> ControlFlow<()> {
        let text = group.segment;
        self.holders.each_chunk(self.owners, set, |genomes| match starts == group.starts {
            true => self.whole_count += self.whole.insert(genomes),
            false => self.held.push(Holding { text, starts: starts.clone(), genomes }),
        });
        until(self.whole_count >= self.holders.most())
    }

    #[inline]
    fn end(&mut self, group: &Group, is_heavy: bool) {
        let (text, starts) = (group.segment, &group.starts);
        self.held.extend(self.whole.chunks().map(|genomes| Holding {
            text,
            starts: starts.clone(),
            genomes,
        }));
        self.left.extend(is_heavy.then(|| group.clone()));
        self.whole.clear();
        self.whole_count = 0;
    }
}

impl Search<'_> {
    /// The most neighbouring strings whose genomes are found together.
    #[doc(hidden)]
    pub fn group_len(&self) -> usize {
        self.exact.group_len(self.exact.goal().min_len)
    }

    /// The most genomes of `grouping` that can hold a string.
    #[doc(hidden)]
    pub fn most_genomes(&self, grouping: Grouping) -> usize {
        self.holders(grouping).most()
    }

    /// Which genomes hold the strings of the least length in `texts`, in no order, and some more than once.
    /// Each text has such a string, and only letters that can match. After an error, drop `heavy`.
    #[doc(hidden)]
    pub fn holdings(
        &mut self,
        texts: &[&[u8]],
        grouping: Grouping,
        heavy: &mut HeavyStrings,
    ) -> Result<Vec<Holding>, Error> {
        self.begin(0)?;
        let (len, group_len, holders) =
            (self.exact.goal().min_len, self.group_len(), self.holders(grouping));
        let mut groups = Vec::new();
        for (segment, text) in texts.iter().enumerate() {
            let starts = 0..(self.segments.push(text, 0) + 1).saturating_sub(len);
            groups.extend(Group { segment, starts }.split(group_len));
        }
        let (whole, owners, segments) =
            (&mut self.genome_set, &mut self.owners, &Vec::from_iter(self.segments.iter()));
        whole.clear();
        let mut gatherer =
            Gatherer { holders, owners, whole, whole_count: 0, held: Vec::new(), left: Vec::new() };
        let visits = self.index.tuning.anchor_visits.saturating_mul(group_len + holders.most());
        self.exact.each_of_groups(segments, &groups, (len, visits as u64), &mut gatherer);

        let (mut held, left) =
            (std::mem::take(&mut gatherer.held), std::mem::take(&mut gatherer.left));
        let left =
            left.iter().flat_map(|group| group.starts.clone().map(|start| (group.segment, start)));
        let string = |text: usize, start: usize| &texts[text][start..][..len];
        groups.clear();
        for (segment, start) in left.clone() {
            if !heavy.of_strings.contains_key(string(segment, start)) {
                heavy.of_strings.insert(string(segment, start).into(), 0..0);
                groups.push(Group { segment, starts: start..start + 1 });
            }
        }
        self.exact.each_of_strings(segments, &groups, len, &mut gatherer);
        for same in gatherer.held.chunk_by(|a, b| (a.text, &a.starts) == (b.text, &b.starts)) {
            let chunks = heavy.chunks.len()..heavy.chunks.len() + same.len();
            heavy.chunks.extend(same.iter().map(|held| held.genomes));
            *heavy
                .of_strings
                .get_mut(string(same[0].text, same[0].starts.start))
                .expect("it has been entered") = chunks;
        }
        for (text, start) in left {
            let chunks = &heavy.chunks[heavy.of_strings[string(text, start)].clone()];
            held.extend(chunks.iter().map(|&genomes| Holding {
                text,
                starts: start..start + 1,
                genomes,
            }));
        }
        self.check().map(|()| held)
    }
}
