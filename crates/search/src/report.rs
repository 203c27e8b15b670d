//! Which matches are written, and how.

use stringkin_seqio::rows::{Layout, TypedRow};

use crate::checks::BadSetting;

/// The layout of the rows of matches. Positions are from 0 and half-open, except in MUMmer's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// query, start, end, target, target_start, strand
    #[default]
    Tsv,
    /// query, start, end, count: what `ropebwt3 mem` prints
    Bed,
    /// The 12 columns of PAF and the tags `tp:A`, `NM:i` and `cg:Z`; a count adds `oc:i` before those
    Paf,
    /// What `mummer -b -c` prints, or plain `mummer` on the forward strand alone
    Mummer,
}

/// The kinds of match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Matches {
    /// [MEMs](stringkin_mem::Searcher::mems).
    #[default]
    Mems,
    /// [Maximal pairs](stringkin_mem::Searcher::maximal_pairs).
    Pairs,
    /// [MEMs with at most so many occurrences](stringkin_mem::Searcher::rare_mems). With 1, MUMs.
    Rare(u64),
}

/// The settings of [`Search::matches`](crate::Search::matches) and its twins that write and plot.
///
/// ```
/// use stringkin_search::{Format, Matches, Report};
///
/// let mums = Report::new().matches(Matches::Rare(1)).format(Format::Mummer);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Report {
    pub(crate) matches: Matches,
    pub(crate) format: Format,
    positions: usize,
    pub(crate) is_arranged: bool,
}

impl Default for Report {
    fn default() -> Self {
        Self::new()
    }
}

impl Report {
    /// MEMs as TSV, with one position each.
    pub const fn new() -> Self {
        Self { matches: Matches::Mems, format: Format::Tsv, positions: 1, is_arranged: false }
    }

    /// Which matches to write.
    pub fn matches(self, matches: Matches) -> Self {
        Self { matches, ..self }
    }

    /// The layout of the rows.
    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Writes up to so many occurrences of each match, a row each; 0 reads as 1. It does not apply to
    /// pairs, which are occurrences already, nor to BED, which has no position.
    pub fn positions(self, positions: usize) -> Self {
        Self { positions: positions.max(1), ..self }
    }

    /// Whether a plot has the queries in the order of their matches along the target, and flipped
    /// where most of those are reversed, so that the contigs of a draft form a diagonal. The rows stay
    /// as they are. It holds 32 bytes for each row.
    pub fn arrange(self, is_arranged: bool) -> Self {
        Self { is_arranged, ..self }
    }

    /// Checks that the format has room for all that is asked for.
    ///
    /// # Errors
    ///
    /// If BED is to have positions, pairs or a genome, or MUMmer's format any of `columns`.
    pub fn check(self, columns: ExtraColumns) -> Result<(), BadSetting> {
        let has_target = self.positions > 1 || self.matches == Matches::Pairs || columns.genome;
        match self.format {
            Format::Bed if has_target => Err(BadSetting::TargetInBed),
            Format::Mummer if columns != ExtraColumns::new() => Err(BadSetting::ColumnInMummer),
            _ => Ok(()),
        }
    }

    pub(crate) fn rows_per_match(self) -> usize {
        if self.matches == Matches::Pairs { 1 } else { self.positions }
    }
}

/// The columns that a search has only if they are asked for, for [`Report::check`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct ExtraColumns {
    count: bool,
    pub(crate) genome: bool,
    pub(crate) genome_count: bool,
    pub(crate) file: bool,
}

impl ExtraColumns {
    /// None of them.
    pub fn new() -> Self {
        Self::default()
    }

    /// The column of [`Options::count`](crate::Options::count).
    pub fn count(self, count: bool) -> Self {
        Self { count, ..self }
    }

    /// The column of [`Search::with_genome`](crate::Search::with_genome).
    pub fn genome(self, genome: bool) -> Self {
        Self { genome, ..self }
    }

    /// The column of [`Search::with_genome_count`](crate::Search::with_genome_count).
    pub fn genome_count(self, genome_count: bool) -> Self {
        Self { genome_count, ..self }
    }

    /// The column of [`Search::with_filename`](crate::Search::with_filename).
    pub fn file(self, file: bool) -> Self {
        Self { file, ..self }
    }

    pub(crate) fn layout<R: TypedRow>(self) -> Layout {
        let is_asked = |name: &str| match name {
            "count" => self.count,
            "genome" => self.genome,
            "genome_count" => self.genome_count,
            _ => false,
        };
        Layout::of::<R>(is_asked).with_file(self.file)
    }
}
