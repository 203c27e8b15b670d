//! Typed rows, and what a sink can rely on.

use stringkin_search::rows::{Count, Cover, Gap, GenomeSum, Match, MatchingStatistic, Overlap};
use stringkin_search::{Grouping, Index, Options, Queries, Ranking, Report, Search, Strand};
use stringkin_seqio::rows::{Collect, Layout, Part, Query, Sink, Takes, Tsv};
use stringkin_seqio::{Alphabet, ErrorKind, ReadOptions, Record, Result, refuse};

fn index() -> Index {
    Index::from_records(Alphabet::Dna, [("a", "TTGACCGATTACAGG"), ("b", "TTACAGGCATCG")]).unwrap()
}

fn one(letters: &str) -> Queries {
    Queries::records([Record::new("q", letters)])
}

#[test]
fn a_match_has_its_optional_fields_only_if_they_are_asked_for() {
    let (index, options) = (index(), Options::new().min_len(7).group_by(Grouping::Record));
    let found = |search: Search| {
        let mut rows = Collect::new(|row: &Match| {
            let place = (row.start..row.end, row.target.to_vec(), row.target_start, row.strand);
            (place, row.count, row.genome.map(<[u8]>::to_vec), row.genome_count)
        });
        search.matches(one("NCGATGCCTN"), Report::new(), &mut rows).unwrap();
        rows.into_vec()
    };
    let place = (1..9, b"b".to_vec(), 4, Strand::Reverse);
    assert_eq!(found(Search::new(&index, options)), [(place.clone(), None, None, None)]);
    let all = Search::new(&index, options.count(true)).with_genome(true).with_genome_count(true);
    assert_eq!(found(all), [(place, Some(1), Some(b"b".to_vec()), Some(1))]);
}

#[test]
fn a_position_without_a_match_has_no_place() {
    let mut rows = Collect::new(|row: &MatchingStatistic| (row.length, row.target_start.is_some()));
    Search::new(&index(), Options::new()).matching_statistics(one("NGA"), &mut rows).unwrap();
    assert_eq!(rows.into_vec(), [(0, false), (2, true), (1, true)]);
}

#[test]
fn gaps_sums_and_overlaps_come_as_values() {
    let index = index();
    let options = Options::new().min_len(7).forward_only(true).group_by(Grouping::Record);
    let (search, query) = (Search::new(&index, options), || one("NNGATTACAGGN"));
    let mut gaps = Collect::new(|row: &Gap| row.start..row.end);
    search.gaps(query(), 1, &mut gaps).unwrap();
    assert_eq!(gaps.into_vec(), [0..2, 11..12]);
    let mut sums =
        Collect::new(|row: &GenomeSum| (row.genome[0], row.queries, row.covered, row.length));
    search.which_in_sum(query(), Ranking::new(), &mut sums).unwrap();
    assert_eq!(sums.into_vec(), [(b'a', 1, 9, 12), (b'b', 1, 7, 12)]);
    let mut overlaps = Collect::new(|row: &Overlap| (row.from[0], row.to[0], row.length));
    search.overlaps(&mut overlaps).unwrap();
    assert_eq!(overlaps.into_vec(), [(b'a', b'b', 7)]);
}

#[test]
fn both_of_a_pair_of_sinks_get_each_row() {
    let mut out = Vec::new();
    let mut both = (Tsv::new(&mut out).header(true), Collect::new(|row: &Count| row.count));
    let index = index();
    Search::new(&index, Options::new())
        .with_filename(true)
        .counts(one("TTACAGG"), &mut both)
        .unwrap();
    let counts = { both }.1;
    assert_eq!((&out[..], counts.into_vec()), (&b"pattern\tcount\tfile\nq\t2\t*\n"[..], vec![2]));
}

/// Notes the calls that it gets, and fails once it has more than `limit` of them.
#[derive(Clone, Default)]
struct Diary {
    calls: Vec<(char, u64)>,
    limit: usize,
}

impl Sink for Diary {
    type Part = Self;

    fn begin(&mut self, layout: Layout) -> Result<Self> {
        self.calls.push(('{', layout.columns().count() as u64));
        Ok(Self::default())
    }

    fn take(&mut self, part: &mut Self) -> Result<()> {
        self.calls.extend(&part.calls);
        if self.calls.len() > self.limit {
            refuse!(TooLong, _, "full");
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        self.calls.push(('}', 0));
        Ok(())
    }
}

impl Part for Diary {
    fn size(&self) -> usize {
        size_of_val(&self.calls[..])
    }

    fn clear(&mut self) {
        self.calls.clear();
    }

    fn begin_query(&mut self, query: &Query) {
        self.calls.push(('(', query.number));
    }

    fn end_query(&mut self, query: &Query) {
        self.calls.push((')', query.number));
    }
}

impl Takes<Cover<'_>> for Diary {
    fn push(&mut self, row: &Cover) {
        self.calls.push(('-', row.length as u64));
    }
}

const QUERIES: u64 = 60_000;

fn diary(limit: usize) -> (Vec<(char, u64)>, Result<()>) {
    let (index, mut diary) = (index(), Diary { limit, ..Diary::default() });
    let queries =
        Queries::records((0..QUERIES).map(|i| Record::new("q", "A".repeat(i as usize % 7))));
    let search = Search::new(&index, Options::new()).read_options(ReadOptions::new().threads(3));
    let done = search.cover(queries, &mut diary);
    (diary.calls, done)
}

#[test]
fn a_sink_sees_every_query_in_order_from_many_threads() {
    let queries = (0..QUERIES).flat_map(|i| [('(', i), ('-', i % 7), (')', i)]);
    let (calls, done) = diary(usize::MAX);
    done.unwrap();
    assert!(calls.into_iter().eq([('{', 3)].into_iter().chain(queries).chain([('}', 0)])));
}

#[test]
fn the_error_of_a_sink_ends_the_search_unfinished() {
    let (calls, done) = diary(10);
    let error = done.unwrap_err();
    assert_eq!((error.kind(), error.file()), (ErrorKind::TooLong, None));
    assert!(calls.len() < QUERIES as usize && !calls.contains(&('}', 0)));
}
