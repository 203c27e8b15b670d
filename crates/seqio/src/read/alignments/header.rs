//! The header of SAM and BAM. Its text is kept as it is, since its slips do not touch the reads.

use std::io::{self, Read};

use crate::format::FileFormat;

const MAGIC: &[u8; 4] = b"BAM\x01";

/// The header of a SAM or BAM file.
#[derive(Clone, Debug)]
pub struct AlignmentHeader {
    pub(super) format: FileFormat,
    /// Whole lines.
    text: Vec<u8>,
    /// The name and the length of each sequence that records may lie on.
    pub(super) references: Vec<(Vec<u8>, u32)>,
}

impl AlignmentHeader {
    pub(super) fn new(format: FileFormat) -> Self {
        Self { format, text: Vec::new(), references: Vec::new() }
    }

    /// Adds a line of SAM, which has no end.
    pub(super) fn add_line(&mut self, line: &[u8]) {
        self.text.extend(line.iter().chain(b"\n"));
        let value = |tag: &[u8]| fields(line).find_map(|field| field.strip_prefix(tag));
        if line.starts_with(b"@SQ\t")
            && let Some(name) = value(b"SN:")
        {
            let len = value(b"LN:").and_then(|len| str::from_utf8(len).ok()?.parse().ok());
            self.references.push((name.to_vec(), len.unwrap_or(0)));
        }
    }

    /// noodles would allocate whatever size is stated, and drop a reference whose name is repeated.
    pub(super) fn read_bam(&mut self, bytes: &mut impl Read) -> io::Result<()> {
        let until_zero = |bytes: &mut dyn Read| {
            let mut text = Vec::new();
            append_sized(bytes, &mut text)?;
            io::Result::Ok(text[4..].split(|&byte| byte == 0).next().unwrap_or_default().to_vec())
        };
        bytes.read_exact(&mut [0; MAGIC.len()])?;
        self.text = until_zero(bytes)?;
        self.text.extend(self.text.last().is_some_and(|&last| last != b'\n').then_some(b'\n'));
        for _ in 0..number(bytes)? {
            self.references.push((until_zero(bytes)?, number(bytes)?));
        }
        Ok(())
    }

    fn lines(&self, kind: &'static [u8]) -> impl Iterator<Item = &[u8]> {
        self.text.split(|&byte| byte == b'\n').filter(move |line| line.starts_with(kind))
    }

    /// Whether its first line has `field`, such as `SO:coordinate`.
    pub(super) fn states(&self, field: &[u8]) -> bool {
        self.lines(b"@HD\t").flat_map(fields).any(|its| its == field)
    }

    /// Whether it can stand above the records of `other`: both have the same references and read groups.
    pub fn fits(&self, other: &Self) -> bool {
        self.references == other.references && self.lines(b"@RG\t").eq(other.lines(b"@RG\t"))
    }

    /// The start of a file of BAM before it is packed, or else of SAM. If that `is_joined` from several,
    /// it claims no order.
    pub fn to_bytes(&self, format: FileFormat, is_joined: bool) -> Vec<u8> {
        let mut text = self.text.clone();
        if is_joined && let Some(first) = self.lines(b"").next().filter(|l| l.starts_with(b"@HD\t"))
        {
            let kept =
                fields(first).filter(|field| !matches!(field, [b'S', b'O' | b'S', b':', ..]));
            text.splice(..first.len(), Vec::from_iter(kept).join(&b'\t'));
        }
        if format != FileFormat::Bam {
            for (name, len) in
                self.references.iter().filter(|_| self.lines(b"@SQ\t").next().is_none())
            {
                text.extend([b"@SQ\tSN:", &name[..], format!("\tLN:{len}\n").as_bytes()].concat());
            }
            return text;
        }
        let size = |len: usize| (len as u32).to_le_bytes();
        let mut bytes =
            [MAGIC, &size(text.len()), &text[..], &size(self.references.len())].concat();
        for (name, len) in &self.references {
            bytes.extend([&size(name.len() + 1), &name[..], b"\0", &len.to_le_bytes()].concat());
        }
        bytes
    }
}

fn fields(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    line.trim_ascii_end().split(|&byte| byte == b'\t')
}

fn number(bytes: &mut (impl Read + ?Sized)) -> io::Result<u32> {
    let mut number = [0; 4];
    bytes.read_exact(&mut number).map(|()| u32::from_le_bytes(number))
}

/// Appends a size and that many bytes. Memory is taken only for those that come.
pub(super) fn append_sized(bytes: &mut (impl Read + ?Sized), out: &mut Vec<u8>) -> io::Result<()> {
    let size = number(bytes)?;
    out.extend(size.to_le_bytes());
    match bytes.take(size.into()).read_to_end(out)? == size as usize {
        true => Ok(()),
        false => Err(io::ErrorKind::UnexpectedEof.into()),
    }
}
