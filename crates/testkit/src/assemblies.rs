//! Genomes with planted variants, drafts of them, and what VCF says of a variant.

use std::collections::BTreeSet;

use crate::mem::reverse_complement;
use crate::words::Random;

/// A variant as VCF has it, but for its position, which is from 0: that, the reference's bases and the sample's.
pub type Edit = (usize, Vec<u8>, Vec<u8>);

/// Substitutions, and indels of up to 12 bases, in order. They lie at random in `genome`, and no two start within
/// `spacing`.
pub fn plant(
    random: &mut Random,
    genome: &[u8],
    [substitutions, indels]: [usize; 2],
    spacing: usize,
) -> Vec<Edit> {
    let (mut taken, mut edits) = (BTreeSet::new(), Vec::new());
    while edits.len() < substitutions + indels {
        let (at, len) =
            (spacing + random.below(genome.len() - 2 * spacing - 13), 1 + random.below(12));
        let base = vec![genome[at]];
        let (reference, alternative) = match random.below(2) {
            _ if edits.len() < substitutions => (base, random.word(b"ACGT", 1)),
            0 => (genome[at..=at + len].to_vec(), base),
            _ => (base.clone(), [base, random.word(b"ACGT", len)].concat()),
        };
        let is_free = taken.range(at - spacing..at + reference.len() + spacing).next().is_none();
        if is_free && reference != alternative && !reference.contains(&b'N') {
            taken.extend(at..at + reference.len());
            edits.push((at, reference, alternative));
        }
    }
    edits.sort();
    edits
}

/// `genome` with `edits`, which are in order. An indel may follow a substitution of its first base.
///
/// # Panics
///
/// If an edit names other bases than the genome has, or overlaps the one before.
pub fn apply(genome: &[u8], edits: &[Edit]) -> Vec<u8> {
    let (mut out, mut done) = (Vec::new(), 0);
    for (at, reference, alternative) in edits {
        assert_eq!(&genome[*at..][..reference.len()], reference);
        let kept = usize::from(reference[0] == alternative[0]);
        out.extend(&genome[done..at + kept]);
        out.extend(&alternative[kept..]);
        done = at + reference.len();
    }
    [&out, &genome[done..]].concat()
}

/// The same change, as far left as it can lie and with the fewest bases, by the algorithm of Tan, Abecasis and Kang,
/// "Unified representation of genetic variants".
pub fn normalized(genome: &[u8], (mut at, mut reference, mut alternative): Edit) -> Edit {
    while reference.last() == alternative.last()
        && (at > 0 || reference.len().min(alternative.len()) > 1)
    {
        reference.pop();
        alternative.pop();
        if reference.is_empty() || alternative.is_empty() {
            at -= 1;
            reference.insert(0, genome[at]);
            alternative.insert(0, genome[at]);
        }
    }
    while reference.len().min(alternative.len()) > 1 && reference[0] == alternative[0] {
        (at, reference, alternative) = (at + 1, reference[1..].to_vec(), alternative[1..].to_vec());
    }
    (at, reference, alternative)
}

/// A circular `genome`, cut at so many random places. The `contigs` are shuffled, and half of them reversed.
pub fn draft(random: &mut Random, genome: &[u8], contigs: usize) -> Vec<Vec<u8>> {
    let start = random.below(genome.len());
    let turned = [&genome[start..], &genome[..start]].concat();
    let mut cuts =
        Vec::from_iter((1..contigs).map(|_| random.below(genome.len())).chain([0, genome.len()]));
    cuts.sort_unstable();
    let mut all = Vec::new();
    for &[start, end] in cuts.array_windows().filter(|[start, end]| start < end) {
        let contig = &turned[start..end];
        let contig =
            if random.below(2) == 0 { contig.to_vec() } else { reverse_complement(contig) };
        all.insert(random.below(all.len() + 1), contig);
    }
    all
}
