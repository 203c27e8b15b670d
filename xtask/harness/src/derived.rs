//! The data sets that can be made from others.

use std::io::{self, Write};
use std::slice;

use stringkin_testkit::words::Random;

use super::stand_ins::READS;
use stringkin_data::fasta::{self, Record};
use stringkin_data::genomes::{self, READ_LEN};

/// How a data set is made.
#[derive(Clone, Copy)]
pub enum Recipe {
    /// The records of these data sets, one after another.
    Joined(&'static [&'static str]),
    /// Seeded reads of this data set.
    Reads(&'static str),
}

impl Recipe {
    /// The recipe for the data set `name`, if it has one.
    pub fn of(name: &str) -> Option<Self> {
        match name {
            "apes" => Some(Self::Joined(&["ape-human", "ape-chimp", "ape-orangutan"])),
            "human-reads" => Some(Self::Reads("human")),
            "gorilla-reads" => Some(Self::Reads("gorilla")),
            "ecoli-reads" => Some(Self::Reads("ecoli-k12")),
            "mhc-reads" => Some(Self::Reads("mhc-chm13")),
            "salmonella-reads" => Some(Self::Reads("salmonella-contigs")),
            _ => None,
        }
    }

    /// The data sets that it is made from.
    pub fn sources(&self) -> &[&'static str] {
        match self {
            Self::Joined(parts) => parts,
            Self::Reads(genome) => slice::from_ref(genome),
        }
    }

    /// Writes the data set, given the records of its sources.
    pub fn write(self, records: Vec<Record>, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Joined(_) => {
                records.iter().try_for_each(|one| fasta::write(out, &one.name, &one.sequence))
            }
            Self::Reads(_) => {
                let genome = Vec::from_iter(records.into_iter().map(|record| record.sequence));
                genomes::write_even_reads(out, &mut Random::new(13), &genome, READS, READ_LEN)
            }
        }
    }
}
