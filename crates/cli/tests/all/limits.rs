//! Too few threads and too little memory.

use stringkin_testkit::effort;
use stringkin_testkit::words::Random;

use crate::support::{Folder, check, fasta};

fn with_genome() -> Folder {
    let folder = Folder::new();
    folder.write("big.fa", fasta([("big", &Random::new(1).word(b"ACGT", 3_000_000))]));
    folder
}

#[test]
fn work_goes_on_when_no_thread_can_be_started() {
    // No thread gets a stack of this size.
    let script = "stringkin index -t 1 -o one.skn big.fa; export RUST_MIN_STACK=$((1 << 60)); \
                  stringkin index -t 4 -o - big.fa | cmp - one.skn && stringkin mem -t 4 one.skn big.fa";
    check(&with_genome(), script, 0, "big\t0\t3000000\tbig\t0\t+\n", "1 record");
}

#[test]
fn under_any_limit_a_run_succeeds_or_says_that_memory_ran_out() {
    let folder = with_genome();
    let mut packer = zstd::Encoder::new(Vec::new(), 1).unwrap();
    packer.window_log(30).unwrap();
    std::io::copy(&mut &folder.read("big.fa")[..], &mut packer).unwrap();
    folder.write("long.zst", packer.finish().unwrap());
    check(
        &folder,
        "ulimit -v 500000; stringkin stats -t 1 long.zst",
        2,
        "",
        "memory ran out while unpacking",
    );

    let under = |megabytes: usize, command: &str| {
        folder.shell(&format!("ulimit -v {}; stringkin {command}", megabytes << 10))
    };
    let least =
        (8..).step_by(4).find(|&megabytes| under(megabytes, "--version").status.success()).unwrap();
    for command in ["index -t 3 -o x.skn big.fa", "runs -o rows big.fa"] {
        let mut failures = 0;
        for extra in [1, 3, 6, 10, 15, 25, 60].into_iter().step_by(effort(3, 1)) {
            let output = under(least + extra, command);
            let has_said = String::from_utf8_lossy(&output.stderr).contains("memory ran out");
            assert_eq!(output.status.code(), Some(if has_said { 2 } else { 0 }), "{output:?}");
            failures += usize::from(has_said);
        }
        assert!(
            failures > 0 && folder.names().iter().all(|name| !name.starts_with('.')),
            "{command}"
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_high_limit_is_not_spent_on_a_heap_for_each_thread() {
    // The peak of its addresses can be read while it waits to write the index.
    let peak = |megabytes: usize| {
        let script = format!(
            "rm -f out; mkfifo out; (ulimit -v {}; exec \"$0\" index -t 4 -o out big.fa) & exec 3< out; \
             head -c 1 <&3 > /dev/null; grep VmPeak /proc/$!/status | tr -dc 0-9; cat <&3 > /dev/null; wait $!",
            megabytes << 10
        );
        let output = with_genome().shell(&script);
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stdout).unwrap().parse::<usize>().unwrap() >> 10
    };
    for limit in [150, 400, 4000] {
        assert!(peak(limit) < 150, "{limit} MiB");
    }
}
