//! The grammar in few bytes, to be decoded as a whole: all of a compact file, and the rules beside a
//! [store of pieces](crate::store), which no search needs.
//!
//! The [rules] and the [letters] of the leaves each become a few streams of small numbers, and those are
//! [packed](crate::entropy). `docs/format.md` specifies them.

mod letters;
mod lists;
mod rules;

use bytes::Bytes;
use stringkin_core::Packed;
use stringkin_core::index_file::Progress;
use stringkin_core::internal::{Ints, in_order, strands};
use stringkin_paths::Layout;
use stringkin_sections::{Section, Sections};

use crate::Error;
use crate::catalogue::Catalogue;
use crate::entropy::{pack, unpack};
use crate::stored::{Size, Stored, in_memory};
use crate::symbols::Symbols;
use crate::tables::{Tables, offsets};

const DIMENSIONS: [u8; 4] = *b"CDIM";
const RULES: [[u8; 4]; 5] = [*b"CTOK", *b"CREP", *b"CFAR", *b"CRNK", *b"CLEN"];
const LETTERS: [[u8; 4]; 4] = [*b"CNEW", *b"CCOP", *b"CSHF", *b"CLIT"];

/// The packed streams.
#[derive(Clone, Debug)]
pub(crate) struct Coded {
    pub(crate) size: Size,
    pub(crate) digest: u64,
    rules: Vec<Bytes>,
    /// Empty if pieces spell the leaves.
    letters: Vec<Bytes>,
}

/// Each stream comes with the number of bytes that predict its next one.
fn pack_each<const N: usize>(streams: [Vec<u8>; N], orders: [u8; N], threads: usize) -> Vec<Bytes> {
    let (is_large, mut all) = (streams.iter().any(|stream| stream.len() > 1 << 16), Vec::new());
    // A short stream would not teach so many contexts enough.
    let pack = |(stream, order): (Vec<u8>, u8)| {
        pack(&stream, order.min(1 + u8::from(stream.len() > 1 << 20)))
    };
    in_order(if is_large { threads } else { 1 }, streams.into_iter().zip(orders), pack, |one| {
        all.push(one)
    });
    all
}

fn unpack_each<const N: usize>(streams: &[Bytes]) -> Result<[Vec<u8>; N], Error> {
    let mut all = std::array::from_fn(|_| Vec::new());
    for (plain, stream) in all.iter_mut().zip(streams) {
        *plain = unpack(stream)?;
    }
    Ok(all)
}

impl Coded {
    /// The leaves of `symbols` lie back to back.
    pub(crate) fn new(
        symbols: &Symbols,
        digest: u64,
        with_letters: bool,
        threads: usize,
        progress: Progress,
    ) -> Result<Self, Error> {
        let (rules, debuts) = rules::encode(symbols, progress)?;
        progress("coding the rules", symbols.stored.len(), symbols.stored.len())?;
        let letters = match with_letters {
            true => pack_each(
                letters::encode(symbols, &debuts, progress)?,
                [0, 0, 0, if symbols.stored.is_dna() { 0 } else { 2 }],
                threads,
            ),
            false => Vec::new(),
        };
        Ok(Self {
            size: symbols.size(),
            digest,
            rules: pack_each(rules, [2, 0, 0, 0, 0], threads),
            letters,
        })
    }

    pub(crate) fn tags() -> impl Iterator<Item = [u8; 4]> {
        [DIMENSIONS].into_iter().chain(RULES).chain(LETTERS)
    }

    pub(crate) fn has_letters(&self) -> bool {
        !self.letters.is_empty()
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let Size { leaves, leaf_letters, rules, total, height } = self.size;
        let [high, low] = [self.digest >> 32, self.digest & 0xFFFF_FFFF];
        let dimensions =
            Ints::pack([high, low, leaves, leaf_letters, rules, total, height].into_iter());
        let streams =
            RULES.into_iter().zip(&self.rules).chain(LETTERS.into_iter().zip(&self.letters));
        let all = [(DIMENSIONS, dimensions.bytes())].into_iter().chain(streams);
        all.map(|(tag, bytes)| Section::required(tag, bytes)).collect()
    }

    /// The streams of a file, if it has any.
    pub(crate) fn read(sections: &mut Sections, with_letters: bool) -> Result<Option<Self>, Error> {
        if !sections.has(DIMENSIONS) {
            return Ok(None);
        }
        let dimensions = Vec::from_iter(sections.ints(DIMENSIONS)?.iter().take(8));
        let [high, low, leaves, leaf_letters, rules, total, height] = dimensions[..] else {
            return Err(Error::Damaged("its compressed rules have the wrong size".into()));
        };
        let mut take = |tags: &[[u8; 4]]| {
            tags.iter().map(|&tag| sections.bytes(tag)).collect::<Result<_, _>>()
        };
        Ok(Some(Self {
            size: Size { leaves, leaf_letters, rules, total, height },
            digest: high << 32 | low,
            rules: take(&RULES)?,
            letters: take(if with_letters { &LETTERS } else { &[] })?,
        }))
    }

    /// The digest that a file with streams states.
    pub(crate) fn read_digest(sections: &mut Sections) -> Result<Option<u64>, Error> {
        let dimensions = sections.has(DIMENSIONS).then(|| sections.ints(DIMENSIONS)).transpose()?;
        Ok(dimensions.filter(|all| all.len() >= 2).map(|all| all.get(0) << 32 | all.get(1)))
    }

    /// The grammar of `catalogue`, with its leaves back to back. Their letters come from `layout` if
    /// there is one.
    pub(crate) fn decode(
        &self,
        catalogue: &Catalogue,
        layout: Option<&Layout>,
    ) -> Result<Symbols, Error> {
        let (mut plain, debuts) = rules::decode(&unpack_each(&self.rules)?, catalogue.clone())?;
        let rule_starts = offsets(&plain.rule_sizes, plain.children.len())?;
        let tables = Tables::derive(&plain, &rule_starts)?;
        let letters = match layout {
            None => letters::decode(&unpack_each(&self.letters)?, &plain, &debuts)?,
            Some(layout) => spell_leaves(&plain, layout, &tables.firsts)?,
        };
        plain.store = in_memory(&letters.into());
        Symbols::assemble(plain, rule_starts, tables, None)
    }
}

/// The leaves of `stored` back to back, from their first occurrences in `layout`.
fn spell_leaves(stored: &Stored, layout: &Layout, firsts: &Ints) -> Result<Packed, Error> {
    /// Leaves that start within so many letters are spelled together.
    const NEAR: u64 = 1 << 14;
    let [mut store, mut leaf] = [(); 2].map(|()| Packed::new(stored.is_dna()));
    let (start, lens) = (|id: usize| firsts.get(id) >> 1, &stored.leaf_lens);
    let (mut first, mut letters) = (0, Vec::new());
    while first < lens.len() {
        let end =
            first + (first..lens.len()).take_while(|&id| start(id) < start(first) + NEAR).count();
        letters.clear();
        let range = start(first)..start(end - 1) + lens.get(end - 1);
        stored.catalogue.extract(range, &mut letters, |part, out| layout.spell(part, out))?;
        store.try_reserve(2 * letters.len())?;
        for id in first..end {
            leaf.clear();
            leaf.extend_letters(&letters[(start(id) - start(first)) as usize..][..lens.at(id)]);
            let is_flipped = firsts.get(id) & 1 == 1;
            strands::append(&mut store, &leaf, 0..leaf.len(), is_flipped, 0..leaf.len());
        }
        first = end;
    }
    Ok(store)
}
