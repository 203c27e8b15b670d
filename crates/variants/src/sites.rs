//! The places at which any sample differs from the reference, with the allele of each sample.

use stringkin_core::internal::with_capacity;
use stringkin_seqio::Result;

use crate::calls::{Aligned, Indel, Sample, Substitution};

/// All substitutions of one base, or one indel.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Site<'a> {
    Substitutions(&'a [Substitution]),
    Indel(&'a Indel),
}

impl Site<'_> {
    pub(crate) fn position(self) -> u64 {
        match self {
            Self::Substitutions(all) => all[0].position,
            Self::Indel(indel) => indel.position,
        }
    }
}

/// What lies ahead of a sample.
struct Rest<'a> {
    parts: &'a [Aligned],
    substitutions: &'a [Substitution],
    indels: &'a [Indel],
}

/// Drops the first items while they `are_past`, and returns the next.
#[inline]
fn next<'a, T>(items: &mut &'a [T], are_past: impl Fn(&T) -> bool) -> Option<&'a T> {
    while items.first().is_some_and(&are_past) {
        *items = &items[1..];
    }
    items.first()
}

impl Rest<'_> {
    /// The sample's allele at a site that is not before the last: 0 for the reference's, or the number of
    /// another. It has none where it is not aligned, or where an indel of its own is in the way.
    #[inline]
    fn allele(&mut self, site: Site) -> Option<u8> {
        let position = site.position();
        let part = next(&mut self.parts, |part| part.spans[0].end <= position);
        let span = &part.filter(|part| part.spans[0].start <= position)?.spans[0];
        let own = next(&mut self.indels, |own| own.end() <= position);
        match site {
            Site::Substitutions(_) if own.is_some_and(|own| own.position < position) => None,
            Site::Substitutions(all) => {
                let own = next(&mut self.substitutions, |own| own.position < position);
                Some(all.iter().position(|other| Some(other) == own).map_or(0, |at| at as u8 + 1))
            }
            Site::Indel(indel) if own == Some(indel) => Some(1),
            Site::Indel(indel) => (indel.end() < span.end
                && own.is_none_or(|own| own.position >= indel.end()))
            .then_some(0),
        }
    }
}

/// Calls `each` with every site in order, and the alleles of the samples. The substitutions of a base come before
/// the indels behind it.
pub(crate) fn each_site(
    samples: &[Sample],
    mut each: impl FnMut(Site, &[Option<u8>]) -> Result<()>,
) -> Result<()> {
    let substitutions =
        distinct(samples.iter().map(|sample| sample.substitutions.iter().copied()))?;
    let indels = distinct(samples.iter().map(|sample| sample.indels.iter()))?;
    let mut substitutions =
        substitutions.chunk_by(|a, b| a.position == b.position).map(Site::Substitutions).peekable();
    let mut indels = indels.into_iter().map(Site::Indel).peekable();
    let mut rests =
        Vec::from_iter(samples.iter().map(|Sample { parts, substitutions, indels }| Rest {
            parts,
            substitutions,
            indels,
        }));
    let mut alleles = vec![None; samples.len()];
    loop {
        let next_indel = indels.peek().map_or(u64::MAX, |site| site.position());
        let site =
            substitutions.next_if(|site| site.position() <= next_indel).or_else(|| indels.next());
        let Some(site) = site else { return Ok(()) };
        alleles.iter_mut().zip(&mut rests).for_each(|(allele, rest)| *allele = rest.allele(site));
        each(site, &alleles)?;
    }
}

/// The items of all `lists` in order, each once.
fn distinct<T: Ord>(
    lists: impl Iterator<Item: ExactSizeIterator<Item = T>> + Clone,
) -> Result<Vec<T>> {
    let mut all = with_capacity(lists.clone().map(|list| list.len()).sum())?;
    all.extend(lists.flatten());
    all.sort_unstable();
    all.dedup();
    Ok(all)
}
