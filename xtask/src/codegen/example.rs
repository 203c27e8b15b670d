//! The README's example: three related genomes, a rearranged fourth, reads of that one, genes, and a
//! mixture.

use std::path::Path;
use std::{fs, io};

use stringkin_testkit::words::Random;

use crate::fasta;
use crate::genomes::{self, READ_LEN};

pub const FILES: [&str; 5] = ["genomes.fa", "query.fa", "reads.fa", "genes.fa", "mixture.fa"];

pub fn write(folder: &Path) -> io::Result<()> {
    let random = &mut Random::new(7);
    let mut ancestor = genomes::bases(random, 12_000);
    // A second copy of a mobile element, which a dot plot shows off the diagonal.
    ancestor.copy_within(1200..1700, 10_600);
    let strains = [(); 3].map(|()| genomes::descendant(random, &ancestor, 2500));

    // The query changes strain twice, has its middle inverted, and has lost and gained a piece.
    let query = [
        &strains[0][..4000],
        &genomes::reverse_complement(&strains[1][4000..7500]),
        &strains[2][7500..9000],
        &genomes::bases(random, 400),
        &strains[2][9800..],
    ];
    let query = genomes::descendant(random, &query.concat(), 3000);

    let mut files = FILES.map(|_| Vec::new());
    for (name, strain) in ["strain_a", "strain_b", "strain_c"].into_iter().zip(&strains) {
        fasta::write(&mut files[0], name, strain)?;
    }
    fasta::write(&mut files[1], "isolate", &query)?;
    genomes::write_reads(&mut files[2], random, &[query], 50, READ_LEN)?;

    // Two alleles of one gene, each from a strain; a distant relative of another; and one that none has.
    let gene = |strain: usize, start: usize| {
        let start = strains[strain].windows(20).position(|own| own == &ancestor[start..][..20]);
        &strains[strain][start.unwrap_or(0)..][..900]
    };
    let start = (2000..).step_by(100).find(|&start| gene(0, start) != gene(1, start)).unwrap_or(0);
    fasta::write(&mut files[3], "resA-1", gene(0, start))?;
    fasta::write(&mut files[3], "resA-2", gene(1, start))?;
    let relative =
        genomes::descendant(random, &genomes::reverse_complement(&gene(2, 8000)[..600]), 12);
    fasta::write(&mut files[3], "resB-1", &relative)?;
    fasta::write(&mut files[3], "resC-1", &genomes::bases(random, 700))?;

    // Six tenths are from the first strain, three from the third, and one from a stranger.
    let (random, stranger) = (&mut Random::new(8), genomes::bases(random, 5000));
    for number in 0..500 {
        let source =
            [&strains[0], &strains[2], &stranger][[0, 0, 0, 0, 0, 0, 1, 1, 1, 2][number % 10]];
        fasta::write(
            &mut files[4],
            &format!("m{number}"),
            &genomes::read(random, source, READ_LEN),
        )?;
    }

    fs::create_dir_all(folder)?;
    FILES.iter().zip(files).try_for_each(|(name, text)| fs::write(folder.join(name), text))
}
