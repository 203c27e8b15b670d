//! The measure δ of Raskhodnikova, Ron, Rubinfeld and Smith (Navarro, Definition 11): the largest
//! ratio, over all lengths, of the number of distinct substrings to their length.

mod estimate;
mod sketch;

use stringkin_core::SuffixArray;
use stringkin_grammar::Grammar;
use stringkin_grammar::raw::damaged;

use crate::Index;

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
    /// lengths are counted by sketches, to about 1%.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "ACGTACGTACGT")])?;
    /// // Four distinct letters, and no length has more substrings for each of its letters.
    /// assert_eq!(index.delta().value(), 4.0);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// Exact: linear time and about 20 bytes for each letter. Estimated: time linear in the size of
    /// the grammar, and a few megabytes. It is NaN for an index that then fails its
    /// [check](Index::check).
    pub fn delta(&self) -> Delta {
        let grammar = self.grammar();
        let is_exact = grammar.len() + grammar.records().len() as u64 <= EXACT_UP_TO;
        let measure = || match grammar.symbols() {
            Ok(_) if is_exact => exact(grammar),
            Ok(symbols) => estimate::estimate(grammar, symbols, self.tuning.fully_counted_leaves),
            Err(_) => damaged("its tables do not fit its rules"),
        };
        let value = self.guarded(measure).unwrap_or(f64::NAN);
        Delta { value, is_exact }
    }
}

/// In sorted order, each suffix brings the prefixes that are longer than what it shares with the
/// one before it.
fn exact(grammar: &Grammar) -> f64 {
    let (mut text, mut rests, mut letters) = (Vec::<u16>::new(), Vec::new(), Vec::new());
    for record in grammar.records() {
        letters.clear();
        if grammar.extract(record.id(), .., &mut letters).is_err() {
            damaged("its pieces do not spell its records");
        }
        text.extend(letters.iter().map(|&letter| u16::from(letter) + 1).chain([0]));
        rests.extend((0..=letters.len() as u32).rev());
    }
    let sorted = SuffixArray::new(&text).expect("the text is short");
    // Entry k is how many more distinct substrings there are of length k + 1 than of length k.
    let mut growth = vec![0_i32; text.len()];
    for (&suffix, &shared) in sorted.suffixes().iter().zip(sorted.lcp()) {
        let rest = rests[suffix as usize];
        growth[shared.min(rest) as usize] += 1;
        growth[rest as usize] -= 1;
    }
    let ratios = growth.iter().zip(1_u32..).scan(0, |distinct, (&more, len)| {
        *distinct += more;
        Some(f64::from(*distinct) / f64::from(len))
    });
    ratios.fold(0.0, f64::max)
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
            let estimate = estimate(&grammar, grammar.symbols().unwrap(), 1 << 10);
            let exact = exact(&grammar);
            assert!((estimate / exact - 1.0).abs() < 0.03, "case {case}: {estimate} for {exact}");
        }
    }
}
