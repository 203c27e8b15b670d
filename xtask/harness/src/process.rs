//! The wall time and peak memory of a whole process.
//!
//! The kernel counts the memory that a process had before `exec` into its peak, so a child of a
//! large benchmark would look large. Each program is therefore forked from a fresh, small copy of
//! xtask, which waits for it and leaves a report.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::mem::MaybeUninit;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fmt};

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

/// What one run of a program cost.
#[derive(Clone, Copy, Debug)]
pub struct Usage {
    /// Wall time from start to exit.
    pub seconds: f64,
    /// Time on a processor, in the program and in the kernel.
    pub cpu_seconds: f64,
    /// Peak resident memory.
    pub peak_bytes: u64,
}

impl Usage {
    /// The lesser times and the greater memory of two runs.
    pub fn summary(self, other: Self) -> Self {
        Self {
            seconds: self.seconds.min(other.seconds),
            cpu_seconds: self.cpu_seconds.min(other.cpu_seconds),
            peak_bytes: self.peak_bytes.max(other.peak_bytes),
        }
    }
}

/// A command line that can be run many times. Its output is dropped unless it is given a file.
#[derive(Clone, Debug)]
pub struct Cmd {
    words: Vec<OsString>,
    stdout: Option<PathBuf>,
    folder: Option<PathBuf>,
}

impl Cmd {
    /// A call without arguments.
    pub fn new(program: impl AsRef<OsStr>) -> Self {
        Self { words: vec![program.as_ref().into()], stdout: None, folder: None }
    }

    /// With one more argument.
    pub fn arg(self, arg: impl AsRef<OsStr>) -> Self {
        self.args([arg])
    }

    /// With more arguments.
    pub fn args(mut self, args: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.words.extend(args.into_iter().map(|arg| arg.as_ref().into()));
        self
    }

    /// The same call, as the arguments of `launcher`.
    pub fn under(mut self, launcher: &Self) -> Self {
        self.words.splice(0..0, launcher.words.iter().cloned());
        self
    }

    /// Writes standard output to a file.
    pub fn stdout(self, path: impl AsRef<Path>) -> Self {
        Self { stdout: Some(path.as_ref().into()), ..self }
    }

    /// Runs in `folder`, for a program that writes temporary files where it stands.
    pub fn current_dir(self, folder: impl AsRef<Path>) -> Self {
        Self { folder: Some(folder.as_ref().into()), ..self }
    }

    /// Runs the command once. If it fails, the error holds its messages.
    pub fn run(&self) -> Result<Usage> {
        self.execute(Stdio::null(), |_| Ok(()))
    }

    /// Runs the command once, with `feed` writing to its standard input through a pipe.
    pub fn run_fed(&self, feed: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Usage> {
        self.execute(Stdio::piped(), feed)
    }

    /// Runs the command once, and returns what it printed.
    pub fn output(&self) -> Result<String> {
        let file = NamedTempFile::new()?;
        self.clone().stdout(&file).run()?;
        Ok(fs::read_to_string(&file)?)
    }

    fn execute(
        &self,
        stdin: Stdio,
        feed: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<Usage> {
        let (report, messages) = (NamedTempFile::new()?, NamedTempFile::new()?);
        let stdout = self.stdout.as_ref().map(File::create).transpose()?;
        let mut child = Command::new(env::current_exe()?)
            .args([OsStr::new("measure"), report.path().as_os_str(), OsStr::new("--")])
            .args(&self.words)
            .current_dir(self.folder.as_deref().unwrap_or(Path::new(".")))
            .stdin(stdin)
            .stdout(stdout.map_or_else(Stdio::null, Stdio::from))
            .stderr(messages.reopen()?)
            .spawn()?;
        let fed = child.stdin.take().map_or(Ok(()), |pipe| {
            let mut pipe = BufWriter::with_capacity(1 << 16, pipe);
            feed(&mut pipe).and_then(|()| pipe.flush())
        });
        ensure!(
            child.wait()?.success(),
            "`{self}` failed:\n{}",
            String::from_utf8_lossy(&fs::read(&messages)?).trim_end()
        );
        fed.with_context(|| format!("cannot feed `{self}`"))?;
        let report = fs::read_to_string(&report)?;
        let [seconds, cpu, peak] = report.split(' ').collect::<Vec<_>>()[..] else {
            anyhow::bail!("`{self}` left no report");
        };
        Ok(Usage {
            seconds: seconds.parse()?,
            cpu_seconds: cpu.parse()?,
            peak_bytes: peak.parse()?,
        })
    }
}

impl fmt::Display for Cmd {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.words.join(OsStr::new(" ")).display().fmt(out)
    }
}

/// The arguments of [`measure`].
#[derive(clap::Args)]
pub struct MeasureArgs {
    report: PathBuf,
    #[arg(last = true, required = true)]
    words: Vec<OsString>,
}

/// The small process in between: runs one program and reports its usage.
pub fn measure(args: MeasureArgs) -> Result<()> {
    let mut command = Command::new(&args.words[0]);
    command.args(&args.words[1..]);
    // SAFETY: the hook does nothing. It makes the child a fork, which starts with fewer resident
    // pages than a child that borrows this process's address space.
    unsafe { command.pre_exec(|| Ok(())) };
    let start = Instant::now();
    let status = command.status().context("cannot start it")?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(status.success(), "it ended with {status}");

    let mut usage = MaybeUninit::<libc::rusage>::zeroed();
    // SAFETY: the pointer is to a whole `rusage`, for which all zeros are a valid value too.
    let (code, usage) = unsafe {
        (libc::getrusage(libc::RUSAGE_CHILDREN, usage.as_mut_ptr()), usage.assume_init())
    };
    ensure!(code == 0, "getrusage: {}", io::Error::last_os_error());
    let in_seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    let cpu = in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime);
    let peak = usage.ru_maxrss * if cfg!(target_os = "macos") { 1 } else { 1024 };
    Ok(fs::write(args.report, format!("{seconds} {cpu} {peak}"))?)
}
