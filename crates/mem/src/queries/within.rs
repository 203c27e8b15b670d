//! Patterns with errors or IUPAC codes, such as primers, and the products of a pair of those.

use stringkin_approx::{Amplification, Hit, Tolerance};
use stringkin_grammar::{Error, Occurrence};

use crate::searcher::Searcher;

const DEGENERATE: Tolerance = Tolerance::mismatches(0).degenerate(true);

impl Searcher<'_> {
    /// The number of hits that [`Searcher::try_locate_within`] has. Those that genomes share are counted
    /// together, and none is located.
    pub fn try_count_within(&mut self, pattern: &[u8], tolerance: Tolerance) -> Result<u64, Error> {
        self.finder.count(&mut self.search, pattern, tolerance)
    }

    /// Up to `limit` occurrences of `pattern` with the errors of `tolerance`, on the strands searched, in
    /// order. None is lost.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options, Tolerance};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAGAGC")])?;
    /// let hits = index.searcher(Options::new()).try_locate_within(b"GATTACAG", Tolerance::mismatches(1), 10)?;
    /// assert!(hits.iter().map(|hit| (hit.occurrence().start(), hit.errors())).eq([(0, 0), (2, 1)]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also [`Error::TooManyErrors`], unless the pattern has more letters than errors.
    ///
    /// # Complexity
    ///
    /// With few errors, a step in the FM-index for each distinct string that begins like a near copy, and the
    /// letters around each distinct hit. With many, a scan of the stored letters or of the records, of
    /// O(m / 64) time a letter with edits and O(m) without.
    pub fn try_locate_within(
        &mut self,
        pattern: &[u8],
        tolerance: Tolerance,
        limit: usize,
    ) -> Result<Vec<Hit>, Error> {
        self.finder.locate(&mut self.search, pattern, tolerance, limit)
    }

    /// The sites of a forward and a reverse primer, both from 5′ to 3′, and their products of up to `max_len`
    /// bases. Both strands are searched, whatever the options say.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Error, Index, Options, Tolerance};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "TTGATTACACCCCCCAGGCTTGAA")])?;
    /// let primers = [&b"GATTACA"[..], b"CAAGCCT"];
    /// let found = index.searcher(Options::new()).try_amplify(primers, Tolerance::mismatches(0), 100)?;
    /// found.each_product(|product| Ok::<_, Error>(assert_eq!(product.span(), 2..22)))?;
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`Searcher::try_locate_within`].
    pub fn try_amplify(
        &mut self,
        primers: [&[u8]; 2],
        tolerance: Tolerance,
        max_len: u64,
    ) -> Result<Amplification, Error> {
        let this = self.with(self.options.forward_only(false));
        let [forward, reverse] =
            primers.map(|primer| this.try_locate_within(primer, tolerance, usize::MAX));
        Ok(Amplification::new([forward?, reverse?], max_len))
    }

    /// As [`Searcher::try_count`], where an IUPAC code in `pattern` matches each of its bases, and X and I
    /// (inosine) are N. In the collection they still match nothing. In other alphabets than DNA there are no codes.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// assert_eq!(index.searcher(Options::new()).try_count_degenerate(b"GATTAS")?, 2);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn try_count_degenerate(&mut self, pattern: &[u8]) -> Result<u64, Error> {
        if pattern.is_empty() {
            self.try_count(pattern)
        } else {
            self.try_count_within(pattern, DEGENERATE)
        }
    }

    /// As [`Searcher::try_locate`], with codes as in [`Searcher::try_count_degenerate`].
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let found = index.searcher(Options::new()).try_locate_degenerate(b"GNTTRC", usize::MAX)?;
    /// assert!(found.iter().map(|at| (at.record().index(), at.start())).eq([(0, 0)]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn try_locate_degenerate(
        &mut self,
        pattern: &[u8],
        limit: usize,
    ) -> Result<Vec<Occurrence>, Error> {
        if pattern.is_empty() {
            return self.try_locate(pattern, limit);
        }
        Ok(self
            .try_locate_within(pattern, DEGENERATE, limit)?
            .into_iter()
            .map(|hit| hit.occurrence())
            .collect())
    }
}
