//! `repeats FILE`: the tandem repeats of 12 letters or more with a period of up to 100, as BED.

use stringkin::repeats::{RepeatFormat, RepeatSearch, RunOptions};
use stringkin::seqio::{ReadOptions, Reader};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: repeats FILE")?;
    // With a limit on the period, a chromosome passes through in pieces, on all cores.
    let search = RepeatSearch::new(RunOptions::new().min_len(12).max_period(100));
    let mut reader = Reader::open(path, ReadOptions::new())?;
    Ok(search.format(RepeatFormat::Bed).write(&mut reader, std::io::stdout())?)
}
