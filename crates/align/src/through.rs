//! The best alignment through one seed, from the letters on both sides of its start.
//!
//! As in BLAST, a *preliminary* extension gives up soon, and a *final* one is made only for what is to be
//! reported. Only the first seed of an alignment gets that far. Any other meets an earlier seed when it is
//! extended to the left, which takes about as long as the way there, and is dropped.
//!
//! Every prefix and suffix of a best local alignment has a positive score. So the extension on one side
//! may fall as low as the rest of the alignment makes up for, which is its *credit*.

use std::io;

use stringkin_core::common_prefix;
use stringkin_core::internal::with_capacity;
use stringkin_engine::Side;

use crate::alignment::Alignment;
use crate::cigar::{Cigar, Op};
use crate::pairwise::{Extender, Extension, Limits, Memory, Outcome, Target};
use crate::score::{FINAL_DROP, MATCH, PRELIMINARY_DROP, folded};
use crate::seeds::Mask;

/// The least credit of a preliminary extension. That of a final one is [`PRELIMINARY_DROP`]. They pass a
/// stretch on each side of a seed that only the other side makes up for.
const LEAST_CREDIT: i32 = 50;

/// A query, ready to be compared in both directions.
#[derive(Debug, Default)]
pub(crate) struct Query {
    pub(crate) forward: Vec<u8>,
    backward: Vec<u8>,
}

impl Query {
    pub(crate) fn new(letters: &[u8]) -> io::Result<Self> {
        let (mut forward, mut backward) =
            (with_capacity(letters.len())?, with_capacity(letters.len())?);
        forward.extend(letters.iter().map(|&letter| folded(letter)));
        backward.extend(forward.iter().rev());
        Ok(Self { forward, backward })
    }

    /// Its letters before `start` and after it, the nearest first.
    #[inline]
    pub(crate) fn around(&self, start: usize) -> [&[u8]; 2] {
        [&self.backward[self.backward.len() - start..], &self.forward[start..]]
    }
}

/// A position of a query at which seeds start.
#[derive(Clone, Copy)]
pub(crate) struct Seed<'a> {
    pub(crate) query: &'a Query,
    pub(crate) start: usize,
    pub(crate) min_len: usize,
    pub(crate) mask: &'a Mask,
}

/// An alignment, and the letters of its target before the seed.
pub(crate) type Found = (Alignment, usize);

/// Why there is no alignment yet, or none at all.
pub(crate) enum Pause {
    /// It takes more letters on this side, where it has this score so far.
    Needs(Side, i32),
    /// The seed is none, or not the first.
    Dropped,
    Spent,
    Failed(io::Error),
}

/// The last extension of one kind on one side. The next target often has the same letters there.
#[derive(Debug, Default)]
struct Last {
    /// The letters that were left of the query, and the limits.
    asked: Option<(usize, Limits)>,
    letters: Vec<u8>,
    extension: Extension,
}

/// The working memory for both sides.
#[derive(Debug)]
pub(crate) struct Sides {
    pub(crate) extender: Extender,
    memories: [Memory; 2],
    /// The preliminary ones, and the final ones.
    lasts: [[Last; 2]; 2],
    /// The letters of the target on each side that the last result depends on.
    pub(crate) read: [usize; 2],
}

