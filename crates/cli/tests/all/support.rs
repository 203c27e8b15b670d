//! A scratch folder to run the program in, and a small example.

use std::path::PathBuf;
use std::process::{Command, Output};

use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::Random;

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// `ref.fa` has the records `first` and `last` of 150 and 130 bases. In `query.fa`, `q1` is
    /// `first[30..110]` and `q2` is the reverse complement of `last[45..125]`.
    pub fn with_example() -> Self {
        let (folder, [first, last]) = (Self::new(), example_records());
        folder.write("ref.fa", fasta([("first", &first), ("last", &last)]));
        let (q1, q2) = (first[30..110].to_vec(), reverse_complement(&last[45..125]));
        folder.write("query.fa", fasta([("q1", &q1), ("q2", &q2)]));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        // Some file systems flush a file that is overwritten in place.
        let _ = std::fs::remove_file(self.path(name));
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// The names of the files, sorted.
    pub fn names(&self) -> Vec<String> {
        let entries = std::fs::read_dir(self.0.path()).unwrap();
        let mut names =
            Vec::from_iter(entries.map(|e| e.unwrap().file_name().into_string().unwrap()));
        names.sort();
        names
    }

    /// Runs `line` in this process. A word with a dot is a file of the folder.
    pub fn try_run(&self, line: &str) -> Result<Vec<u8>, String> {
        let argument = |word: &str| if word.contains('.') { self.path(word) } else { word.into() };
        let output = stringkin_cli::run_captured(line.split_whitespace().map(argument));
        output.map_err(|error| self.without_folder(&format!("{error:#}")))
    }

    pub fn bytes(&self, line: &str) -> Vec<u8> {
        self.try_run(line).unwrap_or_else(|error| panic!("{line}: {error}"))
    }

    pub fn run(&self, line: &str) -> String {
        self.without_folder(&String::from_utf8(self.bytes(line)).unwrap())
    }

    pub fn rows(&self, line: &str) -> Vec<Vec<String>> {
        self.run(line).lines().map(|row| row.split('\t').map(String::from).collect()).collect()
    }

    #[track_caller]
    pub fn refuses(&self, line: &str, message: &str) {
        let error = self.try_run(line).expect_err(line);
        assert!(error.contains(message), "{line}: {error:?} lacks {message:?}");
    }

    /// Runs a shell script in the folder, with the real program as `stringkin`.
    pub fn shell(&self, script: &str) -> Output {
        let script = format!("set -o pipefail; stringkin() {{ \"$0\" \"$@\"; }}; {script}");
        let mut bash = Command::new("bash");
        bash.args(["-c", &script, env!("CARGO_BIN_EXE_stringkin")]);
        bash.current_dir(self.0.path()).output().unwrap()
    }

    fn without_folder(&self, text: &str) -> String {
        text.replace(&self.path("").display().to_string(), "")
    }
}

pub const EXAMPLE_ROWS: &str = "q1\t0\t80\tfirst\t30\t+\nq2\t0\t80\tlast\t45\t-\n";

pub fn example_records() -> [Vec<u8>; 2] {
    let mut random = Random::new(7);
    [random.word(b"ACGT", 150), random.word(b"ACGT", 130)]
}

pub fn fasta<'a>(records: impl IntoIterator<Item = (impl AsRef<str>, &'a Vec<u8>)>) -> Vec<u8> {
    let mut file = Vec::new();
    for (name, sequence) in records {
        file.extend(format!(">{}\n", name.as_ref()).bytes());
        sequence.chunks(60).for_each(|line| file.extend(line.iter().chain(b"\n")));
    }
    file
}

/// FASTA whose records are named by their numbers, from `first`.
pub fn numbered(records: &[Vec<u8>], first: usize) -> Vec<u8> {
    fasta(records.iter().enumerate().map(|(i, record)| ((first + i).to_string(), record)))
}

/// Runs `script`, and compares its status and output. It must say `stderr`, or nothing if that is empty.
#[track_caller]
pub fn check(folder: &Folder, script: &str, status: i32, stdout: &str, stderr: &str) {
    let output = folder.shell(script);
    let said = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(status), "{script}: {said}");
    assert_eq!(String::from_utf8_lossy(&output.stdout), stdout, "{script}");
    assert!(said.contains(stderr) && (said.is_empty() || !stderr.is_empty()), "{script}: {said}");
}

/// `text` with a tab for each space.
pub fn tabs(text: &str) -> String {
    text.replace(' ', "\t")
}
