//! The letters beside the places of seeds. Queries of one locus ask for the same, so they are kept.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use stringkin_engine::{Flank, Places, Search, Side};

use crate::error::Halt;

/// The most bytes that are kept.
const MOST_KEPT: usize = 64 << 20;
/// The letters that are first read on a side. Most seeds that are chance need no more.
const FIRST_LEN: usize = 128;
/// So many bytes cost as much work as a block of cells.
const BYTES_OF_A_BLOCK: u64 = 4;

/// The flanks of one side and length, and the work that they have taken.
type Read = ((Side, usize), Arc<[Flank]>, u64);

#[derive(Debug, Default)]
pub(crate) struct Windows {
    kept: FxHashMap<Places, Vec<Read>>,
    size: usize,
}

/// The letters to read on a side where `len` were too few and have given `score`, and where the query has
/// `rest` letters. The lengths are few, so that queries share them.
pub(crate) fn longer(len: usize, score: i32, rest: usize) -> usize {
    let enough = (rest + FIRST_LEN / 2).next_multiple_of(FIRST_LEN);
    match score as usize >= len / 2 {
        _ if len >= enough => (len + len / 8 + 1).next_multiple_of(2 * FIRST_LEN),
        true => enough.min(FIRST_LEN.max(16 * len)),
        false => enough.min(2 * len),
    }
}

impl Windows {
    /// Parts `places` by so many letters on one side, and takes the work off `allowance`. That is the same
    /// whether they were kept or not, so no result depends on the queries before.
    pub(crate) fn flanks(
        &mut self,
        search: &mut Search,
        places: &Places,
        wanted: (Side, usize),
        allowance: &mut u64,
    ) -> Result<Arc<[Flank]>, Halt> {
        let known = self.kept.get(places).and_then(|all| all.iter().find(|read| read.0 == wanted));
        let (flanks, work) = match known {
            Some((_, flanks, work)) => (Arc::clone(flanks), *work),
            None => {
                let bytes = allowance.saturating_mul(BYTES_OF_A_BLOCK);
                let mut rest = bytes;
                let flanks: Arc<[_]> =
                    search.flanks(places, wanted, &mut rest)?.ok_or(Halt::Spent)?.into();
                let size: usize =
                    flanks.iter().map(|own| own.letters.len() + own.places.size()).sum();
                if self.size + size > MOST_KEPT {
                    *self = Self::default();
                }
                self.size += size + places.size();
                let work = (bytes - rest) / BYTES_OF_A_BLOCK;
                self.kept.entry(places.clone()).or_default().push((
                    wanted,
                    Arc::clone(&flanks),
                    work,
                ));
                (flanks, work)
            }
        };
        *allowance = allowance.checked_sub(work).filter(|&rest| rest > 0).ok_or(Halt::Spent)?;
        Ok(flanks)
    }
}
