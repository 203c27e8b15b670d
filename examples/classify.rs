//! `classify REF READS`: for each read, the share of its bases in MEMs of 31 or more, and the record
//! that alone holds its longest one. That is `*` if there is no MEM, and `?` if it occurs twice.

use stringkin::search::{Options, Queries, Search, load_index};
use stringkin::seqio::ReadOptions;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let paths = Vec::from_iter(std::env::args_os().skip(1));
    let [reference, reads] = &paths[..] else { return Err("usage: classify REF READS".into()) };
    let index = load_index(reference, ReadOptions::new())?;
    let search = Search::new(&index, Options::new().min_len(31).count(true));
    search.write_with(Queries::files([reads])?, std::io::stdout(), |name, read, mems, rows| {
        // MEMs end in the order in which they start.
        let (mut covered, mut end) = (0, 0);
        for span in mems.iter().map(|mem| mem.span()) {
            covered += span.end - span.start.max(end);
            end = span.end;
        }
        let record = match mems.iter().max_by_key(|mem| mem.span().len()) {
            None => &b"*"[..],
            Some(mem) if mem.count() > Some(1) => b"?",
            Some(mem) => index.grammar().record(mem.occurrence().record()).name(),
        };
        rows.row((name, format!("{:.2}", covered as f64 / read.len().max(1) as f64), record))
    })?;
    Ok(())
}
