//! `classify`, `--dust`, `--ties` and `--long-reads`.

use std::collections::BTreeMap;

use stringkin_testkit::cases;
use stringkin_testkit::classify::dusted;
use stringkin_testkit::mem::{haplotypes, reverse_complement};
use stringkin_testkit::words::{Random, fibonacci, periodic};

use crate::support::{Folder, check, fasta, numbered, tabs};

/// The letters of `read` that lie in a string of `len` that `genome` has on either strand.
fn covered(genome: &[u8], read: &[u8], len: usize) -> usize {
    let (strands, mut marks) =
        ([genome.to_vec(), reverse_complement(genome)], vec![false; read.len()]);
    for (at, part) in read.windows(len).enumerate().filter(|(_, part)| !part.contains(&b'N')) {
        if strands.iter().any(|strand| strand.windows(len).any(|other| other == part)) {
            marks[at..at + len].fill(true);
        }
    }
    marks.into_iter().filter(|&mark| mark).count()
}

/// Writes relatives to `ref.fa` and 40 reads of them and of strangers to `reads.fa`, and returns both.
fn relatives(folder: &Folder, seed: usize) -> [Vec<Vec<u8>>; 2] {
    let random = &mut Random::new(seed as u64);
    let plain = [vec![b'A'; 30], periodic(b"CAG", 40), fibonacci(b'A', b'C', 50)];
    let root = [random.word(b"ACGT", 90), plain[seed % 3].clone(), random.word(b"ACGT", 60)];
    let genomes = haplotypes(random, root.concat(), [1, 3, 6, 70][seed % 4]);
    let mut reads = [&plain[..], &[vec![], random.word(b"ACGT", 50)]].concat();
    while reads.len() < 40 {
        let genome = &genomes[random.below(genomes.len())];
        let start = random.below(genome.len());
        let mut read = genome[start..genome.len().min(start + 1 + random.below(80))].to_vec();
        let at = random.below(2 * read.len());
        read.get_mut(at).into_iter().for_each(|base| *base = b"ACGTN"[at % 5]);
        reads.push(if random.below(2) == 0 { read } else { reverse_complement(&read) });
    }
    folder.write("ref.fa", numbered(&genomes, 0));
    folder.write("reads.fa", numbered(&reads, 0));
    [genomes, reads]
}

#[test]
fn reads_and_pairs_fit_the_genomes_that_cover_most_of_them() {
    let folder = Folder::new();
    for seed in 0..cases(120) {
        let [genomes, reads] = relatives(&folder, seed);
        for (mates, flags) in [(1, ""), (2, "--interleaved"), (2, "--interleaved --dust")] {
            let named = reads.iter().enumerate().map(|(i, read)| ((i / mates).to_string(), read));
            folder.write("sample.fa", fasta(named));
            let seen =
                |read: &Vec<u8>| if flags.contains("dust") { dusted(read) } else { read.clone() };
            let (mut expected, mut unique, mut rest) = (Vec::new(), BTreeMap::new(), 0);
            for (i, pair) in reads.chunks(mates).enumerate() {
                let pair = Vec::from_iter(pair.iter().map(seen));
                let sum = |genome: &Vec<u8>| {
                    pair.iter().map(|read| covered(genome, read, 12)).sum::<usize>()
                };
                let (sums, len) = (Vec::from_iter(genomes.iter().map(sum)), pair.concat().len());
                let most = sums.iter().copied().max().unwrap();
                let fits = |&genome: &usize| sums[genome] == most && most > 0 && 2 * most >= len;
                let fits = Vec::from_iter((0..genomes.len()).filter(fits));
                expected.extend(fits.iter().map(|&genome| [i, genome, most, len]));
                rest += usize::from(fits.is_empty());
                for genome in &fits {
                    *unique.entry(genome.to_string()).or_insert(0) += usize::from(fits.len() == 1);
                }
            }
            let line = format!(
                "classify -l 12 --by record {flags} --assignments each.tsv ref.fa sample.fa"
            );
            let mut shares = folder.rows(&line);
            let last = shares.pop().unwrap();
            assert_eq!(last[..2], ["*".into(), format!("{rest}.0000")], "seed {seed}");
            let counts = shares.iter().map(|row| (row[0].clone(), row[3].parse().unwrap()));
            assert_eq!(BTreeMap::from_iter(counts), unique, "seed {seed}");
            let each = String::from_utf8(folder.read("each.tsv")).unwrap();
            let each = Vec::from_iter(each.lines().map(|row| Vec::from_iter(row.split('\t'))));
            let mut found = Vec::from_iter(
                each.iter().map(|row| [0, 1, 2, 3].map(|at| row[at].parse::<usize>().unwrap())),
            );
            found.sort_unstable();
            assert_eq!(found, expected, "seed {seed}");
            let number = |cell: &str| cell.parse::<f64>().unwrap();
            assert!(shares.is_sorted_by(|a, b| number(&a[1]) >= number(&b[1])));
            for share in &shares {
                let own = each.iter().filter(|row| row[1] == share[0]).map(|row| number(row[4]));
                assert!((own.sum::<f64>() - number(&share[1])).abs() < 0.003, "seed {seed}");
                assert!((number(&share[1]) / (40 / mates) as f64 - number(&share[2])).abs() < 1e-4);
            }
        }
    }
}

