//! `paf GENOME... QUERY`: indexes the genomes, and prints the query's MEMs in them as PAF.

use stringkin::search::{Format, Options, Queries, Report, Search, index_files};
use stringkin::seqio::ReadOptions;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let paths = Vec::from_iter(std::env::args_os().skip(1));
    let (query, genomes) = paths.split_last().ok_or("usage: paf GENOME... QUERY")?;
    let index = index_files(genomes, ReadOptions::new())?;
    let (search, report) = (Search::new(&index, Options::new()), Report::new().format(Format::Paf));
    Ok(search.write_matches(Queries::files([query])?, report, std::io::stdout())?)
}
