//! What the benchmark suites share: inputs, programs, measurements and tables.
//!
//! A suite is a function of a [`Bench`]. It fails if answers differ; a missed goal is only printed.
//!
//! ```ignore
//! let mut goals = Goals::new("Runs");
//! if bench.wants("ecoli") {
//!     let ours = bench.stringkin()?.args(["runs", "-t1"]).arg(bench.data("ecoli-k12")?);
//!     let [usage] = bench.in_turns([&ours.stdout(bench.path("runs.tsv"))])?;
//!     goals.add("ecoli: seconds", usage.seconds, Goal::AtMost(2.0));
//! }
//! goals.print();
//! ```

mod derived;
mod inputs;
mod process;
mod stand_ins;
mod table;
pub mod workspace;

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeSet;
use std::hint::black_box;
use std::path::{self, Path, PathBuf};
use std::time::Instant;
use std::{array, env, fs};

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

pub use inputs::is_stale;
pub use process::{Cmd, MeasureArgs, Usage, measure};
pub use table::{Goal, Goals, Table, figure, megabytes, seconds};

/// The options that every suite obeys.
#[derive(clap::Args)]
pub struct Options {
    /// Folder of real genomes, NAME.fa or NAME.fa.gz [default: seeded synthetic genomes]
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,

    /// Folder that keeps inputs and the peers' indexes between runs [default: a temporary one]
    #[arg(long, value_name = "DIR")]
    work: Option<PathBuf>,

    /// Run only these workloads; a final `*` matches any ending
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    only: Vec<String>,

    /// Times to repeat each measurement; the fastest counts
    #[arg(long, value_name = "N", default_value_t = 3)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,

    /// Do not run the peers; check against their answers if the work folder holds them
    #[arg(long)]
    skip_peers: bool,

    /// A batched FM-index for `fm`, called as PROGRAM COLLECTION.fa (QUERY.fa MIN_LEN)...
    #[arg(long, value_name = "PROGRAM")]
    fm_peer: Option<PathBuf>,

    /// Releases of Python's standard library for `human`, the oldest first [default: seeded texts]
    #[arg(long, value_name = "DIR", value_delimiter = ',')]
    python: Vec<PathBuf>,

    /// Run `human` with all its checks on inputs that take a minute
    #[arg(long)]
    small: bool,

    /// Write the search times of the `mem` suite as an SVG chart
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,

    /// The program to measure [default: the release build of this checkout]
    #[arg(long, value_name = "FILE")]
    stringkin: Option<PathBuf>,
}

/// One run of `cargo xtask bench`.
pub struct Bench {
    options: Options,
    work: PathBuf,
    _temporary: Option<TempDir>,
    stringkin: OnceCell<PathBuf>,
    missing_peers: RefCell<BTreeSet<String>>,
    workloads: RefCell<BTreeSet<String>>,
}

impl Bench {
    /// Makes the work folder.
    pub fn new(options: Options) -> Result<Self> {
        let (work, temporary) = match &options.work {
            Some(work) => (path::absolute(work)?, None),
            None => TempDir::new().map(|folder| (folder.path().into(), Some(folder)))?,
        };
        fs::create_dir_all(&work).with_context(|| format!("cannot create {}", work.display()))?;
        Ok(Self {
            options,
            work,
            _temporary: temporary,
            stringkin: OnceCell::new(),
            missing_peers: RefCell::default(),
            workloads: RefCell::default(),
        })
    }

    /// Says what the figures that follow rest on.
    pub fn print_method(&self) {
        let data = if self.has_real_data() { "real" } else { "seeded synthetic" };
        let runs = self.options.runs;
        println!("Genomes: {data}. Runs of each measurement: {runs}; the fastest counts.\n");
    }

    /// Whether the data sets are those of `--data`, and not their stand-ins.
    pub fn has_real_data(&self) -> bool {
        self.options.data.is_some()
    }

    /// The value of `--runs`.
    pub fn runs(&self) -> u32 {
        self.options.runs
    }

    /// The value of `--small`.
    pub fn is_small(&self) -> bool {
        self.options.small
    }

    /// The value of `--python`.
    pub fn python_releases(&self) -> &[PathBuf] {
        &self.options.python
    }

    /// The value of `--chart`.
    pub fn chart(&self) -> Option<&Path> {
        self.options.chart.as_deref()
    }

