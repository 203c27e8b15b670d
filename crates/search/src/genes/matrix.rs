//! Which genomes have which genes.

use std::io::Write;

use stringkin_align::Alignments;
use stringkin_mem::{GenomeId, Genomes};
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Query, Table};

/// A row for each genome and a column for each query that has an alignment, from
/// [`Search::alignment_matrix`](crate::Search::alignment_matrix). A value is the best identity × cover, or 0.
#[derive(Clone, Debug)]
pub struct Matrix<'a> {
    genomes: &'a Genomes,
    columns: Vec<Column>,
}

#[derive(Clone, Debug)]
pub(super) struct Column {
    number: u64,
    name: Vec<u8>,
    /// Those that are not 0, by genome.
    values: Vec<(GenomeId, f64)>,
}

impl<'a> Matrix<'a> {
    pub(super) fn column(genomes: &Genomes, query: Query, found: &Alignments) -> Option<Column> {
        let values =
            found.iter().map(|(own, at)| (genomes.of(at.record()), own.identity() * own.cover()));
        let mut values = Vec::from_iter(values);
        values.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)));
        values.dedup_by_key(|own| own.0);
        (!values.is_empty()).then(|| Column {
            number: query.number,
            name: query.name.into(),
            values,
        })
    }

    pub(super) fn new(genomes: &'a Genomes, mut columns: Vec<Column>) -> Self {
        columns.sort_unstable_by_key(|own| own.number);
        Self { genomes, columns }
    }

    /// The names of the columns' queries, in the order of the input.
    pub fn queries(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        self.columns.iter().map(|own| &own.name[..])
    }

    /// The name of each genome, and its value in each column.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = (&'a [u8], Vec<f64>)> {
        let mut rests = Vec::from_iter(self.columns.iter().map(|own| own.values.iter().peekable()));
        self.genomes.all().iter().map(move |genome| {
            let values = rests.iter_mut().map(|rest| rest.next_if(|own| own.0 == genome.id()));
            (genome.name(), values.map(|own| own.map_or(0.0, |own| own.1)).collect())
        })
    }

    pub(super) fn write(&self, out: impl Write + Send) -> Result<()> {
        let mut table = Table::new(out, &[]);
        table.wide_row("genome", self.queries())?;
        self.rows().try_for_each(|(name, values)| table.wide_row(name, values))?;
        table.finish()
    }
}
