//! The variants of samples against one reference, and the files that hold them.

use std::io::Write;
use std::ops::Range;

use stringkin_align::Cigar;
use stringkin_core::internal::reserve;
use stringkin_grammar::{Record, Strand};
use stringkin_search::internal::{PafAlignment, paf_columns};
use stringkin_seqio::rows::{Field, Table};
use stringkin_seqio::{ReadOptions, Result, WarningKind, columns, refuse};

use crate::calls::Sample;
use crate::cohort::{Cohort, Member};
use crate::layout::RowLayout;
use crate::pair::PairAligner;
use crate::sites::{Site, each_site};
use crate::{jobs, vcf};

/// The most letters of a record, since a CIGAR string holds no longer run.
const LONGEST_RECORD: u64 = 1_000_000_000;

/// A substituted base of a sample, or an indel with the base before it, as in VCF.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variant<'a> {
    /// The sample's name.
    pub sample: &'a [u8],
    /// The name of the reference's record.
    pub target: &'a [u8],
    /// Where `reference` starts there, from 0.
    pub start: u64,
    /// The bases of the reference.
    pub reference: &'a [u8],
    /// Those of the sample.
    pub alternative: &'a [u8],
}
columns!(Variant { sample, target, start, reference, alternative });

/// A stretch of a sample that aligns one to one with a stretch of the reference. Neither has another letter
/// than A, C, G and T.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AlignedPart<'a> {
    /// The sample's name.
    pub sample: &'a [u8],
    /// The name of the sample's record.
    pub query: &'a [u8],
    /// The stretch there, on its forward strand.
    pub span: Range<u64>,
    /// The strand of that which aligns.
    pub strand: Strand,
    /// The name of the reference's record.
    pub target: &'a [u8],
    /// The stretch there.
    pub target_span: Range<u64>,
    /// The columns, along the reference.
    pub cigar: &'a Cigar,
    /// The lengths of the two records.
    lens: [u64; 2],
    file: Option<&'a [u8]>,
}

/// What a [`Comparison`](crate::Comparison) has called for each sample against one genome, the *reference*.
///
/// # Errors
///
/// A call that writes fails if its writer does, or if memory is refused.
#[derive(Clone, Debug)]
pub struct Variants {
    cohort: Cohort,
    /// The reference, and then the members that are samples.
    members: Vec<usize>,
    samples: Vec<Sample>,
}

impl Variants {
    pub(crate) fn new(cohort: Cohort, reference: usize, options: ReadOptions) -> Result<Self> {
        let first = if cohort.members.len() > cohort.genomes { cohort.genomes } else { 0 };
        let others = (first..cohort.members.len()).filter(|&member| member != reference);
        let members = Vec::from_iter([reference].into_iter().chain(others));
        if members.len() == 1 {
            refuse!(
                NoSample,
                cohort.name,
                "it has one genome and there is no query, so there is no sample"
            );
        }
        let records = members.iter().flat_map(|&member| &cohort.members[member].records);
        if let Some(long) =
            records.map(|&id| cohort.grammar.record(id)).find(|own| own.len() > LONGEST_RECORD)
        {
            let (name, len) = (String::from_utf8_lossy(long.name()), long.len());
            refuse!(
                TooLong,
                _,
                "the record '{name}' has {len} letters, and variants are called in at most {LONGEST_RECORD}"
            );
        }
        let (prepared, profiles) = cohort.prepare(&members, options)?;
        let stage = ("aligning samples", options);
        let new = || Ok((PairAligner::new(&prepared), Default::default()));
        let samples = jobs::map(stage, &profiles[1..], new, |(aligner, letters), profile| {
            let mut sample = Sample::default();
            aligner.align([&profiles[0], profile], |part| {
                Ok(sample.add(&prepared.text, part, letters)?)
            })?;
            sample.sort();
            Ok(sample)
        })?;
        drop(prepared);
        let variants = Self { cohort, members, samples };
        variants.warn_of_strangers(options);
        Ok(variants)
    }

    fn warn_of_strangers(&self, options: ReadOptions) {
        let is_stranger = |(member, sample): &(&usize, &Sample)| {
            self.cohort.are_strangers([self.members[0], **member], sample.compared())
        };
        let mut strangers = self.members[1..].iter().zip(&self.samples).filter(is_stranger);
        if let Some((&first, _)) = strangers.next() {
            let name = String::from_utf8_lossy(&self.cohort.members[first].name);
            let others = match strangers.count() {
                0 => String::new(),
                more => format!(", and the same holds for {more} more"),
            };
            let message = format!(
                "under half of the sample '{name}' aligns one to one with the reference{others}"
            );
            options.warn(WarningKind::Stranger, None, message);
        }
    }

    fn reference(&self) -> &Member {
        &self.cohort.members[self.members[0]]
    }

    fn sample_members(&self) -> impl ExactSizeIterator<Item = &Member> + Clone {
        self.members[1..].iter().map(|&member| &self.cohort.members[member])
    }

