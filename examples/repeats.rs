//! `repeats FILE`: each tandem repeat of 12 letters or more, with its unit and its number of copies.

use stringkin::core::long_runs;
use stringkin::io::rows::Table;
use stringkin::io::{ReadOptions, Reader};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: repeats FILE")?;
    let mut table = Table::new(std::io::stdout(), &["name", "start", "end", "unit", "copies"]);
    for record in Reader::open(path, ReadOptions::new())?.records() {
        let record = record?;
        for run in long_runs(&record.sequence, 12)? {
            // The smallest rotation of the unit is the same wherever the repeat starts.
            let (span, unit) = (run.span(), &record.sequence[run.lyndon_root()]);
            let copies = format!("{:.1}", span.len() as f64 / run.period() as f64);
            table.row((&record.name, span.start, span.end, unit, copies))?;
        }
    }
    Ok(table.finish()?)
}
