//! A call of `variants` on two assemblies, and bcftools' checks of what it prints.

use std::collections::HashSet;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::answers::Sequences;
use crate::harness::{Bench, Cmd};
use crate::{fasta, genomes};

/// A record of the reference, a position from 1, and the sample's base there.
pub type Snp = (String, usize, u8);

/// Writes an assembly, whose records are named by their numbers.
pub fn assembly(bench: &Bench, name: &str, records: &[Vec<u8>]) -> Result<PathBuf> {
    let mut text = Vec::new();
    (0..).zip(records).try_for_each(|(at, own)| fasta::write(&mut text, &format!("c{at}"), own))?;
    let path = bench.path(&format!("{name}.fa"));
    fs::write(&path, text).map(|()| path).map_err(Into::into)
}

pub fn variants(bench: &Bench, files: &[PathBuf; 2]) -> Result<Cmd> {
    Ok(bench.stringkin()?.args(["variants", "-t1"]).args(files))
}

/// CHROM, POS, REF and ALT of each row.
pub fn rows(vcf: &str) -> Result<Vec<(&str, usize, &str, &str)>> {
    let rows = vcf.lines().filter(|line| !line.starts_with('#')).map(|line| {
        let cells = Vec::from_iter(line.split('\t'));
        ensure!(cells.len() == 10, "this is no row of one sample: {line}");
        Ok((cells[0], cells[1].parse()?, cells[3], cells[4]))
    });
    rows.collect()
}

pub fn snps(vcf: &str) -> Result<HashSet<Snp>> {
    let single = rows(vcf)?.into_iter().filter(|row| row.2.len() + row.3.len() == 2);
    Ok(single.map(|row| (row.0.into(), row.1, row.3.as_bytes()[0])).collect())
}

/// Fails unless `bcftools norm` leaves every row as it is, and `bcftools consensus` turns each aligned part of the
/// reference into that of the sample.
pub fn check_with_bcftools(bench: &Bench, files: &[PathBuf; 2]) -> Result<()> {
    let Some(bcftools) = bench.peer("bcftools") else { return Ok(()) };
    let (ours, [packed, parts]) =
        (variants(bench, files)?, ["calls.vcf.gz", "parts.fa"].map(|name| bench.path(name)));
    ours.clone().arg("-o").arg(&packed).run()?;
    bcftools.clone().args(["index", "-f"]).arg(&packed).run()?;
    let _ = fs::remove_file(files[0].with_added_extension("fai"));
    let normalized = bcftools.clone().args(["norm", "-f"]).args([&files[0], &packed]).output()?;
    ensure!(rows(&normalized)? == rows(&ours.output()?)?, "bcftools norm has changed a row");
    let expected = write_parts(&ours.args(["--format", "paf"]).output()?, files, &parts)?;
    let spelled = bench.path("consensus.fa");
    bcftools.args(["consensus", "-f"]).args([&parts, &packed]).stdout(&spelled).run()?;
    let spelled = fasta::read(&spelled)?;
    ensure!(spelled.len() == expected.len(), "bcftools consensus has lost a part");
    let wrong = spelled.iter().zip(&expected).find(|(own, expected)| own.sequence != **expected);
    wrong.map_or(Ok(()), |(own, _)| {
        anyhow::bail!("bcftools consensus does not give the sample in {}", own.name)
    })
}

/// Writes the reference's parts of a `paf` file to `path`, and returns the sample's.
fn write_parts(paf: &str, files: &[PathBuf; 2], path: &Path) -> Result<Vec<Vec<u8>>> {
    let records = [fasta::read(&files[0])?, fasta::read(&files[1])?];
    let ([targets, queries], mut out, mut all) =
        (records.each_ref().map(|own| Sequences::new(own)), Vec::new(), Vec::new());
    for line in paf.lines() {
        let cells = Vec::from_iter(line.split('\t'));
        let span = |at: usize| {
            anyhow::Ok(
                cells.get(at).context("a column is missing")?.parse::<usize>()?
                    ..cells[at + 1].parse()?,
            )
        };
        let (query, target) = (&queries.get(cells[0])?[span(2)?], span(7)?);
        writeln!(out, ">{}:{}-{}", cells[5], target.start + 1, target.end)?;
        out.extend(targets.get(cells[5])?[target].iter().chain(b"\n"));
        all.push(if cells[4] == "-" { genomes::reverse_complement(query) } else { query.into() });
    }
    fs::write(path, out).map(|()| all).map_err(Into::into)
}
