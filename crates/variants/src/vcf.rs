//! Sites as VCF 4.2.

use std::collections::HashSet;
use std::io::Write;

use stringkin_grammar::{Grammar, Record};
use stringkin_seqio::rows::{Field, Table};
use stringkin_seqio::{Result, refuse};

use crate::calls::Sample;
use crate::cohort::Member;
use crate::sites::{Site, each_site};

const COLUMNS: &str = "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT";

/// Fails if VCF cannot name the `records` of the reference, from the file `collection`, or the `samples`.
fn check_names<'a>(
    records: &[Record],
    samples: impl Iterator<Item = &'a Member>,
    collection: &str,
) -> Result<()> {
    let mut seen = HashSet::new();
    for name in records.iter().map(Record::name) {
        let shown = String::from_utf8_lossy(name);
        let is_bad = |byte: &u8| b",<>\"".contains(byte) || *byte <= b' ';
        if matches!(name.first(), None | Some(b'#')) || name.iter().any(is_bad) {
            refuse!(
                Unsupported,
                collection,
                "VCF cannot name the record '{shown}': a name must not be empty, start with #, or have a comma, a space, <, > or \""
            );
        } else if !seen.insert(name) {
            refuse!(
                Unsupported,
                collection,
                "two records of the reference are named '{shown}', which VCF cannot tell apart"
            );
        }
    }
    seen.clear();
    for Member { name, .. } in samples {
        if name.is_empty() {
            refuse!(Unsupported, collection, "a sample has no name, which VCF needs");
        } else if !seen.insert(name) {
            refuse!(
                Unsupported,
                _,
                "two samples are named '{}', which VCF cannot tell apart",
                String::from_utf8_lossy(name)
            );
        }
    }
    Ok(())
}

pub(crate) fn write<'a>(
    (grammar, collection): (&Grammar, &str),
    reference: &Member,
    (members, samples): (impl Iterator<Item = &'a Member> + Clone, &[Sample]),
    out: impl Write + Send,
) -> Result<()> {
    let records = Vec::from_iter(reference.records.iter().map(|&id| grammar.record(id)));
    check_names(&records, members.clone(), collection)?;
    let mut table = Table::new(out, &[]);
    table.write(
        concat!("##fileformat=VCFv4.2\n##source=stringkin ", env!("CARGO_PKG_VERSION"), "\n")
            .as_bytes(),
    )?;
    for record in &records {
        table.write(
            &[b"##contig=<ID=", record.name(), format!(",length={}>\n", record.len()).as_bytes()]
                .concat(),
        )?;
    }
    table.write(b"##FILTER=<ID=PASS,Description=\"All filters passed\">\n")?;
    table.write(b"##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n")?;
    table.wide_row(COLUMNS, members.map(|member| &member.name[..]))?;
    let mut records = &records[..];
    each_site(samples, |site, alleles| {
        while records[0].start() + records[0].len() <= site.position() {
            records = &records[1..];
        }
        let line = table.buffer();
        line.extend_from_slice(records[0].name());
        line.push(b'\t');
        (site.position() - records[0].start() + 1).push_to(line);
        line.extend_from_slice(b"\t.\t");
        match site {
            Site::Substitutions(all) => {
                line.push(all[0].bases[0]);
                line.extend(
                    all.iter().zip(*b"\t,,").flat_map(|(own, before)| [before, own.bases[1]]),
                );
            }
            Site::Indel(indel) => line.extend(indel.alleles().join(&b'\t')),
        }
        line.extend_from_slice(b"\t.\tPASS\t.\tGT");
        line.extend(
            alleles.iter().flat_map(|allele| [b'\t', allele.map_or(b'.', |number| b'0' + number)]),
        );
        table.write(b"\n")
    })?;
    table.finish()
}
