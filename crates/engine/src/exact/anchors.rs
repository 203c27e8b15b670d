//! The occurrences of all the strings of one length in a query, a group of neighbours at a time.
//!
//! The strings of a group have an *anchor* in common. One look-up of that finds every place that any
//! of them could have, and a path extension from there tells which of them do.

use std::ops::{ControlFlow, Range};

use stringkin_fm::{IN_FLIGHT, Query};
use stringkin_paths::Owners;

use super::state::{Exact, Start};
use crate::extension::{Bounds, Extended};
use crate::occurrence_set::OccurrenceSet;

/// This many rows of a repeat are mostly in all genomes.
const FIRST_ROWS: usize = 3;

/// The strings that start in `starts` of a segment, which are at most [`Exact::group_len`].
#[derive(Clone)]
pub(crate) struct Group {
    pub(crate) segment: usize,
    pub(crate) starts: Range<usize>,
}

impl Group {
    /// Its strings in groups of up to `len`.
    pub(crate) fn split(&self, len: usize) -> impl Iterator<Item = Self> + use<> {
        let (segment, end) = (self.segment, self.starts.end);
        self.starts
            .clone()
            .step_by(len)
            .map(move |start| Self { segment, starts: start..end.min(start + len) })
    }
}

/// Takes the occurrences of groups, one group after another.
pub(crate) trait Sink {
    /// The strings that start in `starts` occur wherever `set` does. It breaks if the group needs no
    /// more.
    fn add(&mut self, group: &Group, starts: Range<usize>, set: OccurrenceSet) -> ControlFlow<()>;

    /// The next sets are of another group, or of another try. If the group `is_heavy`, each of its
    /// strings has yet to be looked up by itself.
    fn end(&mut self, group: &Group, is_heavy: bool);
}

impl Exact<'_> {
    fn anchor_len(&self, len: usize) -> usize {
        (len / 2).max(self.index.tables.fm.rare_len() + 1).min(len).min(self.kmer_len)
    }

    /// The most strings of `len` letters in a group.
    pub(crate) fn group_len(&self, len: usize) -> usize {
        len + 1 - self.anchor_len(len)
    }

    /// Tells `sink` where the strings of `len` letters in `groups` of `segments` occur. A group is
    /// heavy if its anchor has many rows, or if they stand for more than `most_visits`. It is then
    /// split, as fewer strings have a longer anchor in common.
    pub(crate) fn each_of_groups(
        &mut self,
        segments: &[Query],
        groups: &[Group],
        (len, most_visits): (usize, u64),
        sink: &mut impl Sink,
    ) {
        let (mut group_len, mut groups) = (self.group_len(len), groups.to_vec());
        loop {
            let heavy = self.extend_groups(
                segments,
                &groups,
                (len, len + 1 - group_len, most_visits),
                sink,
            );
            group_len = group_len.div_ceil(3);
            if group_len <= 2 || len + 1 - group_len > self.kmer_len {
                return heavy.iter().for_each(|group| sink.end(group, true));
            }
            groups = heavy.iter().flat_map(|group| group.split(group_len)).collect();
        }
    }

    fn prefetch_owners(&self, starts: &[Start]) {
        if let Some(paths) = self.index.paths() {
            let positions = starts.iter().flat_map(|start| start.positions);
            Owners::prefetch(
                paths,
                positions.map(|&position| position.min(paths.mirror(position))),
            );
        }
    }

    /// Extends each group from an anchor of `anchor_len` letters, and returns the heavy ones.
    fn extend_groups(
        &mut self,
        segments: &[Query],
        groups: &[Group],
        (len, anchor_len, most_visits): (usize, usize, u64),
        sink: &mut impl Sink,
    ) -> Vec<Group> {
        let (both_strands, few) = (self.goal.both_strands, self.index.tuning.anchor_rows);
        let (mut positions, mut heavy) = (Vec::new(), Vec::new());
        for groups in groups.chunks(IN_FLIGHT) {
            let anchors = Vec::from_iter(
                groups.iter().map(|group| (&segments[group.segment], group.starts.end - 1)),
            );
            let starts = self.start_each(&anchors, (anchor_len, few, 0), &mut positions);
            self.prefetch_owners(&starts);
            for (group, start) in groups.iter().zip(starts) {
                let (at, mut visits) = (start.kmer, 0);
                let bounds =
                    Bounds { within: group.starts.start..at + len, needed: at..at + anchor_len };
                start.positions.clone_into(&mut self.positions);
                let extended = self.extend_on_paths(
                    &segments[group.segment],
                    at,
                    bounds,
                    |Extended { span, set, .. }, _| {
                        visits += set.weight(both_strands);
                        match (span.end + 1).checked_sub(len).filter(|&end| span.start < end) {
                            _ if visits > most_visits => ControlFlow::Break(true),
                            Some(end) => {
                                sink.add(group, span.start..end, set).map_break(|()| false)
                            }
                            None => ControlFlow::Continue(()),
                        }
                    },
                );
                sink.end(group, false);
                if extended.break_value().unwrap_or(start.positions.len() < start.rows.len) {
                    heavy.push(group.clone());
                }
            }
        }
        heavy
    }

    /// The same for groups of one string each, none of which is heavy.
    pub(crate) fn each_of_strings(
        &mut self,
        segments: &[Query],
        groups: &[Group],
        len: usize,
        sink: &mut impl Sink,
    ) {
        let mut positions = Vec::new();
        for groups in groups.chunks(IN_FLIGHT) {
            let strings = Vec::from_iter(
                groups.iter().map(|group| (&segments[group.segment], group.starts.start)),
            );
            let starts = self.start_each(
                &strings,
                (len.min(self.kmer_len), FIRST_ROWS, FIRST_ROWS),
                &mut positions,
            );
            self.prefetch_owners(&starts);
            for ((group, (query, at)), start) in groups.iter().zip(strings).zip(starts) {
                self.each_set_from(query, at..at + len, start, 1, |set| {
                    sink.add(group, at..at + 1, set)
                });
                sink.end(group, false);
            }
        }
    }
}
