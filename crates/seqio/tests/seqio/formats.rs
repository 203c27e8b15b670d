//! SAM, BAM, GenBank, EMBL, GFF3 and lines give their sequences, and nothing else passes for text.

use std::cell::RefCell;
use std::io::Cursor;

use stringkin_seqio::{Alphabet, Error, ReadOptions, Reader, Source, WarningKind};

thread_local!(static WARNINGS: RefCell<Vec<WarningKind>> = const { RefCell::new(Vec::new()) });

fn options() -> ReadOptions {
    ReadOptions::new().warnings(|warning| WARNINGS.with_borrow_mut(|all| all.push(warning.kind())))
}

fn source(name: &str, file: impl AsRef<[u8]>) -> Result<Source, Error> {
    Source::from_stream(name, Cursor::new(file.as_ref().to_vec()))
}

/// The records as `name=letters`, with spaces between them, or else the error.
fn outcome(reader: Result<Reader, Error>) -> String {
    let records = reader.and_then(|mut reader| reader.records().collect::<Result<Vec<_>, _>>());
    let show = |record: &stringkin_seqio::Record| {
        format!("{}={}", record.name.escape_ascii(), record.sequence.escape_ascii())
    };
    records.map_or_else(
        |error| error.to_string(),
        |all| Vec::from_iter(all.iter().map(show)).join(" "),
    )
}

fn read(name: &str, file: impl AsRef<[u8]>) -> String {
    outcome(source(name, file).and_then(|source| Reader::new(source, options())))
}

#[track_caller]
fn assert_refused(name: &str, file: impl AsRef<[u8]>, message: &str) {
    let outcome = read(name, file);
    assert!(outcome.starts_with(message), "{outcome:?} is not {message:?}");
}

#[cfg(feature = "sam")]
mod alignments {
    use super::*;

    /// Names, flags and bases: reversed, secondary, supplementary, mates out of order, and no bases.
    const RECORDS: [(&str, u16, &str); 7] = [
        ("plain", 4, "ACGTN"),
        ("turned", 16, "AACGRM"),
        ("turned", 256, "TTTT"),
        ("turned", 2048, "GGGG"),
        ("pair", 129, "CCA"),
        ("pair", 65, "GAT"),
        ("none", 4, ""),
    ];
    const READS: &str = "plain=ACGTN turned=KYCGTT pair/1=GAT pair/2=CCA";

    fn sam(records: &[(&str, u16, &str)]) -> String {
        let line = |&(name, flags, bases): &(&str, u16, &str)| {
            let bases = if bases.is_empty() { "*" } else { bases };
            format!("{name}\t{flags}\t*\t0\t0\t*\t*\t0\t0\t{bases}\t*\tRG:Z:x\n")
        };
        records.iter().map(line).collect()
    }

    fn bam() -> Vec<u8> {
        let mut file = [&b"BAM\x01\x04\0\0\0@CO\n"[..], &[0; 4]].concat();
        for (name, flags, bases) in RECORDS {
            let mut record = vec![0xFF; 8];
            record.extend([name.len() as u8 + 1, 0, 0, 0, 0, 0]);
            record.extend(flags.to_le_bytes());
            record.extend((bases.len() as u32).to_le_bytes());
            record.extend([0xFF; 8].into_iter().chain([0; 4]).chain(name.bytes()).chain([0]));
            let code = |base: Option<&u8>| {
                base.map_or(0, |&base| "=ACMGRSVTWYHKDBN".find(char::from(base)).unwrap() as u8)
            };
            record.extend(
                bases.as_bytes().chunks(2).map(|pair| code(pair.first()) << 4 | code(pair.get(1))),
            );
            record.extend(vec![30; bases.len()]);
            file.extend((record.len() as u32).to_le_bytes().into_iter().chain(record));
        }
        file
    }

