//! Builds the FM-index from the suffixes as the sort hands them over, so that they are never all in
//! memory.

use stringkin_core::dispatch;
use stringkin_core::index_file::Progress;
use stringkin_core::internal::{Ints, with_capacity};
use stringkin_sections::{Damage, Error};

use crate::bytes::Bytes;
use crate::index::{Fm, Letters};
use crate::rows::Rows;
use crate::settings::Settings;
use crate::sort::Sorter;
use crate::text::Text;
use crate::{bases, samples};

/// The BWT in the making.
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
    /// Indexes `text`, with the same result for any number of `threads`. `sorted` gets the positions of
    /// all rows but the empty suffixes, in order and some at a time.
    ///
    /// # Errors
    ///
    /// If memory is refused, and those of `progress`.
    pub fn new(
        text: &Text,
        settings: &Settings,
        threads: usize,
        progress: Progress,
        sorted: &mut dyn FnMut(&[usize]),
    ) -> Result<Self, Error> {
        let (pieces, is_dna) = (text.piece_count(), text.store.is_dna());
        let rows = pieces + text.len();
        let sparsest = (text.len() / settings.fewest_samples).max(1).ilog2();
        let shape = (settings.sample_shifts[usize::from(!is_dna)].min(sparsest), settings.prefixes);
        let mut report = |done: usize| progress("sorting the suffixes", done as u64, rows as u64);
        report(0)?;
        let (filler, mut letters) = match is_dna {
            true => (bases::Writer::FILLER, Writer::Bases(bases::Writer::new(rows)?)),
            false => (Bytes::filler(text.store.as_bytes()), Writer::Bytes(with_capacity(rows)?)),
        };
        let sorter = Sorter::new(text, filler, settings, threads)?;
        let prefixed = if is_dna { sorter.starting_with(samples::prefixes(shape.1)) } else { 0..0 };
        let prefixed = Rows::between(pieces + prefixed.start, pieces + prefixed.end);
        let mut samples = samples::Writer::new(rows, prefixed, shape)?;
        let mut positions = Vec::new();
        let (mut start_rows, mut start_pieces, mut done) = (Vec::new(), Vec::new(), pieces);

        text.each_piece().for_each(|piece| letters.extend(&[sorter.letter(piece.end - 1).into()]));
        let format = sorter.format();
        sorter.sort(|places| {
            dispatch!(settings.instructions, {
                let rows = Rows { start: done, len: places.len() };
                let position = |row: usize| format.position(places[row - rows.start]);
                letters.extend(places);
                samples.add(rows, position);
                positions.clear();
                positions.extend(rows.range().map(position));
                for row in rows.range().filter(|&row| format.starts_piece(places[row - rows.start]))
                {
                    start_rows.push(row as u64);
                    start_pieces.push(text.piece_index(position(row)) as u64);
                }
                done = rows.end();
            });
            sorted(&positions);
            report(done)
        })?;
        drop(sorter);
        let [start_rows, start_pieces] =
            [start_rows, start_pieces].map(|all| Ints::pack(all.into_iter()));
        Ok(Self {
            letters: match letters {
                Writer::Bases(writer) => Letters::Bases(writer.finish(&start_rows)?),
                Writer::Bytes(all) => Letters::Bytes(Bytes::new(&all, filler, &start_rows)),
            },
            instructions: settings.instructions,
            rows,
            start_rows,
            start_pieces,
            samples: samples.finish(text.len()),
            lookup: Default::default(),
            damage: Damage::default(),
        })
    }
}