/// What lies beyond the matches at a seed's start.
#[derive(Clone, Copy)]
struct Beyond<'a> {
    seed: Seed<'a>,
    queries: [&'a [u8]; 2],
    targets: [Target<'a>; 2],
    /// The number of those matches on each side, and their score.
    runs: [usize; 2],
    middle: i32,
}

impl Sides {
    pub(crate) fn new() -> Self {
        let (memories, lasts, read) = Default::default();
        Self { extender: Extender::new(), memories, lasts, read }
    }

    /// Forgets the query, and the mask of its seeds.
    pub(crate) fn forget(&mut self) {
        self.memories.iter_mut().for_each(Memory::clear);
        self.lasts.as_flattened_mut().iter_mut().for_each(|last| last.asked = None);
    }

    /// Aligns through `seed`, given the letters before its start and after it, the nearest first. Returns
    /// the preliminary alignment and, if that `is_good` and can be bettered, the final one.
    pub(crate) fn align(
        &mut self,
        seed: Seed,
        targets: [Target; 2],
        is_good: impl Fn(&Alignment, usize) -> bool,
    ) -> Result<[Option<Found>; 2], Pause> {
        let queries = seed.query.around(seed.start);
        let runs = [0, 1].map(|side| common_prefix(queries[side], targets[side].letters));
        self.read = [0, 1].map(|side| (runs[side] + 1).min(queries[side].len()));
        let is_cut = [0, 1]
            .map(|side| !targets[side].is_whole && self.read[side] > targets[side].letters.len());
        if seed.mask.leaves(seed.start - runs[0]..seed.start)
            || runs[1] < seed.min_len && !is_cut[1]
        {
            return Err(Pause::Dropped);
        } else if is_cut[0] {
            return Err(Pause::Needs(Side::Before, MATCH * runs[0] as i32));
        }
        let middle = MATCH * (runs[0] + runs[1].max(seed.min_len)) as i32;
        let beyond = Beyond { seed, queries, targets, runs, middle };
        let scores = self.extend_both::<false>(beyond, [0; 2])?;
        let found = self.alignment(beyond, 0);
        let is_better =
            is_good(&found.0, found.1) && self.extend_both::<true>(beyond, scores)? != scores;
        Ok([Some(found), is_better.then(|| self.alignment(beyond, 1))])
    }

    /// Extends both sides, which are `known` to reach these scores, and returns theirs.
    fn extend_both<const FINAL: bool>(
        &mut self,
        beyond: Beyond,
        known: [i32; 2],
    ) -> Result<[i32; 2], Pause> {
        let (least, drop) =
            if FINAL { (PRELIMINARY_DROP, FINAL_DROP) } else { (LEAST_CREDIT, PRELIMINARY_DROP) };
        let (mut scores, mut credits, mut is_open) = (known, [0; 2], false);
        // A side is extended again if the other has raised its credit.
        for side in [0, 1].into_iter().cycle() {
            let credit = (beyond.middle + scores[1 - side]).clamp(least, drop);
            let has_got_far = !FINAL && scores[side] >= drop;
            if credit <= std::mem::replace(&mut credits[side], credit) || has_got_far {
                break;
            }
            let outcome =
                self.extend::<FINAL>(beyond, side, Limits { credit, drop, known: known[side] })?;
            let Extension { score, read, .. } = self.lasts[usize::from(FINAL)][side].extension;
            (scores[side], self.read[side]) =
                (score, self.read[side].max(beyond.runs[side] + read));
            match outcome {
                Outcome::Ended => {}
                Outcome::Stopped => return Err(Pause::Dropped),
                Outcome::Spent => return Err(Pause::Spent),
                Outcome::Cut if side == 0 => return Err(Pause::Needs(Side::Before, score)),
                Outcome::Cut => is_open = true,
            }
        }
        if is_open { Err(Pause::Needs(Side::After, beyond.middle + scores[1])) } else { Ok(scores) }
    }

    fn extend<const FINAL: bool>(
        &mut self,
        beyond: Beyond,
        side: usize,
        limits: Limits,
    ) -> Result<Outcome, Pause> {
        let Beyond { seed: Seed { min_len, mask, .. }, queries, targets, runs, .. } = beyond;
        let query = &queries[side][runs[side]..];
        let target = Target { letters: &targets[side].letters[runs[side]..], ..targets[side] };
        let Last { asked, letters, extension } = &mut self.lasts[usize::from(FINAL)][side];
        if *asked == Some((query.len(), limits)) && target.letters.starts_with(letters) {
            return Ok(Outcome::Ended);
        }
        let is_seed = |before: usize, len: usize| {
            let end = query.len() - before;
            !FINAL && side == 0 && len >= min_len && mask.leaves(end - len..end + 1 - min_len)
        };
        *asked = None;
        let outcome = self.extender.extend(
            (query, target),
            (limits, &is_seed),
            &mut self.memories[side],
            extension,
        );
        match outcome.map_err(Pause::Failed)? {
            Outcome::Ended if !FINAL && side == 0 && has_run(&extension.cigar, is_seed) => {
                Ok(Outcome::Stopped)
            }
            Outcome::Ended if let Some(read) = target.letters.get(..extension.read) => {
                read.clone_into(letters);
                *asked = Some((query.len(), limits));
                Ok(Outcome::Ended)
            }
            outcome => Ok(outcome),
        }
    }

    fn alignment(&self, Beyond { seed, targets, runs, .. }: Beyond, kind: usize) -> Found {
        let [left, right] = self.lasts[kind].each_ref().map(|last| &last.extension.cigar);
        let [before, after] = [(left, runs[0]), (right, runs[1])]
            .map(|(own, run)| own.letters().map(|len| len + run));
        let cigar = Cigar::joined(left, runs[0] + runs[1], right);
        let mut letters = Vec::with_capacity(before[1] + after[1]);
        letters.extend(targets[0].letters[..before[1]].iter().rev());
        letters.extend_from_slice(&targets[1].letters[..after[1]]);
        (
            Alignment::new(seed.start - before[0], seed.query.forward.len(), cigar, letters),
            before[1],
        )
    }
}

/// Whether `is_seed` takes any run of matches, given the letters of the query before it and its length.
fn has_run(cigar: &Cigar, is_seed: impl Fn(usize, usize) -> bool) -> bool {
    let mut before = 0;
    cigar.runs().any(|(op, len)| {
        before += op.letters(len)[0];
        op == Op::Match && is_seed(before - len, len)
    })
}