    #[test]
    fn reads_come_as_they_were_sequenced() {
        let body = sam(&RECORDS);
        for file in
            [body.clone(), format!("@HD\tVN:1.6\n@CO\tx\n{body}"), body.replace('\n', "\r\n")]
        {
            assert_eq!(read("in", file), READS);
        }
        assert_eq!(read("in", format!("@HD\tVN:1.6\n{body}").replace('\n', "\r")), READS);
        assert_eq!(read("in", bam()), READS);
        assert_eq!(read("in", "@SQ\tSN:chr\tLN:9\n"), "");
        assert_eq!(WARNINGS.take(), []);
    }

    #[test]
    fn a_read_longer_than_the_head_is_read() {
        let bases = "GATTACA".repeat(9000);
        assert_eq!(read("in", sam(&[("long", 4, &bases)])), format!("long={bases}"));
    }

    #[test]
    fn only_reads_without_a_name_may_repeat_it() {
        assert_eq!(read("in", sam(&[("*", 4, "AC"), ("*", 4, "GG")])), "*=AC *=GG");
        assert_eq!(read("in", sam(&[("r", 4, "AC"), ("r", 4, "GG")])), "r=AC");
        assert_eq!(WARNINGS.take(), [WarningKind::RepeatedReads]);
    }

    #[test]
    fn a_fault_names_its_line_or_record() {
        let start = format!("@HD\tVN:1.6\n{}", sam(&RECORDS[..1]));
        assert_refused(
            "in",
            format!("{start}r\t4\t*\t0"),
            "in, line 3: a SAM record needs 11 columns",
        );
        assert_refused(
            "in",
            format!("{start}r\t4\t*\t0\t0\t*\t*\t0\t0\tACGT\tII"),
            "in, line 3: 4 bases but 2",
        );
        let file = bam();
        assert_refused("in", &file[..file.len() - 1], "in: BAM record 7 ends early");
        assert_refused("in", [&file[..], &[0; 40]].concat(), "in: BAM record 8 cannot be read");
        assert_refused("in", &file[..10], "in: the BAM header ends early");
    }
}

#[cfg(feature = "genbank")]
mod entries {
    use super::*;