#[test]
fn dust_gives_the_rows_of_queries_with_n_for_their_masked_letters() {
    let folder = Folder::new();
    for seed in 0..cases(40) {
        let [_, reads] = relatives(&folder, seed);
        folder.write(
            "masked.fa",
            numbered(&Vec::from_iter(reads.iter().map(|read| dusted(read))), 0),
        );
        for command in ["which --by record", "which --sum --by record", "cover", "cover --gaps 1"] {
            let rows = |flags: &str| folder.run(&format!("{command} -l 12 ref.fa {flags}"));
            assert_eq!(rows("--dust reads.fa"), rows("masked.fa"), "{command}, seed {seed}");
            assert_ne!(rows("--dust reads.fa"), rows("reads.fa"), "{command}, seed {seed}");
        }
        for flags in ["", "--deplete", "--min-cover 6e-1"] {
            let kept = |reads: &str| folder.run(&format!("filter -l 12 {flags} ref.fa {reads}"));
            let names = kept("masked.fa");
            let names = names.lines().filter_map(|line| line.strip_prefix('>'));
            let expected = fasta(names.map(|name| (name, &reads[name.parse::<usize>().unwrap()])));
            assert_eq!(kept("--dust reads.fa").as_bytes(), expected, "{flags}, seed {seed}");
        }
    }
    folder.write("p.fa", ">p\nMKVLEEQPFFLLIPWE\n");
    for command in ["which", "which --sum", "cover", "filter", "classify"] {
        folder.refuses(
            &format!("{command} --dust p.fa p.fa"),
            "p.fa: it holds protein, and only DNA can be masked by DUST",
        );
    }
}

#[test]
fn ties_with_the_last_of_the_top_are_kept_or_counted() {
    let folder = Folder::new();
    for seed in 0..cases(80) {
        let ([genomes, reads], top) = (relatives(&folder, seed), 1 + seed % 3);
        let (mut with_ties, mut without, mut cut) = (String::new(), String::new(), 0);
        for (i, read) in reads.iter().enumerate() {
            let all = genomes.iter().map(|genome| covered(genome, read, 12)).enumerate();
            let mut all = Vec::from_iter(all.filter(|by| by.1 > 0));
            all.sort_by_key(|by| std::cmp::Reverse(by.1));
            let kept =
                all.iter().filter(|by| all.iter().filter(|other| other.1 > by.1).count() < top);
            let rows =
                Vec::from_iter(kept.map(|by| format!("{i}\t{}\t{}\t{}\n", by.0, by.1, read.len())));
            cut += usize::from(rows.len() > top);
            without.extend(rows.iter().take(top).cloned());
            with_ties.extend(rows);
        }
        let line = format!("stringkin which -l 12 --by record --top {top} ref.fa reads.fa");
        let output = folder.shell(&line);
        let said = String::from_utf8(output.stderr).unwrap();
        let count =
            said.split_once("a tie is cut for ").map_or("0", |it| it.1.split(' ').next().unwrap());
        assert_eq!(
            (output.stdout, count),
            (without.into_bytes(), &*cut.to_string()),
            "seed {seed}"
        );
        let output = folder.shell(&format!("{line} --ties"));
        assert_eq!(output.stdout, with_ties.as_bytes(), "seed {seed}");
        assert!(!String::from_utf8_lossy(&output.stderr).contains("tie"));
    }
}

