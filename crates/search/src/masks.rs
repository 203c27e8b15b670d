//! Queries whose letters of low complexity match nothing.

use stringkin_classify::{low_complexity, unmasked_stretch};
use stringkin_core::internal::reserve;
use stringkin_mem::Searcher;
use stringkin_seqio::{InFile, Result};

use crate::checks::expect_dna;
use crate::runner::Search;

impl Search<'_> {
    /// Refuses [`Search::dust`] where it has no meaning.
    pub(crate) fn check_dust(self) -> Result<()> {
        if self.dust {
            expect_dna(self.index.grammar(), "masked by DUST").in_file(self.name)?;
        }
        Ok(())
    }

    /// [`Searcher::try_covered_up_to`] under [`Search::dust`]. Most reads are decided by a stretch that is quickly
    /// seen to have no masked letter, and only the others are masked.
    pub(crate) fn covered_up_to(
        self,
        searcher: &mut Searcher,
        reads: &[&[u8]],
        enough: &[usize],
    ) -> Result<Vec<usize>> {
        if !self.dust {
            return Ok(searcher.try_covered_up_to(reads, enough)?);
        }
        let parts = Vec::from_iter(reads.iter().zip(enough).map(|(read, &enough)| {
            Some(&read[unmasked_stretch(read)])
                .filter(|part| part.len() >= enough)
                .unwrap_or_default()
        }));
        let mut covered = searcher.try_covered_up_to(&parts, enough)?;
        let is_open = |&i: &usize| covered[i] < enough[i] && parts[i].len() < reads[i].len();
        let open = Vec::from_iter((0..reads.len()).filter(is_open));
        let (reads, enough): (Vec<_>, Vec<_>) = open.iter().map(|&i| (reads[i], enough[i])).unzip();
        let again = self.masked(&reads, |reads| Ok(searcher.try_covered_up_to(reads, &enough)?))?;
        open.into_iter().zip(again).for_each(|(i, letters)| covered[i] = letters);
        Ok(covered)
    }

    /// Calls `search` with `queries`, which under [`Search::dust`] have N for each masked letter.
    pub(crate) fn masked<T>(
        self,
        queries: &[&[u8]],
        search: impl FnOnce(&[&[u8]]) -> Result<T>,
    ) -> Result<T> {
        let (mut letters, mut changed) = (Vec::new(), Vec::new());
        for (i, query) in queries.iter().enumerate().take_while(|_| self.dust) {
            self.reading.check_stop()?;
            let (stretches, start) = (low_complexity(query), letters.len());
            if !stretches.is_empty() {
                reserve(&mut letters, query.len())?;
                letters.extend_from_slice(query);
                stretches.into_iter().for_each(|stretch| letters[start..][stretch].fill(b'N'));
                changed.push((i, start..letters.len()));
            }
        }
        let mut queries = std::borrow::Cow::from(queries);
        changed.into_iter().for_each(|(i, own)| queries.to_mut()[i] = &letters[own]);
        search(&queries)
    }
}
