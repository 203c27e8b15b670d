//! The measure δ of Raskhodnikova, Ron, Rubinfeld and Smith (Navarro, Definition 11): the largest
//! ratio, over all lengths, of the number of distinct substrings to their length.

mod estimate;
mod sketch;

use std::ops::ControlFlow;

use stringkin_core::SuffixArray;
use stringkin_core::index_file::Progress;
use stringkin_core::internal::{with_capacity, zeros};
use stringkin_grammar::{Error, Grammar};

use crate::errors::{ok, stoppable};
use crate::index::{Index, go_on};

/// The most letters, with one more for each record, for which δ is computed exactly.
const EXACT_UP_TO: u64 = 1 << 22;

/// How repetitive a collection is. No grammar or Lempel-Ziv parse of it is smaller than about δ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Delta {
    value: f64,
    is_exact: bool,
}

impl Delta {
    /// The measure, or its estimate.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// Whether the value is exact.
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }
}

impl Index {
    /// The measure δ of the records as they are extracted: on the forward strand, with each letter,
    /// N too, as itself. No substring crosses from one record into the next.
    ///
    /// It is exact up to about four million letters. Beyond, the distinct substrings of a choice of
    /// lengths are counted by sketches, to about 1%. `progress` is as for [`Index::try_new`], and so
    /// are the errors.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// use stringkin_mem::{Alphabet, Index};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "ACGTACGTACGT")])?;
    /// // Four distinct letters, and no length has more substrings for each of its letters.
    /// assert_eq!(index.try_delta(|_, _, _| ControlFlow::Continue(()))?.value(), 4.0);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// Exact: linear time and about 20 bytes for each letter. Estimated: time linear in the size of
    /// the grammar, and a few megabytes.
    pub fn try_delta(
        &self,
        progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Delta, Error> {
        self.check()?;
        let (grammar, is_exact, progress) =
            (self.grammar(), self.is_small(), &mut stoppable(progress));
        let symbols = grammar.symbols()?;
        let value = match is_exact {
            true => exact(grammar, progress)?,
            false => {
                estimate::estimate(grammar, symbols, self.tuning.fully_counted_leaves, progress)?
            }
        };
        Ok(Delta { value, is_exact })
    }

    /// As [`Index::try_delta`]. The value is NaN for an index that then fails its [check](Index::check).
    pub fn delta(&self) -> Delta {
        ok(self.try_delta(go_on)).unwrap_or(Delta { value: f64::NAN, is_exact: self.is_small() })
    }

    fn is_small(&self) -> bool {
        self.grammar().len() + self.grammar().records().len() as u64 <= EXACT_UP_TO
    }
}

/// In sorted order, each suffix brings the prefixes that are longer than what it shares with the
/// one before it.
fn exact(grammar: &Grammar, progress: Progress) -> Result<f64, Error> {
    progress(estimate::STAGE, 0, grammar.len())?;
    let len = grammar.len() as usize + grammar.records().len();
    let (mut text, mut rests, mut letters) =
        (with_capacity::<u16>(len)?, with_capacity(len)?, Vec::new());
    for record in grammar.records() {
        letters.clear();
        grammar.extract(record.id(), .., &mut letters)?;
        text.extend(letters.iter().map(|&letter| u16::from(letter) + 1).chain([0]));
        rests.extend((0..=letters.len() as u32).rev());
    }
    let sorted = SuffixArray::new(&text).expect("the text is short");
    // Entry k is how many more distinct substrings there are of length k + 1 than of length k.
    let mut growth = zeros::<i32>(text.len())?;
    for (&suffix, &shared) in sorted.suffixes().iter().zip(sorted.lcp()) {
        let rest = rests[suffix as usize];
        growth[shared.min(rest) as usize] += 1;
        growth[rest as usize] -= 1;
    }
    let ratios = growth.iter().zip(1_u32..).scan(0, |distinct, (&more, len)| {
        *distinct += more;
        Some(f64::from(*distinct) / f64::from(len))
    });
    Ok(ratios.fold(0.0, f64::max))
}

#[cfg(test)]
mod tests {
    use stringkin_grammar::{Alphabet, Builder};
    use stringkin_testkit::mem::{Mode, related_records};
    use stringkin_testkit::words::{Random, fibonacci, periodic, thue_morse};

    use super::{estimate::estimate, exact};

    #[test]
    fn the_estimate_is_within_three_percent_of_the_exact_value() {
        let random = &mut Random::new(5);
        // Random words over two long blocks have their largest ratio at a length of hundreds.
        let blocks = [b"A".repeat(20), [b"A".repeat(19), b"C".to_vec()].concat()];
        let of_blocks = (0..20_000).flat_map(|_| blocks[random.below(2)].clone()).collect();
        let collections = [
            (Alphabet::Dna, vec![of_blocks]),
            (Alphabet::Dna, vec![random.word(b"ACGT", 200_000)]),
            (Alphabet::Dna, vec![random.word(b"ACGTACGTACGTN", 50_000)]),
            (Alphabet::Dna, vec![b"N".repeat(50), Vec::new()]),
            (Alphabet::Dna, related_records(random, Mode::Dna, 40, 10_000)),
            (Alphabet::Dna, vec![periodic(&random.word(b"ACGT", 700), 50_000)]),
            (Alphabet::Dna, vec![fibonacci(b'A', b'C', 50_000)]),
            (Alphabet::Protein, related_records(random, Mode::Protein, 40, 5000)),
            (Alphabet::Text, vec![random.word(b"01", 300_000)]),
            (Alphabet::Text, vec![thue_morse(b'a', b'b', 50_000)]),
        ];
        for (case, (alphabet, records)) in collections.into_iter().enumerate() {
            let mut builder = Builder::new(alphabet);
            records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
            let grammar = builder.finish().unwrap();
            let progress = &mut |_, _, _| Ok(());
            let estimate =
                estimate(&grammar, grammar.symbols().unwrap(), 1 << 10, progress).unwrap();
            let exact = exact(&grammar, progress).unwrap();
            assert!((estimate / exact - 1.0).abs() < 0.03, "case {case}: {estimate} for {exact}");
        }
    }
}
