//! PCR on a collection: the products of pairs of primers, their sequences, and a summary for each genome.

use std::io::Write;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use stringkin_core::internal::strands::reverse_complement_codes;
use stringkin_mem::{Alphabet, Amplification, Product, Strand};
use stringkin_seqio::rows::{Layout, Lines, Query, Rows, Sink, SinkOf, Tsv, fill_sink};
use stringkin_seqio::{InFile, Result, WarningKind};

use crate::checks::expect_dna;
use crate::fasta::start_part;
use crate::primers::{AmpliconFormat, Pcr, PrimerPair};
use crate::rows::{Amplicon, AmpliconSummary};
use crate::runner::Search;

/// Adds the rows of a pair.
type Each<'f, P> = &'f (dyn Fn(&PrimerPair, &Amplification, &mut Rows<P>) -> Result<()> + Sync);

impl Search<'_> {
    /// Hands `sink` every product of each pair, as `stringkin amplicon` finds them. A search of the forward
    /// strand alone has those whose forward primer is on the left. Another alphabet than DNA is an error, and
    /// so is a primer with no more bases than mismatches.
    ///
    /// ```
    /// use stringkin_search::{Index, Options, Pcr, PrimerPair, Search, rows::Amplicon};
    /// use stringkin_seqio::{Alphabet, rows::Collect};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "TTGATTACACCCCCCAGGCTTGAA")])?;
    /// let mut spans = Collect::new(|row: &Amplicon| row.start..row.end);
    /// let pairs = [PrimerPair::new("p", "GATTACA", "CAAGYCT")];
    /// Search::new(&index, Options::new()).amplicons(&pairs, Pcr::new(), &mut spans)?;
    /// assert_eq!(spans.into_vec(), [2..22]);
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn amplicons(
        self,
        pairs: &[PrimerPair],
        pcr: Pcr,
        sink: &mut impl for<'r> SinkOf<Amplicon<'r>>,
    ) -> Result<()> {
        let layout = Layout::of::<Amplicon>(|_| pcr.with_sequence).with_file(self.columns.file);
        self.each_pair(pairs, pcr, layout, sink, &|pair, found, rows| {
            self.each_amplicon(pair, found, pcr.with_sequence, |row| rows.push(row))
        })
    }

    /// Hands `sink` a row for each pair and each genome, as `stringkin amplicon --summary` finds them. It warns
    /// of the rows without a product in which an N or a record's end could hide one. That is so if one of those
    /// lies in front of a primer's site, within the pair's longest product in any genome or, if it has none, the
    /// longest that is allowed.
    pub fn amplicon_summary(
        self,
        pairs: &[PrimerPair],
        pcr: Pcr,
        sink: &mut impl for<'r> SinkOf<AmpliconSummary<'r>>,
    ) -> Result<()> {
        let (genomes, [empty, doubtful]) = (self.genomes(), [0, 0].map(AtomicU64::new));
        self.each_pair(
            pairs,
            pcr,
            self.layout::<AmpliconSummary>(),
            sink,
            &|pair, found, rows| {
                let mut all = Vec::from_iter(genomes.all().iter().map(|genome| AmpliconSummary {
                    name: &pair.name,
                    genome: genome.name(),
                    products: 0,
                    shortest: None,
                    longest: None,
                    forward_sites: 0,
                    reverse_sites: 0,
                }));
                self.each_product(found, |product| {
                    let (row, len) = (
                        &mut all[genomes.of(product.record()).index()],
                        product.span().end - product.span().start,
                    );
                    row.products += 1;
                    (row.shortest, row.longest) =
                        (Some(row.shortest.unwrap_or(len).min(len)), row.longest.max(Some(len)));
                    Ok(())
                })?;
                let reach = all.iter().filter_map(|row| row.longest).max().unwrap_or(pcr.max_len);
                let mut is_doubtful = vec![false; all.len()];
                for (primer, site) in (0..)
                    .zip(found.sites())
                    .flat_map(|(primer, own)| own.iter().map(move |site| (primer, site)))
                {
                    let genome = genomes.of(site.occurrence().record()).index();
                    let row = &mut all[genome];
                    *[&mut row.forward_sites, &mut row.reverse_sites][primer] += 1;
                    if row.products == 0 && !is_doubtful[genome] {
                        self.reading.check_stop()?;
                        is_doubtful[genome] =
                            Amplification::may_hide_a_product(self.index.grammar(), site, reach)?;
                    }
                }
                empty.fetch_add(all.iter().filter(|row| row.products == 0).count() as u64, Relaxed);
                doubtful.fetch_add(is_doubtful.iter().filter(|&&own| own).count() as u64, Relaxed);
                all.iter().try_for_each(|row| rows.push(row))
            },
        )?;
        if let [empty, doubtful @ (1..)] = [empty, doubtful].map(AtomicU64::into_inner) {
            let rows = if empty == 1 { "row" } else { "rows" };
            let message = format!(
                "in {doubtful} of {empty} {rows} without a product, an N or a contig's end could hide one"
            );
            self.reading.warn(WarningKind::HiddenProduct, None, message);
        }
        Ok(())
    }

    /// Writes the products of `pairs` in a `format`.
    pub fn write_amplicons(
        self,
        pairs: &[PrimerPair],
        pcr: Pcr,
        format: AmpliconFormat,
        out: impl Write + Send,
    ) -> Result<()> {
        match format {
            AmpliconFormat::Tsv => self.amplicons(pairs, pcr, &mut self.tsv(out)),
            AmpliconFormat::Summary => self.amplicon_summary(pairs, pcr, &mut self.tsv(out)),
            AmpliconFormat::Sequences => self.each_pair(
                pairs,
                pcr,
                Layout::default(),
                &mut Tsv::new(out),
                &|pair, found, rows: &mut Rows<Lines>| {
                    self.each_amplicon(pair, found, true, |row| {
                        let notes = [("name", Some(row.name)), ("genome", Some(row.genome))];
                        let file = ("file", pair.file().filter(|_| self.columns.file));
                        let notes = notes
                            .into_iter()
                            .chain([file])
                            .filter_map(|(key, value)| Some((key, value?)));
                        start_part(
                            (row.target, row.start..row.end, row.strand),
                            notes,
                            rows.buffer(),
                        );
                        rows.row((row.sequence.unwrap_or_default(),))
                    })
                },
            ),
        }
    }

    fn each_product(
        self,
        found: &Amplification,
        mut each: impl FnMut(Product) -> Result<()>,
    ) -> Result<()> {
        let both = self.options.has_reverse_strand(Alphabet::Dna);
        found.each_product(
            |own| if both || own.strand() == Strand::Forward { each(own) } else { Ok(()) },
        )
    }

    fn each_amplicon(
        self,
        pair: &PrimerPair,
        found: &Amplification,
        with_sequence: bool,
        mut each: impl FnMut(&Amplicon) -> Result<()>,
    ) -> Result<()> {
        let (grammar, genomes, mut letters) = (self.index.grammar(), self.genomes(), Vec::new());
        self.each_product(found, |product| {
            letters.clear();
            if with_sequence {
                grammar.extract(product.record(), product.span(), &mut letters)?;
            }
            if product.strand() == Strand::Reverse {
                reverse_complement_codes(&mut letters);
            }
            each(&Amplicon {
                name: &pair.name,
                target: grammar.record(product.record()).name(),
                start: product.span().start,
                end: product.span().end,
                strand: product.strand(),
                genome: genomes.get(genomes.of(product.record())).name(),
                forward_errors: product.errors()[0],
                reverse_errors: product.errors()[1],
                sequence: with_sequence.then_some(&letters),
            })
        })
    }

    fn each_pair<S: Sink>(
        self,
        pairs: &[PrimerPair],
        pcr: Pcr,
        layout: Layout,
        sink: &mut S,
        each: Each<S::Part>,
    ) -> Result<()> {
        expect_dna(self.index.grammar(), "amplified").in_file(self.name)?;
        pairs.iter().try_for_each(|pair| pair.check(pcr))?;
        let mut numbers = 0..pairs.len();
        let next = |job: &mut usize| Ok(numbers.next().map(|number| *job = number).is_some());
        fill_sink(sink, layout, self.reading, next, || {
            let mut searcher = self.searcher(self.options);
            move |&mut number: &mut usize, rows: &mut Rows<_>| {
                let pair = &pairs[number];
                let found = searcher.try_amplify(
                    [&pair.primers[0], &pair.primers[1]],
                    pcr.tolerance(),
                    pcr.max_len,
                );
                let query = Query::new(number as u64, &pair.name, &[], pair.file());
                let done = found
                    .map_err(Into::into)
                    .and_then(|found| rows.of_query(query, |_, rows| each(pair, &found, rows)));
                done.map_err(|error| self.named(error))
            }
        })
    }
}
