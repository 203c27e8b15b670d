//! The leaves and rules as the arrays that a file holds.

use bytes::Bytes;
use stringkin_core::Packed;
use stringkin_core::internal::Ints;
use stringkin_paths::{Layout, Letters};
use stringkin_sections::{Section, Sections};

use crate::Error;
use crate::catalogue::Catalogue;

pub(crate) const LETTERS: [u8; 4] = *b"LEAF";
pub(crate) const ARRAYS: [[u8; 4]; 5] = [*b"LLEN", *b"RLEN", *b"KIDS", *b"REPS", *b"ROOT"];

#[derive(Clone, Debug)]
pub(crate) struct Stored {
    pub(crate) catalogue: Catalogue,
    /// The distinct leaves back to back, or the pieces of a layout.
    pub(crate) store: Packed<Bytes>,
    pub(crate) leaf_lens: Ints,
    /// The number of children of each rule: 1 for a run-length rule.
    pub(crate) rule_sizes: Ints,
    pub(crate) children: Ints,
    /// The count of each run-length rule.
    pub(crate) repeats: Ints,
    /// The symbol of each segment.
    pub(crate) roots: Ints,
}

/// How large a grammar is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub(crate) leaves: u64,
    pub(crate) leaf_letters: u64,
    pub(crate) rules: u64,
    pub(crate) total: u64,
    pub(crate) height: u64,
}

/// The same letters, which are in memory.
pub(crate) fn in_memory(letters: &Letters) -> Packed<Bytes> {
    letters.packed().expect("they have been built or loaded")
}

impl Stored {
    /// The records of `catalogue`, without a letter or a symbol.
    pub(crate) fn blank(catalogue: Catalogue) -> Self {
        let store = in_memory(&Packed::new(catalogue.is_dna()).into());
        let [leaf_lens, rule_sizes, children, repeats, roots] =
            ARRAYS.map(|_| Ints::pack(std::iter::empty()));
        Self { catalogue, store, leaf_lens, rule_sizes, children, repeats, roots }
    }

    pub(crate) fn is_dna(&self) -> bool {
        self.catalogue.is_dna()
    }

    /// The collection's length.
    pub(crate) fn len(&self) -> u64 {
        self.catalogue.len()
    }

    /// Its height is left at 0.
    pub(crate) fn size(&self) -> Size {
        let Self { leaf_lens, rule_sizes, children, repeats, roots, .. } = self;
        let leaf_letters = leaf_lens.iter().fold(0, u64::saturating_add);
        let total =
            leaf_letters.saturating_add((children.len() + repeats.len() + roots.len()) as u64);
        let (leaves, rules) = (leaf_lens.len() as u64, rule_sizes.len() as u64);
        Size { leaves, leaf_letters, rules, total, height: 0 }
    }

    /// A hash of its [sections](Stored::sections).
    pub(crate) fn content_hash(&self, layout: Option<&Layout>) -> u64 {
        let mut hasher = xxhash_rust::xxh3::Xxh3::new();
        self.sections(layout).iter().for_each(|section| hasher.update(section.payload()));
        hasher.digest()
    }

    /// The sections that fix the records' content, without their names.
    pub(crate) fn sections(&self, layout: Option<&Layout>) -> Vec<Section> {
        let Self { catalogue, store, leaf_lens, rule_sizes, children, repeats, roots } = self;
        let mut sections =
            vec![catalogue.first_section(store.len()), Section::required(LETTERS, store.buffer())];
        let arrays = ARRAYS.into_iter().zip([leaf_lens, rule_sizes, children, repeats, roots]);
        sections.extend(arrays.map(|(tag, ints)| Section::required(tag, ints.bytes())));
        sections.extend(catalogue.shape_sections());
        sections.extend(layout.into_iter().flat_map(Layout::sections));
        sections
    }

    /// Adds the arrays of a file to its `catalogue` and its `letters`.
    pub(crate) fn read(
        sections: &mut Sections,
        catalogue: Catalogue,
        letters: &Letters,
    ) -> Result<Self, Error> {
        let [leaf_lens, rule_sizes, children, repeats, roots] =
            ARRAYS.map(|tag| sections.ints(tag));
        Ok(Self {
            catalogue,
            store: in_memory(letters),
            leaf_lens: leaf_lens?,
            rule_sizes: rule_sizes?,
            children: children?,
            repeats: repeats?,
            roots: roots?,
        })
    }
}
