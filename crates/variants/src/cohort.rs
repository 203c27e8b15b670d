//! The genomes of a collection and the query files, in one grammar.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use stringkin_grammar::{Alphabet, Builder, Grammar, Grouping, RecordId};
use stringkin_seqio::rows::escape;
use stringkin_seqio::{
    InFile, Inputs, ReadOptions, Reader, Result, WarningKind, genome_name, label, list_files,
    path_name, refuse,
};

use crate::jobs;
use crate::pair::Prepared;
use crate::profile::{Profile, Profiler};
use crate::seeds::Seeds;
use crate::text::Text;

/// A genome of the collection, or a query file.
#[derive(Clone, Debug, Default)]
pub(crate) struct Member {
    pub(crate) name: Vec<u8>,
    /// The path of a query.
    pub(crate) file: Option<Vec<u8>>,
    pub(crate) records: Vec<RecordId>,
    pub(crate) len: u64,
}

#[derive(Clone, Debug)]
pub(crate) struct Cohort {
    pub(crate) grammar: Grammar,
    pub(crate) members: Vec<Member>,
    /// The number of the collection's genomes, which come before the queries.
    pub(crate) genomes: usize,
    /// What errors call the collection.
    pub(crate) name: String,
}

impl Cohort {
    pub(crate) fn new(grammar: &Grammar, grouping: Grouping, name: &str) -> Result<Self> {
        stringkin_search::internal::expect_dna(grammar, "compared").in_file(name)?;
        let genomes = grammar.genomes(grouping);
        let member = |genome: &stringkin_grammar::Genome| Member {
            name: escape(genome.name()),
            len: genome.len(),
            ..Member::default()
        };
        let mut members = Vec::from_iter(genomes.all().iter().map(member));
        grammar
            .records()
            .for_each(|record| members[genomes.of(record.id()).index()].records.push(record.id()));
        Ok(Self { grammar: grammar.clone(), genomes: members.len(), members, name: name.into() })
    }

    /// Adds each file, and those of each folder, as one assembly.
    pub(crate) fn add_queries(&mut self, paths: &[PathBuf], options: ReadOptions) -> Result<()> {
        if paths.is_empty() {
            return Ok(());
        }
        let files = list_files(paths, options.alphabet(Alphabet::Dna))?;
        let (inputs, mut builder) =
            (Inputs::new(&files), Builder::new(Alphabet::Dna).threads(options.thread_count()));
        let meter = options.begin(&self.name, self.grammar.len());
        builder.append(&self.grammar).in_file(&self.name)?;
        drop(meter);
        let (mut records, mut uses) =
            (self.grammar.records().len(), HashMap::<&Path, usize>::new());
        files.iter().for_each(|file| *uses.entry(genome_name(file)).or_default() += 1);
        for file in &files {
            let name = if uses[genome_name(file)] > 1 { file } else { genome_name(file) };
            let mut member =
                Member { name: path_name(name), file: Some(path_name(file)), ..Member::default() };
            let mut reader =
                Reader::expecting(inputs.open(file, options)?, options, Alphabet::Dna, &self.name)?;
            while reader.next_record()? {
                builder.start_record(reader.name()).in_file(&label(file))?;
                member.records.push(RecordId::new(records));
                records += 1;
                while let Some(chunk) = reader.next_chunk()? {
                    member.len += chunk.len() as u64;
                    builder.push(chunk).in_file(&label(file))?;
                }
            }
            if member.len == 0 {
                options.warn(WarningKind::EmptyFile, &label(file)[..], "empty");
            }
            self.members.push(member);
        }
        self.grammar = builder.finish()?;
        Ok(())
    }

    /// The genome of the collection that has a `name`, or without one, its only genome.
    pub(crate) fn reference(&self, name: Option<&[u8]>) -> Result<usize> {
        let name = name.map(escape);
        let is_meant =
            |&at: &usize| name.as_ref().is_none_or(|name| self.members[at].name == **name);
        let shown = name.as_deref().map(String::from_utf8_lossy);
        match (&Vec::from_iter((0..self.genomes).filter(is_meant))[..], shown) {
            (&[only], _) => Ok(only),
            ([], Some(name)) => refuse!(NoSuchGenome, self.name, "no genome is named '{name}'"),
            ([], None) => refuse!(Empty, self.name, "it has no genome"),
            (all, Some(name)) => {
                refuse!(BadOption, self.name, "{} genomes are named '{name}'", all.len())
            }
            (all, None) => refuse!(
                NoReference,
                self.name,
                "it has {} genomes, and one must be named as the reference",
                all.len()
            ),
        }
    }

    /// What pairs of the members `chosen` need, and the profile of each of those.
    pub(crate) fn prepare(
        &self,
        chosen: &[usize],
        options: ReadOptions,
    ) -> Result<(Prepared<'_>, Vec<Profile>)> {
        let meter = options.begin("reading the rules", self.grammar.len());
        let text = Text::new(&self.grammar).in_file(&self.name)?;
        drop(meter);
        let records = chosen.iter().flat_map(|&at| &self.members[at].records).copied();
        let seeds = Seeds::new(&text, records, options)?;
        let new = || Ok(Profiler::new(&text, &seeds)?);
        let profiles = jobs::map(("finding repeats", options), chosen, new, |profiler, &at| {
            Ok(profiler.profile(&self.members[at].records)?)
        })?;
        Ok((Prepared { text, seeds, options }, profiles))
    }

    /// Whether two members of which so many bases are `compared` are too unlike for their SNPs to be a distance.
    pub(crate) fn are_strangers(&self, [a, b]: [usize; 2], compared: u64) -> bool {
        compared == 0 || 2 * compared < self.members[a].len.min(self.members[b].len)
    }
}