    /// Whether `--only` lets `workload` run.
    pub fn wants(&self, workload: &str) -> bool {
        self.workloads.borrow_mut().insert(workload.into());
        let only = &self.options.only;
        only.is_empty() || only.iter().any(|pattern| selects(pattern, workload))
    }

    /// A call of the program under test.
    pub fn stringkin(&self) -> Result<Cmd> {
        if let Some(program) = self.options.stringkin.as_ref().or(self.stringkin.get()) {
            return Ok(Cmd::new(program));
        }
        let program = workspace::stringkin()?;
        Ok(Cmd::new(self.stringkin.get_or_init(|| program)))
    }

    /// A call of the program `name` on `PATH`. A missing one is named at the end of the run.
    pub fn peer(&self, name: &str) -> Option<Cmd> {
        if self.options.skip_peers {
            return None;
        }
        let folders = env::var_os("PATH").unwrap_or_default();
        let found = env::split_paths(&folders).map(|dir| dir.join(name)).find(|at| at.is_file());
        if found.is_none() {
            self.missing_peers.borrow_mut().insert(format!("{name} is not on PATH"));
        }
        found.map(|at| Cmd::new(path::absolute(&at).unwrap_or(at)))
    }

    /// A call of the program that `--fm-peer` names. Its absence is noted at the end of the run.
    pub fn fm_peer(&self) -> Option<Cmd> {
        if self.options.skip_peers {
            return None;
        }
        if self.options.fm_peer.is_none() {
            self.missing_peers.borrow_mut().insert("no --fm-peer names an FM-index".into());
        }
        self.options.fm_peer.as_ref().map(Cmd::new)
    }

    /// Runs the commands in turns, `--runs` times: the least time and greatest memory of each.
    pub fn in_turns<const N: usize>(&self, commands: [&Cmd; N]) -> Result<[Usage; N]> {
        Ok(self.beside(commands, [])?.0)
    }

    /// As [`Self::in_turns`], for our commands and those of peers that may be missing.
    pub fn beside<const N: usize, const M: usize>(
        &self,
        ours: [&Cmd; N],
        peers: [Option<&Cmd>; M],
    ) -> Result<([Usage; N], [Option<Usage>; M])> {
        let mut best = vec![None::<Usage>; N + M];
        for _ in 0..self.options.runs {
            for (best, command) in best.iter_mut().zip(ours.map(Some).into_iter().chain(peers)) {
                if let Some(command) = command {
                    let usage = command.run()?;
                    *best = Some(best.map_or(usage, |best| best.summary(usage)));
                }
            }
        }
        Ok((array::from_fn(|at| best[at].expect("it has run")), array::from_fn(|at| best[N + at])))
    }

    /// Calls `run` `--runs` times: the least time and the greatest memory.
    pub fn repeat(&self, mut run: impl FnMut() -> Result<Usage>) -> Result<Usage> {
        (1..self.options.runs).try_fold(run()?, |best, _| Ok(best.summary(run()?)))
    }

    /// Calls `work` `--runs` times in this process: the least seconds, and the last result.
    pub fn time<T>(&self, mut work: impl FnMut() -> T) -> (f64, T) {
        let (mut least, mut result) = timed(&mut work);
        for _ in 1..self.options.runs {
            drop(result);
            let (seconds, next) = timed(&mut work);
            (least, result) = (least.min(seconds), next);
        }
        (least, result)
    }

    /// Calls the functions in turns in this process, `--runs` times: the least seconds of each.
    pub fn time_in_turns<const N: usize>(&self, mut works: [&mut dyn FnMut(); N]) -> [f64; N] {
        let mut least = [f64::INFINITY; N];
        for _ in 0..self.options.runs {
            for (least, work) in least.iter_mut().zip(&mut works) {
                *least = least.min(timed(work).0);
            }
        }
        least
    }

    /// Names the missing peers, and fails if a name given to `--only` is unknown.
    pub fn finish(self) -> Result<()> {
        for reason in self.missing_peers.take() {
            println!("Not measured: {reason}.");
        }
        let known = Vec::from_iter(self.workloads.take());
        for pattern in &self.options.only {
            ensure!(
                known.iter().any(|workload| selects(pattern, workload)),
                "no workload is named {pattern}; these suites have {}",
                known.join(", ")
            );
        }
        Ok(())
    }
}

fn selects(pattern: &str, workload: &str) -> bool {
    pattern.strip_suffix('*').map_or(pattern == workload, |prefix| workload.starts_with(prefix))
}

fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = black_box(work());
    (start.elapsed().as_secs_f64(), result)
}
