//! Plain FASTA, read without the program's own parser so that checks do not rest on it.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result};

/// A named sequence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    /// The header up to the first white space.
    pub name: String,
    /// The letters, in upper case.
    pub sequence: Vec<u8>,
}

/// All records of an unpacked file.
pub fn read(path: &Path) -> Result<Vec<Record>> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let mut records = Vec::new();
    for (number, line) in (1..).zip(bytes.split(|&byte| byte == b'\n')) {
        let line = line.trim_ascii();
        if let Some(header) = line.strip_prefix(b">") {
            let name = header.split(u8::is_ascii_whitespace).next().unwrap_or_default();
            records.push(Record { name: String::from_utf8_lossy(name).into(), sequence: vec![] });
        } else if !line.is_empty() {
            let record = records.last_mut().with_context(|| {
                format!("{}, line {number}: expected a FASTA header", path.display())
            })?;
            record.sequence.extend(line.iter().map(u8::to_ascii_uppercase));
        }
    }
    Ok(records)
}

/// Writes one record, wrapped at 80 letters unless it is as short as a read.
pub fn write(out: &mut dyn Write, name: &str, sequence: &[u8]) -> io::Result<()> {
    writeln!(out, ">{name}")?;
    for line in sequence.chunks(if sequence.len() <= 300 { 300 } else { 80 }) {
        out.write_all(line)?;
        out.write_all(b"\n")?;
    }
    Ok(())
}
