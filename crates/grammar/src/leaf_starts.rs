//! From a leaf to its place in the store, and back.

use stringkin_core::internal::Ints;
use stringkin_paths::Layout;

use crate::Error;
use crate::stored::Stored;
use crate::tables::{Tables, offsets};

/// [`LeafStarts::samples`] has an entry for every this many letters of the store.
pub(crate) const SAMPLE: usize = 64;

/// Where the leaves lie in the store. One sequential pass gives this, so no file holds it.
#[derive(Clone, Debug)]
pub(crate) struct LeafStarts {
    /// The start of each leaf, then the store's length.
    pub(crate) starts: Ints,
    /// The last leaf that starts at or before each sampled position of the store.
    pub(crate) samples: Ints,
}

impl LeafStarts {
    pub(crate) fn new(
        stored: &Stored,
        layout: Option<&Layout>,
        tables: &Tables,
    ) -> Result<Self, Error> {
        let len = stored.store.len();
        let starts = match layout {
            None => offsets(&stored.leaf_lens, len)?,
            Some(layout) => first_occurrences(stored, layout, tables)
                .ok_or_else(|| Error::Damaged("its leaves do not lie in its pieces".into()))?,
        };
        let mut lasts = vec![0u32; len.div_ceil(SAMPLE) + 1];
        for (leaf, start) in (0..).zip(starts.iter()).take(starts.len() - 1) {
            lasts[(start as usize).div_ceil(SAMPLE)] = leaf;
        }
        let samples = lasts[..len.div_ceil(SAMPLE)].iter().scan(0, |leaf, &last| {
            *leaf = last.max(*leaf);
            Some(u64::from(*leaf))
        });
        let samples = Ints::pack_up_to(len.div_ceil(SAMPLE), starts.len() as u64, samples);
        Ok(Self { starts, samples })
    }
}

/// Where the pieces of format 2 hold the first occurrence of each leaf, then the store's length. Both
/// are in the collection's order.
fn first_occurrences(stored: &Stored, layout: &Layout, tables: &Tables) -> Option<Ints> {
    let leaves = stored.leaf_lens.len();
    let mut starts: Vec<u64> = Vec::with_capacity(leaves + 1);
    for piece in layout.pieces() {
        let ((record, offset), range) = (piece.origin, piece.range);
        let origin = stored.catalogue.record_starts.get(record as usize) + offset;
        while starts.len() < leaves {
            let offset = (tables.firsts.get(starts.len()) >> 1).checked_sub(origin)?;
            if offset + stored.leaf_lens.get(starts.len()).max(1) > range.len() as u64 {
                break;
            }
            starts.push(range.start as u64 + offset);
        }
    }
    let len = stored.store.len() as u64;
    starts.push(len);
    (starts.len() == leaves + 1 && starts[0] == 0 && starts.is_sorted())
        .then(|| Ints::pack_up_to(starts.len(), len, starts.into_iter()))
}
