//! The rules as one walk through the collection, which enters each symbol at its first occurrence.
//!
//! A symbol that is met again is named by its first leaf, and by its place among the rules that start
//! with that. The leaf in turn is named by its place among those that have followed the last one. Both
//! lists are short, since similar genomes keep their order.

use stringkin_core::index_file::Progress;
use stringkin_core::internal::Ints;

use super::lists::Lists;
use crate::catalogue::Catalogue;
use crate::dictionary::{Dictionary, Draft, MAX_SYMBOLS, number};
use crate::stored::Stored;
use crate::symbols::{Signed, Symbols};
use crate::tables::MAX_HEIGHT;
use crate::{Error, numbers};

/// The remainder of a token by 3.
const OLD: u64 = 0;
const LEAF: u64 = 1;
const RULE: u64 = 2;

/// How the walk first meets a leaf. Symbols are signed numbers here.
#[derive(Clone, Copy)]
pub(super) struct Debut {
    pub(super) is_flipped: bool,
    /// The leaf before it, and whether the two share a junction.
    pub(super) after: Option<(u32, bool)>,
}

/// What the walk has seen, which both sides know alike.
struct Seen<const ENCODES: bool> {
    is_dna: bool,
    /// The first leaf and the last of each symbol.
    ends: Vec<[u32; 2]>,
    followers: Lists<ENCODES>,
    /// The rules that start with each leaf.
    starters: Lists<ENCODES>,
    last: Option<(u32, bool)>,
    /// The last leaf of the last old symbol.
    last_old: u32,
    debuts: Vec<Debut>,
}

impl<const ENCODES: bool> Seen<ENCODES> {
    const UNSEEN: [u32; 2] = [u32::MAX; 2];

    fn new(is_dna: bool, leaves: usize, symbols: usize) -> Self {
        let (followers, starters) = (Lists::new(leaves), Lists::new(leaves));
        let (ends, debuts) = (vec![Self::UNSEEN; symbols], Vec::with_capacity(leaves));
        Self { is_dna, ends, followers, starters, last: None, last_old: 0, debuts }
    }

    fn ends(&self, symbol: u32) -> [u32; 2] {
        let [first, last] = self.ends[symbol as usize >> 1];
        if symbol & 1 == 0 { [first, last] } else { [last ^ 1, first ^ 1] }
    }

    fn follower(&self, key: u32) -> Option<u32> {
        self.followers.find(self.last?.0, key)
    }

    fn add_follower(&mut self, leaf: u32) {
        if let Some((last, _)) = self.last {
            self.followers.push(last, leaf);
            if self.is_dna {
                self.followers.push(leaf ^ 1, last ^ 1);
            }
        }
    }

    fn pass_old(&mut self, symbol: u32) {
        self.last_old = self.ends(symbol)[1];
        self.last = Some((self.last_old, true));
    }

    fn add_leaf(&mut self, is_flipped: bool) -> u32 {
        let stored = 2 * self.debuts.len() as u32;
        let leaf = stored | u32::from(is_flipped);
        self.ends[self.debuts.len()] = [stored; 2];
        self.debuts.push(Debut { is_flipped, after: self.last });
        self.add_follower(leaf);
        self.last = Some((leaf, true));
        leaf
    }

    /// Takes a rule by its first child and its last, as stored.
    fn add_rule(&mut self, id: usize, children: [u32; 2]) {
        let [first, last] = [self.ends(children[0])[0], self.ends(children[1])[1]];
        self.ends[id] = [first, last];
        self.starters.push(first, 2 * id as u32);
        if self.is_dna {
            self.starters.push(last ^ 1, 2 * id as u32 + 1);
        }
    }

    fn begin_segment(&mut self) {
        self.last = self.last.map(|(leaf, _)| (leaf, false));
    }
}

struct Encoder<'a> {
    symbols: &'a Symbols,
    seen: Seen<true>,
    streams: [Vec<u8>; 5],
    progress: Progress<'a>,
}

impl Encoder<'_> {
    fn walk(&mut self, symbol: Signed) -> Result<(), Error> {
        let (Self { symbols, seen, streams: [tokens, repeats, far, ranks, lens], progress }, id) =
            (&mut *self, symbol.id());
        let (number, is_flipped) = (symbol.number(), symbol.is_flipped());
        if seen.ends[id.index()] != Seen::<true>::UNSEEN {
            let leaf = seen.ends(number)[0];
            let place = seen.follower(leaf);
            numbers::push(tokens, OLD + 3 * place.map_or(0, |place| u64::from(place) + 1));
            if place.is_none() {
                numbers::push_signed(far, i64::from(leaf) - i64::from(seen.last_old));
                seen.add_follower(leaf);
            }
            let rank = (leaf != number).then(|| seen.starters.find(leaf, number)).flatten();
            numbers::push(ranks, rank.map_or(0, |rank| u64::from(rank) + 1));
            seen.pass_old(number);
            return Ok(());
        }
        let Some(rule) = symbols.rule(id) else {
            numbers::push(tokens, LEAF + 3 * u64::from(is_flipped));
            numbers::push(lens, symbols.span(id));
            seen.add_leaf(is_flipped);
            if id.index().is_multiple_of(1 << 12) {
                progress("coding the rules", symbols.first_position(id), symbols.stored.len())?;
            }
            return Ok(());
        };
        numbers::push(tokens, RULE + 3 * (2 * rule.size() as u64 + u64::from(is_flipped)));
        if rule.is_run() {
            numbers::push(repeats, rule.repeats());
        }
        (0..rule.size()).try_for_each(|index| self.walk(rule.child_on(index, is_flipped)))?;
        self.seen.add_rule(id.index(), [0, rule.size() - 1].map(|slot| rule.child(slot).number()));
        Ok(())
    }
}

