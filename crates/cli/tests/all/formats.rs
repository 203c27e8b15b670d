//! The layouts of rows, records and plots.

use crate::support::{EXAMPLE_ROWS, Folder, example_records, fasta};

#[test]
fn each_format_has_its_columns() {
    let folder = Folder::with_example();
    let mem = |options: &str| folder.run(&format!("mem {options} ref.fa query.fa"));
    assert_eq!(mem(""), EXAMPLE_ROWS);
    assert_eq!(
        mem("--header --count --forward"),
        "query\tstart\tend\ttarget\ttarget_start\tstrand\tcount\nq1\t0\t80\tfirst\t30\t+\t1\n"
    );
    assert_eq!(mem("--format bed"), "q1\t0\t80\t1\nq2\t0\t80\t1\n");
    assert_eq!(
        mem("--format paf --count"),
        "q1\t80\t0\t80\t+\tfirst\t150\t30\t110\t80\t80\t255\toc:i:1\ttp:A:P\tNM:i:0\tcg:Z:80M\n\
         q2\t80\t0\t80\t-\tlast\t130\t45\t125\t80\t80\t255\toc:i:1\ttp:A:P\tNM:i:0\tcg:Z:80M\n"
    );
    for format in ["tsv", "bed", "paf", "paf --count"] {
        let rows = folder.rows(&format!("mum --header --format {format} ref.fa query.fa"));
        assert_eq!((rows.len(), rows[0].len()), (3, rows[1].len()), "{format}");
    }
}

#[test]
fn the_mummer_format_names_targets_only_if_there_are_several() {
    let folder = Folder::with_example();
    assert_eq!(
        folder.run("mem --header --format mummer ref.fa query.fa"),
        "> q1\n  first        31         1        80\n> q1 Reverse\n\
         > q2\n> q2 Reverse\n  last         46        80        80\n"
    );
    folder.write("one.fa", fasta([("first", &example_records()[0])]));
    assert_eq!(
        folder.run("mum --forward --format mummer one.fa query.fa"),
        "> q1\n      31         1        80\n> q2\n"
    );
}

#[test]
fn options_that_contradict_each_other_are_refused() {
    let folder = Folder::with_example();
    for (options, message) in [
        ("--format bed -p 2", "no positions"),
        ("--format mummer --count", "no column"),
        ("--maxmatch -k 2", "cannot be used with"),
        ("--plot dots.png", "writes SVG"),
        ("-l 0", "invalid value"),
        ("-p 0", "from 1"),
        ("-t 0", "invalid value"),
    ] {
        folder.refuses(&format!("mem {options} ref.fa query.fa"), message);
    }
}

#[test]
fn a_plot_draws_each_strand_where_it_matches() {
    let folder = Folder::with_example();
    assert_eq!(folder.run("mem --plot dots.svg ref.fa query.fa"), EXAMPLE_ROWS);
    let svg = String::from_utf8(folder.read("dots.svg")).unwrap();
    let (forward, reverse) = svg.split_once("<g id=\"reverse\"").unwrap();
    // The frame has 720 pixels for 280 target and 160 query bases.
    assert!(forward.contains("\"M77.1 -0.0L282.9 -360.0\""), "{svg}");
    assert!(reverse.contains("\"M501.4 -720.0L707.1 -360.0\""), "{svg}");
    for text in [">first<", ">last<", ">q1<", ">q2<", "ref.fa<", "query.fa<", "#0072b2", "#d55e00"]
    {
        assert!(svg.contains(text), "{text}");
    }
}

#[test]
fn a_name_stays_text_in_a_plot() {
    let folder = Folder::with_example();
    folder.write("odd.fa", [&b"><b>&\"\xff\n"[..], &example_records()[0]].concat());
    folder.bytes("mem --plot dots.svg odd.fa odd.fa");
    let svg = String::from_utf8(folder.read("dots.svg")).unwrap();
    assert!(svg.contains(">&lt;b&gt;&amp;&quot;\u{fffd}<") && !svg.contains("<b>"));
}

#[test]
fn extract_gives_everything_a_record_or_a_part() {
    let (folder, [first, last]) = (Folder::with_example(), example_records());
    folder.run("index -o x.skn ref.fa");
    assert_eq!(folder.bytes("extract x.skn"), folder.read("ref.fa"));
    assert_eq!(folder.bytes("extract x.skn last"), fasta([("last", &last)]));
    for (start, end) in [(7, 127), (0, 1), (150, 150)] {
        let part = fasta([(format!("first:{start}-{end}"), &first[start..end].to_vec())]);
        assert_eq!(folder.bytes(&format!("extract x.skn first {start} {end}")), part);
    }
    assert_eq!(folder.bytes("extract -w 0 x.skn last"), [b">last\n", &last[..], b"\n"].concat());
    folder.refuses("extract x.skn third", "no record is named 'third'");
    folder.refuses("extract x.skn last 0 131", "which has 130 symbols");
    folder.refuses("extract x.skn last 5 4", "lies after");
}

#[test]
fn extract_keeps_the_lines_of_a_long_record_and_the_bytes_of_a_text() {
    let (folder, mut random) = (Folder::new(), stringkin_testkit::words::Random::new(5));
    folder.write("long.fa", fasta([("long", &random.word(b"ACGTACGTNR", 140_000))]));
    folder.write("any.bin", random.word(&Vec::from_iter(0..=255), 140_000));
    for name in ["long.fa", "any.bin"] {
        assert!(folder.bytes(&format!("extract {name}")) == folder.read(name), "{name}");
    }
    assert_eq!(folder.bytes("extract any.bin any.bin 5 9"), folder.read("any.bin")[5..9]);
}
