//! The neighbouring records of one name, and their reads.
//!
//! The reads are those of `samtools fasta`: at most a first mate, a second mate and an unpaired read, in
//! that order, and none from a secondary or supplementary record.

use std::io::BufReader;

use stringkin_codecs::Stream;

use super::file::File;
use super::header::AlignmentHeader;
use super::sequenced::Sequenced;
use crate::error::{Error, Result};
use crate::format::FileFormat;
use crate::options::ReadOptions;
use crate::read::converted::converted;
use crate::read::source::Source;
use crate::warning::WarningKind;

pub(crate) fn to_fastq(source: Source, format: FileFormat, options: ReadOptions) -> Result<Source> {
    let label = source.label().to_owned();
    converted(source, |bytes| {
        let (mut templates, mut has_warned) =
            (Templates::new(bytes, format, Keep::AsSamtools), false);
        move |fastq: &mut Vec<u8>| {
            let Some(template) = templates.next()? else { return Ok(false) };
            template
                .reads()
                .filter(|read| !read.bases.is_empty())
                .for_each(|read| read.write_fastq(fastq));
            if template.has_lost && !std::mem::replace(&mut has_warned, true) {
                let name = String::from_utf8_lossy(&template.name);
                let message = format!(
                    "different reads in a row are named '{name}'; of each such run only one is read"
                );
                options.warn(WarningKind::RepeatedReads, &*label, message);
            }
            Ok(true)
        }
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Keep {
    /// A read is lost if another has its name and its slot.
    AsSamtools,
    /// Such a read begins a new template.
    Reads,
    /// The same, and the bytes of all records.
    Records,
}

#[derive(Default)]
pub(super) struct Template {
    pub(super) name: Vec<u8>,
    /// By [slot](Sequenced::slot), and whether it is filled.
    slots: [(bool, Sequenced); 3],
    /// Whether other bases than those of its reads were left out.
    has_lost: bool,
    pub(super) records: Vec<u8>,
    /// Where each record ends, and whether it is of the second mate.
    pub(super) record_ends: Vec<(usize, bool)>,
}

impl Template {
    pub(super) fn reads(&self) -> impl Iterator<Item = &Sequenced> + Clone {
        self.slots.iter().filter_map(|(is_filled, read)| is_filled.then_some(read))
    }

    /// The slot of a read that is flagged as paired, if its mate is not here.
    pub(super) fn lone_mate(&self) -> Option<usize> {
        let is_lone = |&slot: &usize| self.slots[slot].0 && !self.slots[1 - slot].0;
        (0..2).find(is_lone).filter(|&slot| self.slots[slot].1.is_paired())
    }

    fn clashes_with(&self, read: &Sequenced) -> bool {
        let (is_filled, held) = &self.slots[read.slot()];
        read.is_primary() && *is_filled && held.bases != read.bases
    }

    /// Takes `read`, and gives buffers in exchange.
    fn add(&mut self, read: &mut Sequenced) {
        self.has_lost |= self.clashes_with(read);
        let (is_filled, held) = &mut self.slots[read.slot()];
        if read.is_primary()
            && (!std::mem::replace(is_filled, true)
                || held.qualities.is_empty() && !read.qualities.is_empty())
        {
            std::mem::swap(held, read);
        }
    }
}

pub(super) struct Templates {
    file: File,
    keep: Keep,
    template: Template,
    read: Sequenced,
    /// Whether `read` is the first of the next template, once that is known.
    ahead: Option<Result<bool, Error>>,
}

impl Templates {
    pub(super) fn new(bytes: BufReader<Stream>, format: FileFormat, keep: Keep) -> Self {
        let file = File::new(bytes, format, keep == Keep::Records);
        Self { file, keep, template: Template::default(), read: Sequenced::default(), ahead: None }
    }

    /// Reads up to the first record, before any template.
    pub(super) fn header(&mut self) -> Result<&AlignmentHeader> {
        self.ahead = Some(Ok(self.file.next(&mut self.read)?));
        Ok(&self.file.header)
    }

    /// A fault in a record waits until the template before it has been handed out.
    pub(super) fn next(&mut self) -> Result<Option<&Template>> {
        let Self { file, keep, template, read, ahead } = self;
        if !ahead.replace(Ok(false)).unwrap_or_else(|| file.next(read))? {
            return Ok(None);
        }
        let is_exact = *keep == Keep::AsSamtools;
        template.name.clear();
        template.name.extend_from_slice(if is_exact { &read.name } else { read.stem() });
        template.slots.iter_mut().for_each(|(is_filled, _)| *is_filled = false);
        template.records.clear();
        template.record_ends.clear();
        template.has_lost = false;
        loop {
            if *keep == Keep::Records {
                template.records.extend_from_slice(&file.raw);
                template.record_ends.push((template.records.len(), read.slot() == 1));
            }
            template.add(read);
            let found = file.next(read);
            let belongs = match &template.name[..] {
                // Reads without a name have nothing to do with each other, unless their flags say so.
                b"*" => read.name == b"*" && read.slot() == 1 && template.lone_mate() == Some(0),
                name if is_exact => read.name == name,
                name => read.stem() == name && !template.clashes_with(read),
            };
            if !(belongs && matches!(found, Ok(true))) {
                *ahead = Some(found);
                return Ok(Some(template));
            }
        }
    }
}