pub(super) fn encode(
    symbols: &Symbols,
    progress: Progress,
) -> Result<([Vec<u8>; 5], Vec<Debut>), Error> {
    let seen = Seen::new(symbols.stored.is_dna(), symbols.leaf_count(), symbols.len());
    let mut encoder = Encoder { symbols, seen, streams: Default::default(), progress };
    for root in symbols.roots() {
        encoder.seen.begin_segment();
        encoder.walk(root)?;
    }
    Ok((encoder.streams, encoder.seen.debuts))
}

/// It numbers the rules as they end, and the dictionary numbers them anew.
struct Decoder<'a> {
    seen: Seen<false>,
    streams: [&'a [u8]; 4],
    leaves: usize,
    dictionary: Dictionary,
    rules: Vec<Draft>,
    heights: Vec<u8>,
    /// The children so far of the rules that have been entered.
    children: Vec<u32>,
}

impl Decoder<'_> {
    fn walk(&mut self, depth: u8) -> Result<u32, Error> {
        let (seen, [tokens, repeats, far, ranks]) = (&mut self.seen, &mut self.streams);
        let token = numbers::take(tokens)?;
        let (value, is_flipped) = (token / 3, token / 3 % 2 == 1);
        let unknown = || Error::Damaged("its compressed rules name a symbol that they lack".into());
        match token % 3 {
            OLD => {
                let leaf = match value.checked_sub(1) {
                    Some(place) => seen.follower(place as u32).ok_or_else(unknown)?,
                    None => seen.last_old.wrapping_add(numbers::take_signed(far)? as u32),
                };
                if leaf as usize >> 1 >= seen.debuts.len() {
                    return Err(unknown());
                } else if value == 0 {
                    seen.add_follower(leaf);
                }
                let rank = numbers::take(ranks)?.checked_sub(1);
                let symbol = rank.map_or(Some(leaf), |rank| seen.starters.find(leaf, rank as u32));
                let symbol = symbol.ok_or_else(unknown)?;
                seen.pass_old(symbol);
                Ok(symbol)
            }
            LEAF if seen.debuts.len() < self.leaves => Ok(seen.add_leaf(is_flipped)),
            RULE if value >= 2 && self.rules.len() < MAX_SYMBOLS && depth < MAX_HEIGHT => {
                let (count, first) =
                    (if value < 4 { numbers::take(repeats)? } else { 1 }, self.children.len());
                for _ in 0..value / 2 {
                    let child = self.walk(depth + 1)?;
                    self.children.push(child ^ u32::from(is_flipped));
                }
                if is_flipped {
                    self.children[first..].reverse();
                }
                let (id, children) = (self.seen.ends.len(), &self.children[first..]);
                let below = children
                    .iter()
                    .filter_map(|&child| (child as usize >> 1).checked_sub(self.leaves));
                let height = 1 + below.map(|rule| self.heights[rule]).max().unwrap_or(0);
                Error::unless(height <= MAX_HEIGHT, "a rule is too large")?;
                self.heights.push(height);
                self.seen.ends.push([0; 2]);
                self.seen.add_rule(id, [children[0], children[children.len() - 1]]);
                let drafts = children.iter().map(|&child| draft(child, self.leaves, &self.rules));
                let rule = self.dictionary.add_rule(drafts, count);
                self.rules.push(rule);
                self.children.truncate(first);
                Ok(2 * id as u32 + u32::from(is_flipped))
            }
            _ => Err(unknown()),
        }
    }
}

fn draft(symbol: u32, leaves: usize, rules: &[Draft]) -> Draft {
    let id = symbol as usize >> 1;
    id.checked_sub(leaves)
        .map_or_else(|| Draft::leaf(id), |rule| rules[rule])
        .flipped_if(symbol & 1 == 1)
}

/// Adds the rules and the lengths of the leaves to a `catalogue`.
pub(super) fn decode(
    [tokens, repeats, far, ranks, lens]: &[Vec<u8>; 5],
    catalogue: Catalogue,
) -> Result<(Stored, Vec<Debut>), Error> {
    /// The 16-bit hashes of a longer leaf would have to fall, or rise, more often than they can.
    const LONGEST_LEAF: u64 = 1 << 23;
    let mut rest = &lens[..];
    let lens = std::iter::from_fn(|| (!rest.is_empty()).then(|| numbers::take(&mut rest)));
    let lens = lens.collect::<Result<Vec<_>, _>>()?;
    let fits = lens.len() <= MAX_SYMBOLS && lens.iter().all(|&len| len <= LONGEST_LEAF);
    Error::unless(fits, "a leaf is empty or too long")?;
    let (leaves, is_dna) = (lens.len(), catalogue.is_dna());
    let mut decoder = Decoder {
        seen: Seen::new(is_dna, leaves, leaves),
        streams: [tokens, repeats, far, ranks],
        leaves,
        dictionary: Dictionary::new(is_dna),
        rules: Vec::new(),
        heights: Vec::new(),
        children: Vec::new(),
    };
    let mut roots = Vec::new();
    while !decoder.streams[0].is_empty() {
        decoder.seen.begin_segment();
        roots.push(draft(decoder.walk(0)?, leaves, &decoder.rules));
    }
    let Decoder { mut dictionary, seen: Seen { debuts, .. }, .. } = decoder;
    dictionary.check_memory()?;
    dictionary.close();
    let leaf_lens = Ints::pack(lens.into_iter());
    Ok((number(&dictionary, leaf_lens, &roots, catalogue), debuts))
}