/// `x.skn` has `a`, `b` and its longer twin `c`, which share one part. `reads.fa` has three reads of `a`, one
/// of the twins, four of the shared part and two strangers. Returns those four parts.
fn with_strains() -> (Folder, [Vec<u8>; 4]) {
    let (folder, random) = (Folder::new(), &mut Random::new(5));
    let parts = [(); 4].map(|()| random.word(b"ACGT", 100));
    let [a, b, shared, stranger] = &parts;
    for (name, own, padding) in [("a", a, 20), ("b", b, 10), ("c", b, 30)] {
        let genome = [&shared[..], &vec![b'N'; padding], own].concat();
        folder.write(&format!("{name}.fa"), fasta([(name, &genome)]));
    }
    folder.run("index -o x.skn a.fa b.fa c.fa");
    let reads = [a, a, a, b, shared, shared, shared, shared, stranger, stranger];
    folder.write("reads.fa", numbered(&reads.map(Vec::clone), 0));
    (folder, parts)
}

/// The rows with one decimal, and spaces between their cells.
fn rounded(folder: &Folder, line: &str) -> Vec<String> {
    let cell = |cell: &String| {
        cell.parse::<f64>().map_or(cell.clone(), |it| ((it * 10.0).round() / 10.0).to_string())
    };
    folder.rows(line).iter().map(|row| Vec::from_iter(row.iter().map(cell)).join(" ")).collect()
}

#[test]
fn twins_get_equal_shares_and_are_named_unless_they_are_one_group() {
    let (folder, _) = with_strains();
    let rows = ["genome reads share unique", "a 6 0.6 3", "b 1 0.1 0", "c 1 0.1 0", "* 2 0.2 0"];
    assert_eq!(rounded(&folder, "classify --header x.skn reads.fa"), rows);
    let warning = "warning: the reads cannot tell 'b' and 'c' apart, so they get equal shares";
    check(&folder, "stringkin classify x.skn reads.fa -o out.tsv", 0, "", warning);
    folder.write("groups.csv", "Lineage,Genome\nL 1,a\nL 2,b\nL 2,c\nL 2,c\nL 3,absent\n");
    let line = "classify --groups groups.csv --assignments each.tsv x.skn reads.fa";
    assert_eq!(rounded(&folder, line), ["L 1 6 0.6 3", "L 2 2 0.2 1", "* 2 0.2 0"]);
    check(
        &folder,
        &format!("stringkin {line} -o out.tsv; sed -n 4p each.tsv"),
        0,
        "3\tL 2\t100\t100\t1.0000\n",
        "",
    );
}

#[test]
fn a_table_of_groups_is_checked() {
    let (folder, _) = with_strains();
    for (table, message) in [
        ("a x\nb y\na z\n", "g.tsv, line 3: 'a' is in two groups, 'x' and 'z'"),
        ("a x\nb *\n", "g.tsv, line 2: 'b' has the group '*'"),
        ("a\t\"x\ty\"\n", "g.tsv, line 1: 'a' has the group 'x\\ty', with a tab"),
        ("a\tx\nb\n", "g.tsv, line 2: the row has no group"),
        ("a.fa x\n", "g.tsv: it names none of the genomes, which are 'a', 'b' and 'c'"),
    ] {
        folder.write("g.tsv", table);
        folder.refuses("classify --groups g.tsv x.skn reads.fa", message);
    }
    folder.write("g.tsv", "b x\nc x\n");
    let script = "stringkin classify --groups g.tsv x.skn reads.fa | cut -f 1";
    check(&folder, script, 0, "a\nx\n*\n", "g.tsv: a genome without a group is its own: 'a'");
}

