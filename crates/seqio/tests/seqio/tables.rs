//! Tables give the same cells however they were saved, and a fault has its line.

use std::io::Cursor;

use stringkin_seqio::{Alphabet, ReadOptions, Source, TableColumn, is_table, read_table};

const PRIMERS: [TableColumn; 2] =
    [TableColumn::NAME, TableColumn::new(&["sequence", "seq"], Alphabet::Dna)];

fn source(file: impl AsRef<[u8]>) -> Source {
    Source::from_stream("t", Cursor::new(file.as_ref().to_vec())).unwrap()
}

/// The rows as `cell=cell`, with `|` between them, or else the error.
fn read(file: impl AsRef<[u8]>, columns: &[TableColumn]) -> String {
    let show = |row: &stringkin_seqio::TableRow| {
        let cells = (0..columns.len()).map(|at| String::from_utf8_lossy(row.cell(at)));
        Vec::from_iter(cells).join("=")
    };
    match read_table(source(file), columns, ReadOptions::new()) {
        Ok(rows) => Vec::from_iter(rows.iter().map(show)).join("|"),
        Err(error) => error.to_string(),
    }
}

#[test]
fn a_table_gives_the_same_cells_however_it_was_saved() {
    for file in [
        "gyrA\tGATTACAGGI\n2\tCCRTAG\n",
        "GATTACAGGI\tgyrA\nCCRTAG\t2\n",
        "gyrA GATTACAGGI\n2 \t CCRTAG  # old\n",
        "\u{feff}name,sequence,\r\ngyrA,gattacaggi,\r\n,,\r\n2,CCRTAG,,",
        "sep=;\r\"gyrA\";\"GAT TAC AGG I\";58,1\r2;5'-CCRTAG-3';60,2\r",
        "# order 7\n\nSeq (5'-3'),Tm,Sequence name,note\nGATTACAGGI,58,gyrA,\"a,\n\n\"\"b\"\"\"\nCCRTAG,1,2,c;d\n",
        "Amorce;Séquence\ngyrA;GATTACAGGI\u{a0}\n2;CCRTAG\n",
        ",gyrA, \"GATTACAGGI\"\n,2, CCRTAG\n",
        "name\tseq\treverse\ngyrA\tGATTACAGGI\tNCCTGTAATC\n2\tCCRTAG\tCTAYGG\n",
    ] {
        let wide = Vec::from_iter(file.encode_utf16().flat_map(u16::to_le_bytes));
        for file in [file.as_bytes(), &wide] {
            assert!(is_table(&source(file), Alphabet::Dna), "{}", file.escape_ascii());
            assert_eq!(read(file, &PRIMERS), "gyrA=GATTACAGGI|2=CCRTAG", "{}", file.escape_ascii());
        }
    }
}

#[test]
fn a_faulty_row_is_refused_with_its_line_and_never_taken_as_the_header() {
    for (file, message) in [
        ("a\tGATTACAGGE\nb\tACGT\n", "t, line 1: the sequence 'GATTACAGGE' holds 'E', which is no"),
        ("a,ACGT\r\rb,\r", "t, line 3: the row has no sequence"),
        ("a,ACGT\n,ACGT\n", "t, line 2: the row has no name"),
        ("a,ACGT\n\"b,ACGT\nc,ACGT\n", "t, line 2: a quote is not closed"),
        ("a GAT TAC\n", "t, line 1: 'TAC' is one cell too many"),
        ("a\tGAT TAC!\n", "t, line 1: the sequence 'GAT TAC!' holds '!'"),
        ("a,ACGT,GATTACAGGT\n", "t, line 1: 'GATTACAGGT' is one sequence too many"),
        ("a\n", "t, line 1: a row needs name, sequence, with tabs"),
        (">a b\nACGT\n", "t: this is a sequence file, and no table of name, sequence"),
    ] {
        let outcome = read(file, &PRIMERS);
        assert!(outcome.starts_with(message), "{file:?}: {outcome}");
    }
}

#[test]
fn a_table_of_text_has_a_header_only_if_its_cells_are_the_titles() {
    let columns = [&["genome"], &["group"]].map(|titles| TableColumn::new(titles, Alphabet::Text));
    assert_eq!(read("genome_1,group A\n#2,B\n", &columns), "genome_1=group A|#2=B");
    assert_eq!(read("Group\tGenome\nE. coli, K\tk12\n", &columns), "k12=E. coli, K");
    assert!(read("k12 E. coli\n", &columns).starts_with("t, line 1: 'coli' is one cell too many"));
}

#[test]
fn peptides_are_told_from_their_header() {
    let columns = [TableColumn::NAME, TableColumn::new(&["sequence"], Alphabet::Protein)];
    for header in ["", "name,sequence\n", "NAME,SEQUENCE\n", "Nom,Peptide\n"] {
        assert_eq!(read(format!("{header}a,MKVLE*\n"), &columns), "a=MKVLE*");
    }
}

#[test]
fn sequence_in_blocks_or_with_positions_is_no_table() {
    for file in [
        "GATTACAGGT\nGATTACA\n",
        "GAT TAC AGG T\n",
        "1 gattacaggt gattacaggt\n21 gatt\n",
        "1 GATTACAGGT\n11 GATT\n",
        "GATTACAGGT 10\n",
        "GATTACAGGT ; the start\n",
        "; a b\n>a b\nACGT\n",
        "r\t4\t*\t0\t0\t*\t*\t0\t0\tACGT\t*\n",
    ] {
        assert!(!is_table(&source(file), Alphabet::Dna), "{file}");
    }
    assert!(is_table(&source("1 GATTACAGGT\n2 GATT\n"), Alphabet::Dna));
    assert!(!is_table(&source("a\tGATTACAGGT\n"), Alphabet::Text));
}
