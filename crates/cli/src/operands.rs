//! The operands and options that several commands share.

use std::mem::ManuallyDrop;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use stringkin_search::{
    Grammar, Grouping, Index, LONG_READ_MIN_COVER, LONG_READ_MIN_LEN, Options, Queries, Search,
};
use stringkin_seqio::{Alphabet, ReadOptions, Reader, label, read_file_list};
use stringkin_variants::{Comparison, RowLayout};

use crate::advice::warn_about_genomes;
use crate::context::Context;

#[derive(Clone, Copy, clap::ValueEnum)]
enum AlphabetName {
    /// Nucleotides, in either case
    Dna,
    /// Amino acids or other letters, in either case
    Protein,
    /// The whole file as one record, every byte as it is
    Text,
}

/// The options that say how inputs are read.
#[derive(Clone, Copy, clap::Args)]
pub(crate) struct InputFormat {
    /// How to read the input [default: by its content]
    #[arg(long, value_enum)]
    alphabet: Option<AlphabetName>,

    /// Take each line of a file without headers as a record
    #[arg(long)]
    lines: bool,
}

impl InputFormat {
    pub(crate) fn alphabet(self) -> Option<Alphabet> {
        self.alphabet.map(|name| match name {
            AlphabetName::Dna => Alphabet::Dna,
            AlphabetName::Protein => Alphabet::Protein,
            AlphabetName::Text => Alphabet::Text,
        })
    }