#[test]
fn a_pair_counts_once_from_two_files_a_pipe_lanes_or_sam() {
    let (folder, [a, _, shared, _]) = with_strains();
    folder.write("1.fa", fasta([("p/1", &shared)]));
    let [a, shared] = [a, shared].map(|read| String::from_utf8(read).unwrap());
    folder.write("2.fq", format!("@p/2\n{a}\n+\n{}\n", "I".repeat(100)));
    let record = |flags, read| tabs(&format!("p {flags} * 0 0 * * 0 0 {read} *\n"));
    folder.write("p.sam", record(77, &shared) + &record(141, &a));
    let rows = |reads| tabs(&format!("a {reads}.0000 1.0000 {reads}\n* 0.0000 0.0000 0\n"));
    for input in ["1.fa 2.fq", "- <(gzip < 2.fq) < 1.fa", "p.sam"] {
        let script =
            format!("stringkin classify --assignments each.tsv x.skn {input}; cut -f 2- each.tsv");
        check(&folder, &script, 0, &(rows(1) + &tabs("a 200 200 1.0000\n")), "");
    }
    let lanes = |files| {
        format!("printf '%s\\n' {files} | stringkin classify x.skn --paired --files-from -")
    };
    check(&folder, &lanes("1.fa 2.fq 1.fa 2.fq"), 0, &rows(2), "");
    check(&folder, &lanes("1.fa 2.fq 1.fa"), 2, "", "must be even in number");
    folder.refuses("classify --assignments lost.tsv x.skn reads.fa 2.fq", "out of step");
    assert!(!folder.path("lost.tsv").exists());
    folder.refuses("classify --assignments 1.fa x.skn 1.fa", "1.fa");
    folder.refuses("classify --assignments o.tsv -o o.tsv x.skn 1.fa", "o.tsv");
}

#[test]
fn each_file_is_a_sample_under_with_filename_even_an_empty_one() {
    let (folder, [a, ..]) = with_strains();
    folder.write("one.fa", fasta([("r", &a)]));
    folder.write("none.fa", "");
    let script = "ls one.fa none.fa | stringkin classify --with-filename --assignments each.tsv x.skn --files-from -; cat each.tsv";
    let rows = "* 0.0000 0.0000 0 none.fa\na 1.0000 1.0000 1 one.fa\n* 0.0000 0.0000 0 one.fa\nr a 100 100 1.0000 one.fa\n";
    check(&folder, script, 0, &tabs(rows), "");
}

#[test]
fn shares_and_assignments_are_the_same_on_any_threads() {
    let folder = Folder::new();
    let [_, reads] = relatives(&folder, 2);
    let random = &mut Random::new(1);
    folder.write(
        "many.fa",
        numbered(&Vec::from_iter((0..40_000).map(|_| reads[random.below(40)].clone())), 0),
    );
    let [one, three] = [1, 3].map(|threads| {
        let line = format!(
            "classify -t {threads} -l 12 --by record --assignments each.tsv ref.fa many.fa"
        );
        (folder.run(&line), folder.read("each.tsv"))
    });
    assert!(one == three && one.1.len() > 500_000);
}

#[test]
fn the_preset_for_long_reads_is_what_its_help_says_and_yields_to_flags() {
    let (folder, [a, ..]) = with_strains();
    let read =
        |(matching, len): (usize, usize)| [&a[..matching], &vec![b'N'; len - matching]].concat();
    let reads = Vec::from_iter(
        (15..40).flat_map(|len| (100..900).step_by(20).map(move |all| (len, all))).map(read),
    );
    folder.write("long.fa", numbered(&reads, 0));
    let help = folder.try_run("filter --help").unwrap_err();
    let preset = help.split_once("noisy reads: ").unwrap().1.split_once(", unless").unwrap().0;
    for command in ["filter", "classify"] {
        let rows = |flags: &str| {
            folder.shell(&format!("stringkin {command} {flags} x.skn long.fa")).stdout
        };
        assert_eq!(rows("--long-reads"), rows(preset));
        assert_ne!(rows("--long-reads"), rows(""));
        assert_eq!(rows("--long-reads -l 31 --min-cover 0.2"), rows("--min-cover 0.2"));
    }
}