    const GENBANK: &str = "LOCUS       ONE   12 bp    DNA     linear   BCT 01-JAN-2020
ACCESSION   AB1 AB2
VERSION     AB1.2  GI:7
FEATURES             Location/Qualifiers
     gene            join(1..3,
                     /note=\"never closed
ORIGIN
        1 gattacagat ta
//
LOCUS       NODE_1_length_4_cov_9.54 bp   DNA linear
ACCESSION   unknown
ORIGIN
        1 ccgg
//
";
    const EMBL: &str = "ID   X5; SV 1; linear; mRNA; STD; PLN; 12 BP.
XX
AC   X5; S4;
FT   source          1..12
SQ   Sequence 12 BP;
     gattacagat ta        12
//
ID   OLD     standard; DNA; PRO; 4 BP.
AC   U8;
SV   U8.3
SQ   Sequence 4 BP;
     ccgg     4
//
";

    #[test]
    fn an_entry_is_named_by_its_version_its_accession_or_its_locus() {
        for end in ["\n", "\r\n", "\r"] {
            let genbank = read("in", GENBANK.replace('\n', end));
            assert_eq!(genbank, "AB1.2=GATTACAGATTA NODE_1_length_4_cov_9.54=CCGG");
            assert_eq!(read("in", EMBL.replace('\n', end)), "X5.1=GATTACAGATTA U8.3=CCGG");
        }
        let protein =
            "ID   P_HUMAN  Reviewed;  5 AA.\nAC   P1;\nSQ   SEQUENCE 5 AA;\n     MKVLE\n//\n";
        let reader = Reader::new(source("in", protein).unwrap(), options()).unwrap();
        assert_eq!(reader.alphabet(), Alphabet::Protein);
    }

    #[test]
    fn a_file_that_is_cut_inside_an_entry_is_refused() {
        for (file, last_letter) in
            [(GENBANK, GENBANK.find(" ta\n").unwrap() + 2), (EMBL, EMBL.find(" ta ").unwrap() + 2)]
        {
            for len in 50..=last_letter {
                assert_refused("in", &file[..len], "in, line 1: the entry");
            }
            assert_refused("in", &file[..file.rfind("cgg").unwrap()], "in, line");
        }
    }

    #[test]
    fn a_fault_names_its_line() {
        assert_refused("in", GENBANK.replace("ccgg", "cc#g"), "in, line 13: '#' is not");
        assert_refused(
            "in",
            GENBANK.replace(" ta\n", "\n"),
            "in, line 1: the entry 'ONE' has 10 letters and states 12",
        );
        assert_refused(
            "in",
            format!("{GENBANK}>a\nACGT\n"),
            "in, line 15: an entry must begin with LOCUS",
        );
        let contigs = "LOCUS       C  99 bp    DNA\nCONTIG      join(A.1:1..99)\n//\n";
        assert_refused("in", contigs, "in, line 1: the entry 'C' has no sequence");
    }
}

#[test]
fn gff_gives_the_sequences_after_its_annotations() {
    let features = "a\tx\tgene\t1\t4\t.\t+\t.\tID=g\n".repeat(5000);
    for start in ["##gff-version 3\n", ""] {
        assert_eq!(read("in", format!("{start}{features}##FASTA\n>a\nACGT\n")), "a=ACGT");
    }
    assert_refused("in", format!("{features}##FASTA\n>a\nACGTACGTAC\nA#\n"), "in, line 5004: '#'");
    assert_refused("in", features, "in: this GFF file has no ##FASTA section");
}

#[test]
fn archives_and_other_formats_are_named_and_text_is_not_advised() {
    let mut tar = [&b"a.fa"[..], &[0; 508], b">a\nACGT\n"].concat();
    tar[148..156].copy_from_slice(format!("{:06o}\0 ", 256 + 97 + 46 + 102 + 97).as_bytes());
    for (file, what) in [
        (&tar[..], "a tar archive"),
        (b"\x04\x22\x4d\x18\x64\x40\xa7>a\nACGT\n", "compressed with lz4"),
        (b"\x5d\0\0\x80\0\xff\xff", "compressed with lzma"),
        (b"\x78\x9c\xb3\x4b\xe4\x72", "compressed with zlib"),
        (b"CRAM\x03\0", "a CRAM file"),
        (&stringkin_core::index_file::MAGIC, "an index"),
    ] {
        let alone = Reader::new(source("in", file).unwrap(), options());
        let among_texts =
            Reader::expecting(source("in", file).unwrap(), options(), Alphabet::Text, "x");
        for error in [alone.unwrap_err(), among_texts.unwrap_err()] {
            assert!(error.to_string().starts_with(&format!("in: this is {what}")), "{error}");
            assert_eq!(error.suggested_alphabet(), None);
        }
        assert!(
            Reader::new(source("in", file).unwrap(), options().alphabet(Alphabet::Text)).is_ok()
        );
    }
}

#[test]
fn text_under_the_name_of_a_sequence_or_an_archive_is_refused() {
    let page = "<html>404 Not Found</html>";
    assert_refused(
        "g.fna.gz",
        page,
        "g.fna.gz: its name says a sequence file, but it holds text that begins with '<html>",
    );
    assert_refused("g.TAR", page, "g.TAR: its name says an archive");
    assert_refused(
        "g.br",
        b"\x1b\x03\0\xf8",
        "g.br: its name says compressed data, but it holds binary",
    );
    assert_eq!(read("g.html", page), format!("g.html={page}"));
    assert_eq!(WARNINGS.take(), []);
    assert_eq!(read("word.fa", "abab"), "word.fa=abab");
    assert_eq!(WARNINGS.take(), [WarningKind::TakenAsText]);
}

#[test]
fn bare_lines_are_joined_with_a_warning_or_are_records() {
    let by_lines =
        |file: &str| outcome(Reader::new(source("in", file).unwrap(), options().lines(true)));
    let long = "ACGT".repeat(40_000);
    for end in ["\n", "\r\n", "\r"] {
        assert_eq!(read("in", format!("{long}{end}{end}")), format!("in={long}"));
        assert_eq!(WARNINGS.take(), []);
        assert_eq!(read("in", format!("{long}{end}GG{end}T")), format!("in={long}GGT"));
        assert_eq!(WARNINGS.take(), [WarningKind::JoinedLines]);
        assert_eq!(
            by_lines(&format!("\u{feff}{long}{end} {end}gg t{end}")),
            format!("1={long} 3=GGT")
        );
        assert_eq!(by_lines(&format!("\u{feff}To be,{end}\t{end}  or not")), "1=To be, 3=  or not");
    }
    assert_eq!(by_lines(">a\nAC\nGT\n"), "a=ACGT");
    assert!(by_lines("a1 GATTACAGATTACACC\n").starts_with("in, line 1: the line has a number"));
    assert!(by_lines("GATTACA\tGATTACA\n").starts_with("in, line 1: the line has a number"));
}

#[test]
fn short_primers_and_peptides_take_the_alphabet_of_their_collection() {
    for (file, alphabet, records) in [
        ("GTGYCAGCMG\nggactachvg\n", Alphabet::Dna, "1=GTGYCAGCMG 2=GGACTACHVG"),
        ("MKVLE\nPEPTIDE\n", Alphabet::Protein, "1=MKVLE 2=PEPTIDE"),
        ("MKVLE\n", Alphabet::Dna, "in: this is text, but x holds DNA"),
    ] {
        let reader =
            Reader::expecting(source("in", file).unwrap(), options().lines(true), alphabet, "x");
        assert_eq!(outcome(reader), records);
    }
}

#[test]
fn a_dot_in_fastq_is_a_base_if_it_has_a_quality_value_and_otherwise_a_gap() {
    let file = "@a\n.ACG.T.\n+\n@IIIIII\n@b\nAC.GT\n+\nIIII\n@c\n..\n+\n@@\n@d\nAC\nG.\n+\nIII\nI\n@e\nACGT\n+\nIIII\n";
    for end in ["\n", "\r\n"] {
        assert_eq!(read("r.fq", file.replace('\n', end)), "a=NACGNTN b=ACGT c=NN d=ACGN e=ACGT");
    }
    let long = format!("@a\n{}\n+\n{}\n", "AC.T".repeat(50_000), "I".repeat(200_000));
    assert!(read("r.fq", long) == format!("a={}", "ACNT".repeat(50_000)));
    assert_refused("r.fq", "@a\nAC..GT\n+\nIIIII\n", "r.fq, line 4: 6 bases but 5 quality values");
    assert_eq!(read("r.fa", ">a\nAC.GT\n"), "a=ACGT");
}

#[cfg(feature = "sam")]
#[test]
fn sam_without_a_header_is_known_wherever_a_long_cigar_hides_the_rest() {
    for len in (8175..8195).chain([30_000]) {
        let file =
            format!("r\t0\tc\t1\t60\t{}\t=\t100\t-5\t{}\t*\n", "1M".repeat(len), "A".repeat(len));
        assert!(read("in", file) == format!("r={}", "A".repeat(len)), "{len}");
    }
}

#[cfg(feature = "genbank")]
#[test]
fn a_protein_keeps_its_stops_whether_or_not_its_length_counts_the_last() {
    for len in [9, 10] {
        let entry = format!("LOCUS       p  {len} aa\nORIGIN\n        1 mkl*e fpqx*\n//\n");
        assert_eq!(read("p.gpff", entry), "p=MKL*EFPQX*");
    }
}

#[cfg(feature = "genbank")]
#[test]
fn an_entry_for_submission_has_its_entry_name_or_else_its_number() {
    let entry = |fields| {
        format!(
            "ID   XXX; SV 1; linear; XXX; XXX; XXX; 4 BP.\nXX\n{fields}SQ   Sequence\n  acgt 4\n//\n"
        )
    };
    let file = ["AC   XXX;\nXX\nAC * _contig_1\n", "AC * _c2\n", "AC   XXX;\n"].map(entry).concat();
    assert_eq!(read("s.embl", file), "contig_1=ACGT c2=ACGT XXX_3=ACGT");
}