    pub(crate) fn reading(self, context: &Context) -> ReadOptions {
        context.reading().alphabet(self.alphabet()).lines(self.lines)
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum GroupingName {
    /// Each indexed file, named without its folder and its endings
    File,
    /// Each record
    Record,
    /// The records whose names begin with the same sample#haplotype
    Pansn,
}

/// The `--by` option.
#[derive(Clone, Copy, clap::Args)]
pub(crate) struct GroupingArg {
    /// What counts as one genome
    #[arg(long, value_enum, value_name = "UNIT", default_value = "file")]
    by: GroupingName,
}

impl GroupingArg {
    pub(crate) fn get(self) -> Grouping {
        match self.by {
            GroupingName::File => Grouping::File,
            GroupingName::Record => Grouping::Record,
            GroupingName::Pansn => Grouping::PanSn,
        }
    }
}

/// The `--genome` option of searches.
#[derive(Clone, Copy, clap::Args)]
pub(crate) struct GenomeColumn {
    /// Add a column with the genome of the target
    #[arg(long)]
    pub(crate) genome: bool,

    #[command(flatten)]
    pub(crate) grouping: GroupingArg,
}

/// The options of the commands that ask what is covered.
#[derive(Clone, Copy, clap::Args)]
pub(crate) struct CoverArgs {
    /// A position is covered if it lies in an exact match of at least N letters [default: 31]
    #[arg(short = 'l', long, value_name = "N")]
    min_len: Option<NonZeroUsize>,

    /// Let a query's letters of low complexity match nothing (symmetric DUST; window 64,
    /// threshold 20)
    #[arg(long)]
    pub(crate) dust: bool,
}

impl CoverArgs {
    pub(crate) fn options(self) -> Options {
        Options::new().min_len(self.min_len.map_or(31, NonZeroUsize::get))
    }
}

/// `REF READS [MATES]`, and what covers a read.
#[derive(clap::Args)]
pub(crate) struct ReadArgs {
    #[command(flatten)]
    cover: CoverArgs,

    /// For long, noisy reads: -l 23 --min-cover 0.09, unless those are given
    #[arg(long)]
    long_reads: bool,

    #[command(flatten)]
    reference: ReferenceArgs,

    /// The reads, or the first mates; `-` is standard input
    #[arg(required_unless_present = "files_from")]
    reads: Option<PathBuf>,

    /// The second mates
    #[arg(conflicts_with = "files_from")]
    pub(crate) mates: Option<PathBuf>,

    #[command(flatten)]
    lists: FileLists,

    /// Search only the forward strand
    #[arg(long)]
    forward: bool,
}

impl ReadArgs {
    /// The files of reads, or of first mates.
    pub(crate) fn paths(&self, context: &Context) -> Result<Vec<PathBuf>> {
        self.lists.after(&self.reads, context)
    }

    /// The value of `--min-cover`, or else that of the preset.
    pub(crate) fn min_cover(&self, given: Option<f64>) -> Option<f64> {
        given.or(self.long_reads.then_some(LONG_READ_MIN_COVER))
    }

    /// Loads the collection, and hands a search of it to `run`.
    pub(crate) fn search<T>(
        &self,
        grouping: Grouping,
        context: &Context,
        run: impl FnOnce(Search) -> Result<T>,
    ) -> Result<T> {
        let preset = NonZeroUsize::new(LONG_READ_MIN_LEN).filter(|_| self.long_reads);
        let cover = CoverArgs { min_len: self.cover.min_len.or(preset), ..self.cover };
        let options = cover.options().forward_only(self.forward).group_by(grouping);
        self.reference.search(options, context, |search, _| run(search.dust(cover.dust)))
    }
}

/// The `--files-from` option.
#[derive(clap::Args)]
pub(crate) struct FileLists {
    /// Read more inputs from FILE, a path on each line; `-` is standard input
    #[arg(long, value_name = "FILE")]
    files_from: Vec<PathBuf>,
}

impl FileLists {
    /// The `named` inputs, then the listed ones. There is at least one.
    pub(crate) fn after(
        &self,
        named: impl IntoIterator<Item = impl AsRef<Path>>,
        context: &Context,
    ) -> Result<Vec<PathBuf>> {
        let mut paths = Vec::from_iter(named.into_iter().map(|path| path.as_ref().to_owned()));
        for list in &self.files_from {
            let listed = read_file_list(list)?;
            context.protect(&listed)?;
            paths.extend(listed);
        }
        let lists = || Vec::from_iter(self.files_from.iter().map(label)).join(", ");
        ensure!(!paths.is_empty(), "{}: the list names no file", lists());
        Ok(paths)
    }
}

/// `INPUT...`, to be read as one stream of records.
#[derive(clap::Args)]
pub(crate) struct InputArgs {
    /// Sequence or text files, or folders; `-` is standard input
    #[arg(value_name = "INPUT", required_unless_present = "files_from")]
    inputs: Vec<PathBuf>,

    #[command(flatten)]
    lists: FileLists,

    #[command(flatten)]
    pub(crate) format: InputFormat,
}

impl InputArgs {
    pub(crate) fn paths(&self, context: &Context) -> Result<Vec<PathBuf>> {
        self.lists.after(&self.inputs, context)
    }

    pub(crate) fn open(&self, context: &Context) -> Result<Reader> {
        Ok(Reader::open_all(self.paths(context)?, self.format.reading(context))?)
    }
}

/// The options of every search of a collection for queries or patterns.
#[derive(clap::Args)]
pub(crate) struct SearchArgs {
    #[command(flatten)]
    pub(crate) reference: ReferenceArgs,

    /// Search only the forward strand
    #[arg(long)]
    forward: bool,

    /// Add a last column with the file of the query
    #[arg(long)]
    pub(crate) with_filename: bool,

    #[command(flatten)]
    pub(crate) lists: FileLists,
}

impl SearchArgs {
    /// Loads the collection, and hands a search of it to `run`.
    pub(crate) fn run<T>(
        &self,
        options: Options,
        context: &Context,
        run: impl FnOnce(Search, Alphabet) -> Result<T>,
    ) -> Result<T> {
        self.reference.search(options.forward_only(self.forward), context, |search, alphabet| {
            run(search.with_filename(self.with_filename), alphabet)
        })
    }
}

/// `REF QUERY...`
#[derive(clap::Args)]
pub(crate) struct QueryArgs {
    #[command(flatten)]
    pub(crate) search: SearchArgs,

    /// Sequence or text files, or folders; `-` is standard input
    #[arg(value_name = "QUERY", required_unless_present = "files_from")]
    queries: Vec<PathBuf>,
}

impl QueryArgs {
    pub(crate) fn queries(&self, context: &Context) -> Result<Queries> {
        Ok(Queries::files(self.search.lists.after(&self.queries, context)?)?)
    }
}

/// `REF [QUERY...]`, where each query file is one assembly.
#[derive(clap::Args)]
pub(crate) struct AssemblyArgs {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// Assemblies, one in each file, or folders of them; `-` is standard input
    #[arg(value_name = "QUERY")]
    queries: Vec<PathBuf>,

    #[command(flatten)]
    lists: FileLists,

    #[command(flatten)]
    grouping: GroupingArg,

    /// Add a last column with the file of the query
    #[arg(long)]
    pub(crate) with_filename: bool,
}

impl AssemblyArgs {
    /// Loads the collection.
    pub(crate) fn comparison(&self, context: &Context) -> Result<Comparison> {
        let has_queries = !(self.queries.is_empty() && self.lists.files_from.is_empty());
        let queries =
            if has_queries { self.lists.after(&self.queries, context)? } else { Vec::new() };
        // A misspelt name is found before any long work.
        Queries::files(&queries)?;
        let ReferenceArgs { reference, format } = &self.reference;
        let reading = format.reading(context).warnings(warn_about_genomes);
        let comparison = Comparison::new(&stringkin_search::load_grammar(reference, reading)?);
        let comparison = comparison.group_by(self.grouping.get()).queries(queries);
        Ok(comparison.read_options(reading).collection_name(&label(reference)))
    }

    pub(crate) fn layout(&self, context: &Context) -> RowLayout {
        RowLayout::new().header(context.header).with_filename(self.with_filename)
    }
}

#[derive(clap::Args)]
pub(crate) struct ReferenceArgs {
    /// An index, or a sequence file, text file or folder that is then indexed in memory
    #[arg(value_name = "REF")]
    pub(crate) reference: PathBuf,

    #[command(flatten)]
    pub(crate) format: InputFormat,
}

impl ReferenceArgs {
    /// The collection with its search tables.
    pub(crate) fn index(&self, context: &Context) -> Result<Index> {
        Ok(stringkin_search::load_index(&self.reference, self.format.reading(context))?)
    }

    /// The collection alone, of which only what is used is read.
    pub(crate) fn grammar(&self, context: &Context) -> Result<Grammar> {
        Ok(stringkin_search::load_grammar_lazily(&self.reference, self.format.reading(context))?)
    }

    /// Loads the collection, and hands a search of it to `run`.
    pub(crate) fn search<T>(
        &self,
        options: Options,
        context: &Context,
        run: impl FnOnce(Search, Alphabet) -> Result<T>,
    ) -> Result<T> {
        // The program ends next, and the system frees the index's many small parts sooner.
        let (index, name) = (ManuallyDrop::new(self.index(context)?), label(&self.reference));
        let search = Search::new(&index, options).read_options(self.format.reading(context));
        run(search.collection_name(&name).header(context.header), index.grammar().alphabet())
    }
}

/// Parses a number from 1, or `all`.
pub(crate) fn parse_limit(text: &str) -> Result<usize, &'static str> {
    let number = if text == "all" { Some(usize::MAX) } else { text.parse().ok() };
    number.filter(|&number| number > 0).ok_or("give a number from 1, or `all`")
}

/// Parses a share from 0 to 1.
pub(crate) fn parse_share(text: &str) -> Result<f64, &'static str> {
    let share = text.parse().ok().and_then(|number| stringkin_search::share(number).ok());
    share.ok_or("give a share from 0 to 1, such as 0.8")
}
