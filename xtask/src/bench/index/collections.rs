//! The collections of the `scale` suite. Any record can be made again, so none is ever stored.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::{LazyLock, mpsc};
use std::thread;

use stringkin_testkit::words::Random;

use crate::genomes::READ_LEN;
use crate::{fasta, genomes};

const GENOME_LEN: usize = 5_000_000;
const CHANGE_GAP: usize = 10_000;

static GENOME: LazyLock<Vec<u8>> =
    LazyLock::new(|| genomes::bases(&mut Random::new(0), GENOME_LEN));

/// How the records of a collection are related.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Genomes of 5 Mbp, each a random earlier one with a change every 10,000 bases.
    Copies,
    /// Unrelated genomes of 5 Mbp.
    Unrelated,
    /// Reads of one genome.
    Reads,
}

/// A seeded collection.
#[derive(Clone, Copy)]
pub struct Collection {
    pub name: &'static str,
    pub kind: Kind,
    pub records: usize,
}

impl Collection {
    /// The bases of one record.
    pub fn record(&self, number: usize) -> Vec<u8> {
        let random = &mut Random::new(number as u64 + 1);
        match self.kind {
            Kind::Copies => genomes::relative(&GENOME, number, CHANGE_GAP),
            Kind::Unrelated => {
                let bases =
                    |bits: u64| (0..32).map(move |at| b"ACGT"[(bits >> (2 * at)) as usize & 3]);
                (0..GENOME_LEN / 32).flat_map(|_| bases(random.bits())).collect()
            }
            Kind::Reads => genomes::read(random, &GENOME, READ_LEN),
        }
    }

    /// Writes `records` as FASTA, and returns their number of bases.
    ///
    /// A second thread makes the text ahead, so that the reader of a pipe does not wait for it.
    pub fn stream(&self, records: Range<usize>, out: &mut dyn Write) -> io::Result<u64> {
        let (sender, receiver) = mpsc::sync_channel(4);
        thread::scope(|scope| {
            let maker = scope.spawn(move || {
                let (mut text, mut bases) = (Vec::new(), 0);
                for number in records.clone() {
                    let record = self.record(number);
                    bases += record.len() as u64;
                    fasta::write(&mut text, &record_name(number), &record)?;
                    if text.len() >= 1 << 20 || number + 1 == records.end {
                        sender.send(std::mem::take(&mut text)).map_err(io::Error::other)?;
                    }
                }
                Ok(bases)
            });
            receiver.into_iter().try_for_each(|text| out.write_all(&text))?;
            maker.join().expect("making records does not panic")
        })
    }

    /// `count` reads without errors from random records, in random order.
    pub fn pieces(&self, count: usize) -> Vec<Vec<u8>> {
        let random = &mut Random::new(u64::MAX);
        let mut sources: Vec<_> = (0..count).map(|at| (random.below(self.records), at)).collect();
        sources.sort_unstable();
        let mut pieces = vec![Vec::new(); count];
        for group in sources.chunk_by(|a, b| a.0 == b.0) {
            let record = self.record(group[0].0);
            for &(_, at) in group {
                pieces[at] = genomes::piece(random, &record, READ_LEN);
            }
        }
        pieces
    }
}

pub fn record_name(number: usize) -> String {
    format!("g{number}")
}

/// The inverse of [`record_name`].
pub fn record_number(name: &str) -> Option<usize> {
    name.strip_prefix('g')?.parse().ok()
}
