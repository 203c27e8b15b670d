//! A hash table from the minimizers and the junctions of the leaves to their places in the store.

use stringkin_core::Packed;
use stringkin_core::internal::{Ints, IntsMut};

use crate::Error;
use crate::parse::{Gram, MIN_KMER_LEN, MINIMIZER_LEN, OVERLAP, add_minimizers};
use crate::symbols::Symbols;
use stringkin_sections::{Section, Sections};

const TAGS: [[u8; 4]; 2] = [*b"sbkt", *b"sloc"];
/// The mean number of places in a slot.
const LOAD: usize = 3;

/// It lists the [minimizer](crate::parse::minimizer_of) of each k-mer that lies inside a leaf, and the
/// middle of both junctions of each leaf.
#[derive(Debug)]
pub(crate) struct Minimizers {
    /// Where the places of each slot start, then their end.
    starts: Ints,
    places: Ints,
}

#[inline(always)]
fn slot(text: &Packed<&[u8]>, at: usize, slots: usize) -> usize {
    ((u128::from(Gram::canonical_hash(text, at, MINIMIZER_LEN)) * slots as u128) >> 64) as usize
}

impl Minimizers {
    pub(crate) fn new(symbols: &Symbols, kmer_len: usize) -> Self {
        let (store, inset) = (&symbols.store().view(), (OVERLAP - MINIMIZER_LEN) / 2);
        let (mut all, mut own, mut hashes) = (Vec::new(), Vec::new(), Vec::new());
        for leaf in symbols.ids().take(symbols.leaf_count()).map(|id| symbols.leaf(id)) {
            add_minimizers(store, (leaf.clone(), kmer_len), &mut hashes, &mut own);
            let junctions = (leaf.len() >= MIN_KMER_LEN)
                .then(|| [leaf.start + inset, leaf.end - inset - MINIMIZER_LEN]);
            for junction in junctions.into_iter().flatten() {
                if let Err(index) = own.binary_search(&junction) {
                    own.insert(index, junction);
                }
            }
            all.append(&mut own);
        }
        let slots = all.len() / LOAD + 1;
        let mut next = vec![0; slots + 1];
        all.iter().for_each(|&at| next[slot(store, at, slots) + 1] += 1);
        (0..slots).for_each(|slot| next[slot + 1] += next[slot]);
        let starts = Ints::pack(next.iter().map(|&start| start as u64));
        let mut places = IntsMut::zeros(all.len(), store.len() as u64);
        for at in all {
            let next = &mut next[slot(store, at, slots)];
            places.set(std::mem::replace(next, *next + 1), at as u64);
        }
        Self { starts, places: places.freeze() }
    }

    pub(crate) fn sections(&self) -> [Section; 2] {
        [
            Section::optional(TAGS[0], self.starts.bytes()),
            Section::optional(TAGS[1], self.places.bytes()),
        ]
    }

    pub(crate) fn read(sections: &mut Sections) -> Result<Self, Error> {
        let (starts, places) = (sections.ints(TAGS[0])?, sections.ints(TAGS[1])?);
        let fits = starts.len() > 1 && starts.are_offsets_up_to(places.len() as u64);
        Error::unless(fits, "its minimizers have the wrong size")?;
        Ok(Self { starts, places })
    }

    /// Calls `each` with every listed place of the store at which the `len` letters at `at` of `text`
    /// lie, and with whether it has their reverse complement. They are a minimizer or a junction.
    #[inline]
    pub(crate) fn each(
        &self,
        store: &Packed<&[u8]>,
        (text, at, len): (&Packed<&[u8]>, usize, usize),
        mut each: impl FnMut(usize, bool),
    ) {
        let (inset, wanted) = ((len - MINIMIZER_LEN) / 2, Gram::at(text, at, len));
        for index in self.starts.range(slot(text, at + inset, self.starts.len() - 1)) {
            let start = self.places.at(index).checked_sub(inset);
            let Some(start) = start.filter(|start| start + len <= store.len()) else { continue };
            if Gram::at(store, start, len) == wanted {
                each(start, false);
            }
            if store.is_dna() && Gram::mirrored(store, start, len) == wanted {
                each(start, true);
            }
        }
    }
}
