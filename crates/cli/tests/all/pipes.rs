//! Named pipes work in whatever order the other side opens, fills and drains them.

use crate::support::{Folder, check};

/// `1.fa` and `2.fa` hold mates, of far more bytes than any pipe or buffer.
fn with_mates() -> Folder {
    let folder = Folder::with_example();
    let query = String::from_utf8(folder.read("query.fa")).unwrap();
    let letters = query.lines().nth(1).unwrap();
    for mate in [1, 2] {
        let reads = (0..50_000).map(|pair| format!(">p{pair}/{mate}\n{letters}\n"));
        folder.write(&format!("{mate}.fa"), String::from_iter(reads));
    }
    check(&folder, "mkfifo a b", 0, "", "");
    folder
}

#[test]
fn mates_come_from_pipes_in_any_order() {
    let folder = with_mates();
    for writer in [
        "cat 1.fa > a; cat 2.fa > b",
        "cat 2.fa > b; gzip -1 < 1.fa > a",
        "exec 4> b 3> a; cat 2.fa >&4; cat 1.fa >&3",
    ] {
        let script = format!(
            "({writer}) & timeout 100 \"$0\" filter ref.fa a b -o x -O y && cmp x 1.fa && cmp y 2.fa"
        );
        check(&folder, &script, 0, "", "kept 100000 of 100000");
    }
}

#[test]
fn any_command_reads_pipes_that_are_filled_in_another_order() {
    let folder = with_mates();
    for command in ["which --sum ref.fa", "runs"] {
        let script = format!(
            "(cat 2.fa > b; cat 1.fa > a) & timeout 100 \"$0\" {command} a b > rows && \
             stringkin {command} 1.fa 2.fa | cmp - rows"
        );
        check(&folder, &script, 0, "", "");
    }
}

#[test]
fn mates_go_to_pipes_in_any_order() {
    let folder = with_mates();
    for (outputs, reader) in [
        ("-o a -O b", "cat a > x; cat b > y"),
        ("-o a -O b", "cat b > y; cat a > x"),
        ("-o a -O b", "exec 4< b 3< a; cat <&3 > x; cat <&4 > y"),
        ("-O b > a", "exec 3< a; cat b > y; cat <&3 > x"),
        ("--deplete -o /dev/null -O /dev/null --rest a --rest-mates b", "cat b > y; cat a > x"),
    ] {
        let script = format!(
            "({reader}) & timeout 100 \"$0\" filter ref.fa 1.fa 2.fa {outputs} && wait && \
             cmp x 1.fa && cmp y 2.fa"
        );
        check(&folder, &script, 0, "", "of 100000");
    }
    folder.refuses("filter ref.fa 1.fa 2.fa -o ./a -O ./a", "two outputs");
}

#[test]
fn a_reader_that_goes_away_is_an_error_only_if_that_costs_a_file() {
    let folder = with_mates();
    check(&folder, "stringkin filter ref.fa 1.fa | true", 0, "", "");
    check(
        &folder,
        "stringkin filter ref.fa 1.fa --rest r | true",
        2,
        "",
        "no other output is written",
    );
    assert!(!folder.path("r").exists());
}

#[test]
fn a_signal_leaves_no_file_and_still_ends_the_program() {
    let folder = with_mates();
    let before = folder.names();
    for (command, left) in
        [("filter -t 1 ref.fa a -o x.fa", "*.tmp"), ("index --append -o x a", "*.lock")]
    {
        for (signal, status) in [("INT", 130), ("TERM", 143), ("HUP", 129)] {
            // The pipe stays open, so the program cannot finish. Job control keeps it from ignoring INT.
            let script = format!(
                "set -m; \"$0\" {command} & exec 3> a; cat 1.fa >&3; ls .stringkin-{left} > /dev/null && \
                 kill -{signal} $!; set +m; wait $!"
            );
            assert_eq!(folder.shell(&script).status.code(), Some(status), "{command}: {signal}");
            assert_eq!(folder.names(), before);
        }
    }
    let ignored = "trap '' HUP; \"$0\" filter ref.fa a -o x & exec 3> a; cat 1.fa >&3; kill -HUP $!; \
                   exec 3>&-; wait $! && cmp x 1.fa";
    check(&folder, ignored, 0, "", "kept");
}

#[test]
fn the_copy_of_a_file_is_private_until_it_has_the_group_and_the_mode_of_that() {
    let script = "echo old > x; chmod 640 x; chgrp $(id -G | tr ' ' '\\n' | tail -1) x; chgrp 12345 x 2> /dev/null; \
                  old=$(ls -ln x | cut -d' ' -f1-4); \"$0\" filter -t 1 ref.fa a -o x & exec 3> a; cat 1.fa >&3; \
                  ls -l .stringkin-*.tmp | cut -c1-10; exec 3>&-; wait $! && test \"$old\" = \"$(ls -ln x | cut -d' ' -f1-4)\"";
    check(&with_mates(), script, 0, "-rw-------\n", "kept");
}
