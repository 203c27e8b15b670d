//! The two ends that come at once, from any thread: memory has run out, or the program has a bug.

use std::fmt;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use stringkin_core::internal::remove_unfinished_files;

pub(crate) const MEMORY_ADVICE: &str =
    "; raise the limit (`ulimit -v`, or the job's), use fewer threads (-t), or split the input";

/// Ends the program as a refusal of memory does. Allocates nothing.
#[cold]
pub fn out_of_memory() -> ! {
    end(2, format_args!("memory ran out{MEMORY_ADVICE}"))
}

/// Makes every panic end the program before it unwinds, so that nothing can catch it and blame a file.
pub(crate) fn report_panics_as_bugs() {
    std::panic::set_hook(Box::new(|panic| {
        end(101, format_args!("this is a bug in stringkin: {panic}"));
    }));
}

fn end(status: i32, message: fmt::Arguments) -> ! {
    static HAS_BEGUN: AtomicBool = AtomicBool::new(false);
    if HAS_BEGUN.swap(true, Ordering::Relaxed) {
        // Another thread is ending the process.
        std::thread::sleep(Duration::from_secs(1));
    } else {
        let _ = writeln!(io::stderr(), "error: {message}");
        remove_unfinished_files();
    }
    std::process::exit(status)
}

#[cfg(test)]
mod tests {
    use std::path::Path;
    use std::process::Command;

    use stringkin_core::internal::Replacement;

    use super::*;

    /// The test runs itself again, with this variable naming a file to write.
    const OUTPUT: &str = "STRINGKIN_TEST_PANIC_OUTPUT";

    #[test]
    fn a_panic_is_a_bug_whatever_it_says_and_whoever_would_catch_it() {
        if let Some(path) = std::env::var_os(OUTPUT) {
            report_panics_as_bugs();
            let mut file = Replacement::new(Path::new(&path)).unwrap();
            file.write_all(b"half").unwrap();
            let _ = std::thread::spawn(|| panic!("Cannot allocate memory")).join();
            return file.commit().unwrap();
        }
        let folder = tempfile::tempdir().unwrap();
        let done = Command::new(std::env::current_exe().unwrap())
            .args(["a_panic_is_a_bug", "--nocapture"])
            .env(OUTPUT, folder.path().join("rows"))
            .output()
            .unwrap();
        let said = String::from_utf8_lossy(&done.stderr);
        let start = format!("error: this is a bug in stringkin: panicked at {}:", file!());
        assert!(said.starts_with(&start) && said.ends_with("Cannot allocate memory\n"), "{said}");
        assert_eq!(done.status.code(), Some(101));
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }
}
