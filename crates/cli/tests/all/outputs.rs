//! No output costs a file that would be missed.

use crate::support::{EXAMPLE_ROWS, Folder, check};

#[test]
fn an_output_never_overwrites_an_input() {
    let folder = Folder::with_example();
    let before = folder.read("ref.fa");
    check(&folder, "ln ref.fa hard; ln -s ref.fa soft", 0, "", "");
    for command in [
        "index -o ./ref.fa query.fa ref.fa",
        "index -o hard ref.fa",
        "index -o soft ref.fa",
        "index -o ref.fa soft",
        "index -o ref.fa - < ref.fa",
        "merge -o hard ref.fa",
        "mem --plot soft ref.fa query.fa",
        "rlz compress -o hard ref.fa query.fa",
        "rlz compress -o hard query.fa ref.fa",
        "rlz decompress -o hard ref.fa query.fa",
        "extract --force -o hard ref.fa",
        "extract -o hard .",
        "index --force -o hard --files-from <(echo ref.fa)",
        "mem --force -o hard query.fa --files-from <(echo ref.fa)",
        "runs --force -o hard ref.fa",
        "simon match -k1 --force -o hard -f query.fa ref.fa",
        "simon normal -k1 --force -o hard -f ref.fa",
    ] {
        check(&folder, &format!("stringkin {command}"), 2, "", "would overwrite an input");
    }
    assert_eq!(folder.read("ref.fa"), before);
}

#[test]
fn a_failed_or_killed_write_leaves_the_old_file_whole() {
    let folder = Folder::with_example();
    folder.write("x.skn", "old");
    // The limit on a file's size stands in for a full disk. Unless ignored, its signal kills.
    let full = "trap '' XFSZ; ulimit -f 0; stringkin index -o x.skn ref.fa";
    check(&folder, full, 2, "", "error: x.skn: File too large");
    assert_eq!(folder.names(), ["query.fa", "ref.fa", "x.skn"]);
    let killed = folder.shell("ulimit -c 0 -f 0; stringkin index -o x.skn ref.fa");
    assert!(!matches!(killed.status.code(), Some(0 | 2)));
    assert_eq!(folder.read("x.skn"), b"old");
}

#[test]
fn an_output_gets_ordinary_permissions_and_keeps_its_link() {
    let folder = Folder::with_example();
    let script = "umask 022; stringkin index -o x ref.fa; ls -l x | cut -c1-10; chmod 640 x; \
                      ln -s x link; stringkin index -o link ref.fa; ls -l x | cut -c1-10; test -L link";
    check(&folder, script, 0, "-rw-r--r--\n-rw-r-----\n", "2 records");
}

#[test]
fn a_forgotten_name_replaces_nothing_unless_forced() {
    let folder = Folder::with_example();
    let setup = "gzip < ref.fa > packed; tar cf both.tar *.fa; stringkin index -o x.skn ref.fa; \
                 stringkin rlz compress -o x.rlz ref.fa ref.fa; (echo title; cat ref.fa) > titled; \
                 echo one > a.txt; echo two > b.txt";
    check(&folder, setup, 0, "", "records");
    for (command, victims) in [
        ("index -o $v query.fa", "ref.fa packed titled both.tar x.rlz"),
        ("index -o $v b.txt", "a.txt"),
        ("merge -o $v x.skn", "ref.fa"),
        ("rlz compress -o $v query.fa query.fa", "ref.fa x.skn"),
        ("mem --plot $v query.fa query.fa", "ref.fa x.skn"),
        ("count -o $v query.fa A", "ref.fa packed x.skn"),
        ("extract -o $v query.fa", "x.skn x.rlz"),
    ] {
        for victim in victims.split(' ') {
            let before = folder.read(victim);
            check(
                &folder,
                &format!("v={victim}; stringkin {command}"),
                2,
                "",
                "(--force replaces it)",
            );
            assert!(folder.read(victim) == before);
            assert!(
                folder.shell(&format!("v={victim}; stringkin {command} --force")).status.success()
            );
            assert!(folder.read(victim) != before);
            folder.write(victim, before);
        }
    }
    check(&folder, "stringkin index -o x.skn query.fa", 0, "", "the earlier index is replaced");
    check(&folder, "stringkin mem -o p --plot p ref.fa query.fa", 2, "", "two outputs");
}

#[test]
fn each_command_writes_to_a_file_what_it_prints_and_can_do_so_again() {
    let folder = Folder::with_example();
    for command in [
        "mem ref.fa query.fa",
        "mum --format mummer ref.fa query.fa",
        "mum --format mummer -l 999 ref.fa query.fa",
        "ms ref.fa query.fa",
        "count ref.fa GATTACAGATTACAGATTACAGATTACAGATTACAGATTACA",
        "locate ref.fa AC",
        "overlap -l 1 ref.fa",
        "extract ref.fa",
        "stats ref.fa",
        "rlz phrases ref.fa query.fa",
        "runs ref.fa",
        "abelian match -k 1 AC ref.fa",
        "param match AC ref.fa",
        "simon normal -k 9 GATTACA",
    ] {
        let script = format!(
            "rm -f out*; stringkin {command} > printed; for o in out out out.gz out.gz; do \
             stringkin {command} -o $o || exit; done; cmp out printed && gzip -dc out.gz | cmp - printed"
        );
        let output = folder.shell(&script);
        assert!(output.status.success() && output.stdout.is_empty(), "{command}: {output:?}");
    }
}