    /// The record of a member that has a position of the whole cohort.
    fn record_at(&self, member: &Member, position: u64) -> Record<'_> {
        let record = |&id: &_| self.cohort.grammar.record(id);
        record(
            &member.records
                [member.records.partition_point(|id| record(id).start() <= position) - 1],
        )
    }

    /// The names of the samples, in the order of the input.
    pub fn samples(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        self.sample_members().map(|member| &member.name[..])
    }

    /// The variants of one sample after another, each along the reference.
    pub fn iter(&self) -> impl Iterator<Item = Variant<'_>> {
        self.samples().zip(&self.samples).flat_map(move |(name, sample)| {
            let (mut substitutions, mut indels) =
                (sample.substitutions.iter().peekable(), sample.indels.iter().peekable());
            std::iter::from_fn(move || {
                let next_indel = indels.peek().map_or(u64::MAX, |indel| indel.position);
                let (position, [reference, alternative]) =
                    match substitutions.next_if(|own| own.position <= next_indel) {
                        Some(own) => (own.position, own.bases.each_ref().map(std::slice::from_ref)),
                        None => indels.next().map(|own| (own.position, own.alleles()))?,
                    };
                let record = self.record_at(self.reference(), position);
                Some(Variant {
                    sample: name,
                    target: record.name(),
                    start: position - record.start(),
                    reference,
                    alternative,
                })
            })
        })
    }

    /// The parts of one sample after another, each along the reference.
    pub fn parts(&self) -> impl Iterator<Item = AlignedPart<'_>> {
        self.sample_members().zip(&self.samples).flat_map(move |(member, sample)| {
            sample.parts.iter().map(move |part| {
                let [(target, target_span), (query, span)] = [(self.reference(), 0), (member, 1)]
                    .map(|(member, side)| {
                        let (span, record) =
                            (&part.spans[side], self.record_at(member, part.spans[side].start));
                        (record, span.start - record.start()..span.end - record.start())
                    });
                AlignedPart {
                    sample: &member.name,
                    query: query.name(),
                    span,
                    strand: if part.is_reverse { Strand::Reverse } else { Strand::Forward },
                    target: target.name(),
                    target_span,
                    cigar: &part.cigar,
                    lens: [query.len(), target.len()],
                    file: member.file.as_deref(),
                }
            })
        })
    }

    /// Writes VCF 4.2 with a haploid genotype for each sample. All substitutions of one base share a row, and each
    /// indel has its own. A sample is `.` where it is not aligned, or where an indel of its own is in the way.
    ///
    /// # Errors
    ///
    /// Also, before it writes, if two samples or two records of the reference have one name, or if a record's name
    /// would break the header.
    pub fn write_vcf(&self, out: impl Write + Send) -> Result<()> {
        vcf::write(
            (&self.cohort.grammar, &self.cohort.name),
            self.reference(),
            (self.sample_members(), &self.samples),
            out,
        )
    }

    /// Writes the [parts](Variants::parts) as BED of the reference, with the sample's name.
    pub fn write_bed(&self, out: impl Write + Send) -> Result<()> {
        let mut table = Table::new(out, &[]);
        self.parts().try_for_each(|part| {
            table.row((part.target, part.target_span.start, part.target_span.end, part.sample))
        })?;
        table.finish()
    }

    /// Writes the parts as PAF, with the [tags of `align`](stringkin_search::AlignmentFormat::Paf) and the sample's
    /// name as `sn:Z`. A file is `qf:Z`.
    pub fn write_paf(&self, layout: RowLayout, out: impl Write + Send) -> Result<()> {
        let mut table = layout.table(&[&paf_columns()[..], &["sample"]].concat(), out);
        for AlignedPart { sample, query, span, strand, target, target_span, cigar, lens, file } in
            self.parts()
        {
            let (query, target) = ((query, lens[0], span), (target, lens[1], target_span));
            PafAlignment { query, strand, target, cigar, genome: &self.reference().name }
                .push_to(table.buffer());
            table.write(&[b"\tsn:Z:", sample].concat())?;
            layout
                .file(file)
                .into_iter()
                .try_for_each(|file| table.write(&[b"\tqf:Z:", file].concat()))?;
            table.write(b"\n")?;
        }
        table.finish()
    }

    /// Writes the *core* sites as a FASTA alignment of the reference and the samples: the substituted bases of the
    /// reference at which every sample has one. Returns their number.
    pub fn write_core(&self, out: impl Write + Send) -> Result<usize> {
        let mut rows = vec![Vec::new(); self.members.len()];
        each_site(&self.samples, |site, alleles| {
            if let Site::Substitutions(all) = site
                && !alleles.contains(&None)
            {
                for (row, &allele) in
                    rows.iter_mut().zip([0].iter().chain(alleles.iter().flatten()))
                {
                    reserve(row, 1)?;
                    row.push(
                        usize::from(allele)
                            .checked_sub(1)
                            .map_or(all[0].bases[0], |at| all[at].bases[1]),
                    );
                }
            }
            Ok(())
        })?;
        let mut table = Table::new(out, &[]);
        for (&member, row) in self.members.iter().zip(&rows) {
            table.row(([b">", &self.cohort.members[member].name[..]].concat(),))?;
            table.row((&row[..],))?;
        }
        table.finish().map(|()| rows[0].len())
    }
}
