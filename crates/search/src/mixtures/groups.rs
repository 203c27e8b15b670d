//! The groups that genomes are reported in.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use stringkin_mem::Genome;
use stringkin_seqio::{
    Alphabet, Error, ErrorKind, ReadOptions, Result, Source, TableColumn, WarningKind, read_table,
    refuse,
};

/// The name of the row of reads that fit no genome.
pub(super) const NO_GENOME: &[u8] = b"*";

const COLUMNS: [TableColumn; 2] = [
    TableColumn::new(
        &["genome", "name", "id", "accession", "assembly", "strain", "isolate", "sample"],
        Alphabet::Text,
    ),
    TableColumn::new(&["group", "species", "lineage", "cluster", "clade", "taxon"], Alphabet::Text),
];

/// The group of each genome, such as its species or its lineage. A genome without one keeps its own name, with
/// a warning. Genomes that a collection lacks do no harm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups {
    label: String,
    of_genomes: BTreeMap<Vec<u8>, Vec<u8>>,
}

impl Groups {
    /// Takes the names of genomes, each with that of its group.
    ///
    /// # Errors
    ///
    /// If a genome has two groups, or a group is named `*`, has no name, or has a control character in it.
    pub fn new(
        pairs: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
    ) -> Result<Self> {
        let mut this = Self { label: "the groups".into(), of_genomes: BTreeMap::new() };
        for (genome, group) in pairs {
            this.add(genome.as_ref(), group.as_ref(), ErrorKind::BadOption)?;
        }
        Ok(this)
    }

    /// Reads a [table](read_table) of `genome group`.
    ///
    /// # Errors
    ///
    /// Those of [`read_table`] and of [`Groups::new`], with the line.
    pub fn read(path: impl AsRef<Path>, options: ReadOptions) -> Result<Self> {
        let source = Source::open(path, options)?;
        let mut this = Self { label: source.label().into(), of_genomes: BTreeMap::new() };
        for row in read_table(source, &COLUMNS, options)? {
            this.add(row.cell(0), row.cell(1), ErrorKind::Malformed)
                .map_err(|error| error.on_line(Some(row.line())).in_file(&this.label))?;
        }
        Ok(this)
    }

    fn add(&mut self, genome: &[u8], group: &[u8], kind: ErrorKind) -> Result<()> {
        let cause = match self.of_genomes.entry(genome.into()) {
            _ if group.is_empty() => "has a group without a name".into(),
            _ if group.iter().any(u8::is_ascii_control) => format!(
                "has the group '{}', with a tab or a control character",
                group.escape_ascii()
            ),
            _ if group == NO_GENOME => "has the group '*', which is the row of other reads".into(),
            Entry::Occupied(known) if known.get() != group => {
                format!("is in two groups, {}", listed([&known.get()[..], group]))
            }
            entry => {
                entry.or_insert_with(|| group.into());
                return Ok(());
            }
        };
        Err(Error::new(kind, format!("{} {cause}", listed([genome]))))
    }
}

/// What the rows are of: genomes, or their groups in the order of their first genomes.
pub(super) struct Units<'a> {
    pub(super) names: Vec<&'a [u8]>,
    pub(super) of_genomes: Vec<usize>,
}

impl<'a> Units<'a> {
    pub(super) fn new(
        genomes: &'a [Genome],
        groups: Option<&'a Groups>,
        options: ReadOptions,
    ) -> Result<Self> {
        let all = || genomes.iter().map(Genome::name);
        let Some(Groups { label, of_genomes: table }) = groups else {
            return Ok(Self { names: all().collect(), of_genomes: (0..genomes.len()).collect() });
        };
        let lacking = Vec::from_iter(all().filter(|&name| !table.contains_key(name)));
        let (count, some) = (lacking.len(), listed(lacking));
        if count > 0 && count == genomes.len() {
            refuse!(NoSuchGenome, label, "it names none of the genomes, which are {some}");
        } else if count > 0 {
            let message = format!("a genome without a group is its own: {some}");
            options.warn(WarningKind::NoGroup, &**label, message);
        }
        let (mut names, mut numbers) = (Vec::new(), HashMap::new());
        let of_genomes = Vec::from_iter(all().map(|genome| {
            let name = table.get(genome).map_or(genome, Vec::as_slice);
            *numbers.entry(name).or_insert_with(|| {
                names.push(name);
                names.len() - 1
            })
        }));
        Ok(Self { names, of_genomes })
    }

    /// The unit of `genomes`, if they have one and the same.
    pub(super) fn only(&self, genomes: impl IntoIterator<Item = usize>) -> Option<usize> {
        let mut units = genomes.into_iter().map(|genome| self.of_genomes[genome]);
        units.next().filter(|&first| units.all(|unit| unit == first))
    }
}

/// The first few of `names` for a message, and the number of the others.
pub(super) fn listed<'n>(names: impl IntoIterator<Item = &'n [u8]>) -> String {
    const SHOWN: usize = 10;
    let mut names = names.into_iter();
    let quoted = |name| format!("'{}'", String::from_utf8_lossy(name));
    let mut parts = Vec::from_iter(names.by_ref().take(SHOWN).map(quoted));
    parts.extend(Some(names.count()).filter(|&more| more > 0).map(|more| format!("{more} more")));
    match &parts[..] {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => parts.concat(),
    }
}
