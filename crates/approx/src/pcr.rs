//! The products of a pair of primers.

use std::io;
use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::internal::reserve;
use stringkin_grammar::{Error, Grammar, RecordId, Strand};

use crate::finder::Hit;

/// The letters that are looked at together for one that is no base.
const CHUNK_LEN: u64 = 1 << 12;

/// A stretch of a record from one primer to the other. They face each other, and do not overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Product {
    record: RecordId,
    start: u64,
    end: u64,
    strand: Strand,
    errors: [usize; 2],
}

impl Product {
    /// The record that holds it.
    pub fn record(&self) -> RecordId {
        self.record
    }

    /// Its place on the record's forward strand, with both primers.
    pub fn span(&self) -> Range<u64> {
        self.start..self.end
    }

    /// Forward if the forward primer is on its left.
    pub fn strand(&self) -> Strand {
        self.strand
    }

    /// The errors of the forward primer, and of the reverse one.
    pub fn errors(&self) -> [usize; 2] {
        self.errors
    }
}

/// What a pair of primers finds in a collection.
#[derive(Clone, Debug)]
pub struct Amplification {
    sites: [Vec<Hit>; 2],
    max_len: u64,
}

impl Amplification {
    /// For the `sites` of the forward and the reverse primer on both strands, each in order, and products of up
    /// to `max_len` bases.
    pub fn new(sites: [Vec<Hit>; 2], max_len: u64) -> Self {
        Self { sites, max_len }
    }

    /// The sites of the forward primer, and of the reverse one.
    pub fn sites(&self) -> [&[Hit]; 2] {
        [&self.sites[0], &self.sites[1]]
    }

    /// Calls `each` with every product until it fails: by record, start, end and strand. It takes time for
    /// each site, and for each pair of sites that are near enough.
    pub fn each_product<E: From<io::Error>>(
        &self,
        mut each: impl FnMut(Product) -> Result<(), E>,
    ) -> Result<(), E> {
        let place = |site: &Hit| (site.occurrence().record(), site.occurrence().start());
        let (mut lefts, mut products) = (Vec::new(), Vec::new());
        reserve(&mut lefts, self.sites[0].len() + self.sites[1].len())?;
        for (primer, sites) in self.sites.iter().enumerate() {
            lefts.extend(
                sites.iter().filter(|site| is_left(site)).map(|site| (place(site), primer, site)),
            );
        }
        lefts.sort_unstable();
        for together in lefts.chunk_by(|a, b| a.0 == b.0) {
            for &((record, start), primer, left) in together {
                let (others, last) = (&self.sites[1 - primer], start.saturating_add(self.max_len));
                let later =
                    &others[others.partition_point(|site| place(site) < (record, left.end()))..];
                let near = later.iter().take_while(|site| place(site) < (record, last));
                for right in near.filter(|site| !is_left(site) && site.end() <= last) {
                    let mut errors = [left.errors(), right.errors()];
                    errors.rotate_left(primer);
                    let strand = [Strand::Forward, Strand::Reverse][primer];
                    reserve(&mut products, 1)?;
                    products.push(Product { record, start, end: right.end(), strand, errors });
                }
            }
            products.sort_unstable();
            products.drain(..).try_for_each(&mut each)?;
        }
        Ok(())
    }

    /// Whether a product of `len` bases from `site` would run into the end of its record, or into a letter that
    /// is no base. Its other primer's site may then be missing from the assembly.
    ///
    /// # Errors
    ///
    /// Those of [`Grammar::extract`].
    pub fn may_hide_a_product(grammar: &Grammar, site: &Hit, len: u64) -> Result<bool, Error> {
        let (record, mut letters) = (grammar.record(site.occurrence().record()), Vec::new());
        let start = if is_left(site) {
            Some(site.occurrence().start())
        } else {
            site.end().checked_sub(len)
        };
        let Some(start) = start.filter(|start| len <= record.len() - start) else {
            return Ok(true);
        };
        for first in (start..start + len).step_by(CHUNK_LEN as usize) {
            letters.clear();
            grammar.extract(
                record.id(),
                first..(start + len).min(first + CHUNK_LEN),
                &mut letters,
            )?;
            if Packed::leading_bases(&letters) < letters.len() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Whether a primer at `site` is extended to the right.
fn is_left(site: &Hit) -> bool {
    site.occurrence().strand() == Strand::Forward
}
