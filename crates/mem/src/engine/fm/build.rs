//! Builds the FM-index from the suffixes as the sort hands them over, so that they are never all in
//! memory.

use stringkin_core::internal::{Ints, Progress};
use stringkin_grammar::Grammar;

use super::bytes::Bytes;
use super::sort::Sorter;
use super::{Fm, Letters, Rows, bases, samples, sums};
use crate::Tuning;
use crate::engine::text::Text;

/// The transform in the making.
enum Writer {
    Bases(bases::Writer),
    Bytes(Vec<u8>),
}

impl Writer {
    /// Takes the next rows, whose letters are the lowest bits of `words`.
    #[inline(always)]
    fn extend(&mut self, words: &[u64]) {
        match self {
            Self::Bases(writer) => writer.extend(words),
            Self::Bytes(all) => all.extend(words.iter().map(|&word| word as u8)),
        }
    }
}

impl Fm {
    /// The result is the same for any number of `threads`.
    pub(crate) fn new(
        grammar: &Grammar,
        tuning: &Tuning,
        threads: usize,
        progress: Progress,
    ) -> Self {
        let text = Text::new(grammar);
        let shift = tuning.sample_shift(&text);
        Self::build(
            grammar,
            tuning,
            threads,
            (shift, tuning.markers(grammar)),
            tuning.sum_shift,
            progress,
        )
    }

    /// Whether this is the FM-index of `grammar`.
    pub(crate) fn fits(&self, grammar: &Grammar, tuning: &Tuning) -> bool {
        self.sections()
            == Self::build(
                grammar,
                tuning,
                1,
                self.samples.shape(),
                self.sums.shift,
                &mut |_, _, _| {},
            )
            .sections()
    }

    fn build(
        grammar: &Grammar,
        tuning: &Tuning,
        threads: usize,
        shape: (u32, u64),
        sum_shift: u32,
        progress: Progress,
    ) -> Self {
        let text = &Text::new(grammar);
        let (pieces, is_dna) = (text.piece_count(), text.store.is_dna());
        let rows = pieces + text.len();
        let mut report = |done: usize| progress("sorting the suffixes", done as u64, rows as u64);
        report(0);
        let (filler, mut letters) = match is_dna {
            true => (bases::Writer::FILLER, Writer::Bases(bases::Writer::new(rows))),
            false => {
                (Bytes::filler(text.store.as_bytes()), Writer::Bytes(Vec::with_capacity(rows)))
            }
        };
        let sorter = Sorter::new(text, filler, tuning, threads);
        let marked = if is_dna { sorter.starting_with(samples::markers(shape.1)) } else { 0..0 };
        let marked = Rows::between(pieces + marked.start, pieces + marked.end);
        let mut samples = samples::Writer::new(rows, marked, shape);
        let mut sums = sums::Writer::new(grammar, sum_shift);
        let (mut start_rows, mut start_pieces, mut done) = (Vec::new(), Vec::new(), pieces);

        text.each_piece().for_each(|piece| letters.extend(&[sorter.letter(piece.end - 1).into()]));
        let format = sorter.format();
        sorter.sort(|places| {
            tuning.instructions.run(
                #[inline(always)]
                || {
                    let rows = Rows { start: done, len: places.len() };
                    let position = |row: usize| format.position(places[row - rows.start]);
                    letters.extend(places);
                    samples.add(rows, position);
                    sums.add(rows, position);
                    for row in
                        rows.range().filter(|&row| format.starts_piece(places[row - rows.start]))
                    {
                        start_rows.push(row as u64);
                        start_pieces.push(text.piece_index(position(row)) as u64);
                    }
                    done = rows.end();
                },
            );
            report(done);
        });
        drop(sorter);
        let [start_rows, start_pieces] =
            [start_rows, start_pieces].map(|all| Ints::pack(all.into_iter()));
        Self {
            letters: match letters {
                Writer::Bases(writer) => Letters::Bases(writer.finish(&start_rows)),
                Writer::Bytes(all) => Letters::Bytes(Bytes::new(&all, filler, &start_rows)),
            },
            instructions: tuning.instructions,
            rows,
            start_rows,
            start_pieces,
            samples: samples.finish(),
            sums: sums.finish(),
            jumps: Default::default(),
        }
    }
}
