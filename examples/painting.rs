//! `painting REF ASSEMBLY`: the stretches of an assembly that one record of REF alone holds, as BED with that
//! record's name. Where the name changes along a contig, the assembly may be a recombinant.

use stringkin::search::{Options, Queries, Search, load_index};
use stringkin::seqio::ReadOptions;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let paths = Vec::from_iter(std::env::args_os().skip(1));
    let [reference, query] = &paths[..] else { return Err("usage: painting REF ASSEMBLY".into()) };
    let index = load_index(reference, ReadOptions::new())?;
    let search = Search::new(&index, Options::new().min_len(100).count(true));
    search.write_with(Queries::files([query])?, std::io::stdout(), |contig, _, mems, rows| {
        let unique = Vec::from_iter(mems.iter().filter(|mem| mem.count() == Some(1)));
        // Neighbours from the same record are joined, across the variants between them.
        for run in unique.chunk_by(|a, b| a.occurrence().record() == b.occurrence().record()) {
            let record = index.grammar().record(run[0].occurrence().record()).name();
            rows.row((contig, run[0].span().start, run[run.len() - 1].span().end, record))?;
        }
        Ok(())
    })?;
    Ok(())
}