#[test]
fn an_ending_compresses_once_and_a_failed_run_leaves_no_file() {
    let folder = Folder::with_example();
    folder.run("mem -o rows.zst ref.fa query.fa");
    assert_eq!(zstd::decode_all(&folder.read("rows.zst")[..]).unwrap(), EXAMPLE_ROWS.as_bytes());
    for name in ["r.fa.xz", "r.fa.bz2"] {
        folder.run(&format!("extract -o {name} ref.fa"));
        assert!(!folder.read(name).starts_with(b">"));
        assert_eq!(folder.run(&format!("mem {name} query.fa")), EXAMPLE_ROWS);
    }
    folder.run("rlz compress --raw -o rows.rlz ref.fa rows.zst");
    folder.run("rlz decompress -o again.zst ref.fa rows.rlz");
    assert_eq!(folder.read("again.zst"), folder.read("rows.zst"));
    folder.refuses("mem -o rows.lz4 ref.fa query.fa", "only .gz, .zst, .xz and .bz2");
    folder.write("bad.fa", ">a\nACGTACGTAC\n#");
    folder.refuses("mem -o rows.tsv ref.fa query.fa bad.fa", "line 3");
    assert!(folder.names().iter().all(|name| name != "rows.tsv" && !name.starts_with('.')));
}

#[test]
fn appends_at_once_all_count() {
    let folder = Folder::with_example();
    let script = "for i in 1 2 3 4 5 6 7 8; do sed s/first/$i/ ref.fa | \
                  stringkin index --append -o x.skn - & done; wait; \
                  stringkin stats --records x.skn | cut -f1 | grep -v last | sort | tr -d '\\n'";
    check(&folder, script, 0, "12345678", "16 records");
    assert_eq!(folder.names(), ["query.fa", "ref.fa", "x.skn"]);
}

#[test]
fn an_append_does_not_undo_a_write_that_took_no_turn() {
    let script = "mkfifo slow; stringkin index --append -o x slow & exec 3> slow; \
                  stringkin index -o x query.fa; cat ref.fa >&3; exec 3>&-; wait $!";
    check(&Folder::with_example(), script, 2, "", "another process has replaced it");
}

#[test]
fn descriptors_are_added_to_and_links_are_followed() {
    let folder = Folder::with_example();
    let script = "ln -s /dev/stdout out; for o in /dev/stdout /dev/fd/1 out /dev/fd/3; do \
                  echo before > all; stringkin mem -o $o ref.fa query.fa >> all 3>> all; cat all; done";
    check(&folder, script, 0, &format!("before\n{EXAMPLE_ROWS}").repeat(4), "");
    let script = "mkdir d; ln -s d/next link; ln -s ../rows d/next; \
                  stringkin mem -o link ref.fa query.fa && test -L link -a -L d/next && cat rows";
    check(&folder, script, 0, EXAMPLE_ROWS, "");
}

#[test]
fn a_plot_is_whole_though_the_rows_are_not_read() {
    let script = "m='mem --maxmatch -l 1 ref.fa ref.fa'; stringkin $m --plot all.svg > /dev/null; \
                  stringkin $m --plot p.svg | true; cmp all.svg p.svg";
    check(&Folder::with_example(), script, 0, "", "");
}

#[cfg(target_os = "linux")]
#[test]
fn a_sync_or_close_that_fails_is_an_error_and_leaves_every_old_file_whole() {
    let folder = Folder::with_example();
    folder.write("late.c", include_str!("late_failure.c"));
    check(
        &folder,
        "cc -shared -fPIC -o late.so late.c; stringkin rlz compress -o q.rlz ref.fa query.fa",
        0,
        "",
        "bytes",
    );
    folder.run("index -o r.skn ref.fa");
    // With two outputs, the first gets through.
    for (command, spared) in [
        ("index -o x ref.fa", 0),
        ("index -o new ref.fa", 0),
        ("index --append -o r.skn query.fa", 0),
        ("merge -o x r.skn", 0),
        ("extract -o x.gz ref.fa", 0),
        ("rlz compress -o x ref.fa query.fa", 0),
        ("rlz decompress -o x ref.fa q.rlz", 0),
        ("mem -o x --plot y ref.fa query.fa", 1),
        ("filter ref.fa ref.fa -o x --rest y.gz", 1),
    ] {
        for call in ["sync", "close"] {
            let script = format!(
                "for f in x y x.gz y.gz; do echo old > $f; done; before=$(ls -A; cksum *); \
                 LD_PRELOAD=./late.so FAILING_CALL={call} SPARED={spared} stringkin {command}; status=$?; \
                 test \"$before\" = \"$(ls -A; cksum *)\" && exit $status"
            );
            check(&folder, &script, 2, "", "No space left on device");
        }
    }
    let redirected =
        "LD_PRELOAD=./late.so FAILING_CALL=close SPARED=0 stringkin extract ref.fa > out.tmp";
    check(&folder, redirected, 2, "", "standard output: No space left on device");
}

#[test]
fn gzip_is_written_in_the_blocks_of_bgzf_with_its_end_marker() {
    let folder = Folder::new();
    let noise = stringkin_testkit::words::Random::new(1).word(&Vec::from_iter(0..=255), 1_100_000);
    folder.write("noise.bin", [b"text", &noise[..]].concat());
    for name in ["x.gz", "x.bgz"] {
        folder.run(&format!("extract --alphabet text -o {name} noise.bin"));
        check(&folder, &format!("gzip -dc < {name} | cmp - noise.bin"), 0, "", "");
        let (file, mut at, mut sizes) = (folder.read(name), 0, Vec::new());
        while at < file.len() {
            assert_eq!(&file[at + 10..at + 16], b"\x06\0BC\x02\0");
            sizes.push(usize::from(u16::from_le_bytes([file[at + 16], file[at + 17]])) + 1);
            at += sizes[sizes.len() - 1];
        }
        assert_eq!((at, sizes.len(), sizes[17]), (file.len(), 18, 28));
    }
}
