//! `stringkin variants`

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use stringkin_seqio::Content;

use crate::app::ignore_closed_pipe;
use crate::context::Context;
use crate::operands::AssemblyArgs;
use crate::output::note;

/// Call the SNPs and indels of assemblies against one genome, as VCF
///
/// Each query file is one haploid sample. Without a query, the samples are REF's other genomes.
///
/// Only parts that align one to one are called, and a sample is `.` elsewhere. Each substituted
/// base is a row of its own, and so is each indel of up to 1,000 bases, which is left-aligned.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    operands: AssemblyArgs,

    /// The genome of REF that is the reference, if it has several
    #[arg(long, value_name = "GENOME")]
    against: Option<OsString>,

    /// What is printed
    #[arg(long, default_value = "vcf")]
    format: Format,

    /// Write the parts that align one to one to FILE, as BED of the reference with the sample's name
    #[arg(long, value_name = "FILE")]
    aligned: Option<PathBuf>,

    /// Write the substituted sites that all samples have to FILE, as a FASTA alignment that starts
    /// with the reference
    #[arg(long, value_name = "FILE")]
    core: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// The variants, as VCF 4.2
    Vcf,
    /// The alignments, with the tags of `align`, the sample as sn and a file as qf
    Paf,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let is_vcf = args.format == Format::Vcf;
    ensure!(
        !(is_vcf && args.operands.with_filename),
        "VCF has no column for --with-filename; --format paf has"
    );
    // The list of queries is read first, so that no output replaces one of them.
    let comparison = args.operands.comparison(context)?;
    let mut bed = context.create_beside("--aligned", args.aligned.as_deref(), Content::Other)?;
    let mut core = context.create_beside("--core", args.core.as_deref(), Content::Sequences)?;
    bed.iter().zip(&core).try_for_each(|(bed, core)| core.keep_apart_from(bed))?;
    let variants = match &args.against {
        Some(name) => comparison.variants_against(name.as_encoded_bytes())?,
        None => comparison.variants()?,
    };
    bed.iter_mut().try_for_each(|file| variants.write_bed(file))?;
    if core.as_mut().map(|file| variants.write_core(file)).transpose()? == Some(0) {
        note(
            "warning: no substituted site is aligned in all samples, so the file of --core has only their names",
        );
    }
    bed.into_iter().chain(core).for_each(|file| context.commit_with_rows(file));
    let printed = match args.format {
        Format::Vcf => variants.write_vcf(context.stdout()),
        Format::Paf => variants.write_paf(args.operands.layout(context), context.stdout()),
    };
    // A reader who leaves early does not cost the files.
    ignore_closed_pipe(printed)
}
