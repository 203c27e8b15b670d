//! How files are read.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};

use stringkin_core::Alphabet;

use crate::error::Result;
use crate::refuse;
use crate::warning::{Warning, WarningKind};

/// Takes the number of bytes or letters that have just been done, or 0 before a step that may take long.
/// It is dropped at the end.
pub type Meter = Box<dyn FnMut(u64) + Send>;

/// The letters from which a stage of building an index is worth a meter.
const LONG_TASK: u64 = 1 << 24;

/// How files are read, indexed and searched.
///
/// ```
/// use stringkin_seqio::{Alphabet, ReadOptions};
///
/// let options = ReadOptions::new().alphabet(Alphabet::Protein).threads(4);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
#[must_use]
pub struct ReadOptions {
    pub(crate) alphabet: Option<Alphabet>,
    pub(crate) live: bool,
    pub(crate) lines: bool,
    threads: Option<usize>,
    warnings: Option<fn(&Warning)>,
    progress: Option<fn(&str, Option<u64>) -> Meter>,
    stop: Option<&'static AtomicBool>,
}

impl ReadOptions {
    /// The most threads that a program should let its user ask for, since each one holds buffers.
    pub const MAX_THREADS: u16 = 1024;

    /// Tells the alphabet from the content, uses all cores, and shows no progress and no warning.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads in this alphabet, whatever the content suggests. Text is the whole file as one record.
    pub fn alphabet(self, alphabet: impl Into<Option<Alphabet>>) -> Self {
        Self { alphabet: alphabet.into(), ..self }
    }

    /// Whether to tell the format of a slow pipe from the first bytes to arrive, and not wait for more.
    pub fn live(self, live: bool) -> Self {
        Self { live, ..self }
    }

    /// Whether each line of a file without headers is a record, unless it is blank. It is named by its
    /// line number, from 1.
    ///
    /// ```
    /// use stringkin_seqio::{ReadOptions, Reader, Record, Source};
    ///
    /// let source = Source::from_stream("primers.txt", &b"GATTACA\n\nCCGGAT\n"[..])?;
    /// let mut reader = Reader::new(source, ReadOptions::new().lines(true))?;
    /// assert_eq!(reader.records().last().unwrap()?, Record::new("3", "CCGGAT"));
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn lines(self, lines: bool) -> Self {
        Self { lines, ..self }
    }

    /// Calls `warn` whenever a file is read in a way that may not be meant. A program that takes its
    /// paths from people should show these.
    ///
    /// ```
    /// let options = stringkin_seqio::ReadOptions::new().warnings(|warning| eprintln!("{warning}"));
    /// ```
    pub fn warnings(self, warn: fn(&Warning)) -> Self {
        Self { warnings: Some(warn), ..self }
    }

    /// The most threads to use; 0 reads as 1. No result depends on it.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: Some(threads.max(1)), ..self }
    }

    /// Calls `start` with the label and the size, if known, of each file or other long task.
    pub fn progress(self, start: fn(&str, Option<u64>) -> Meter) -> Self {
        Self { progress: Some(start), ..self }
    }

    /// Once `flag` is set, as by a handler of Ctrl-C, reading and searching fail with
    /// [`ErrorKind::Stopped`](crate::ErrorKind::Stopped). The batches that are under way are finished first.
    ///
    /// ```
    /// use std::sync::atomic::{AtomicBool, Ordering};
    /// use stringkin_seqio::{ErrorKind, ReadOptions, Reader};
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// static STOP: AtomicBool = AtomicBool::new(false);
    /// let mut reader = Reader::open("genomes.fa", ReadOptions::new().stop_on(&STOP))?;
    /// assert!(reader.read_record()?.is_some());
    /// STOP.store(true, Ordering::Relaxed);
    /// assert_eq!(reader.read_record().unwrap_err().kind(), ErrorKind::Stopped);
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn stop_on(self, flag: &'static AtomicBool) -> Self {
        Self { stop: Some(flag), ..self }
    }

    /// The flag of [`ReadOptions::stop_on`], for work that watches it by itself.
    pub fn stop_flag(self) -> Option<&'static AtomicBool> {
        self.stop
    }

    /// Fails if the flag of [`ReadOptions::stop_on`] has been set.
    #[inline]
    pub fn check_stop(&self) -> Result<()> {
        if self.stop.is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            refuse!(Stopped, _, "stopped on request");
        }
        Ok(())
    }

    /// The value of [`ReadOptions::threads`], or the number of cores.
    pub fn thread_count(self) -> usize {
        let cores = || std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.threads.unwrap_or_else(cores)
    }

    /// The value of [`ReadOptions::alphabet`].
    pub fn asked_alphabet(self) -> Option<Alphabet> {
        self.alphabet
    }

    /// Hands a warning to the function of [`ReadOptions::warnings`].
    pub fn warn<'a>(
        self,
        kind: WarningKind,
        file: impl Into<Option<&'a str>>,
        message: impl Into<String>,
    ) {
        if let Some(warn) = self.warnings {
            warn(&Warning { kind, file: file.into().map(str::to_owned), message: message.into() });
        }
    }

    /// The meter of a task on so many `letters` that has only one step, if that takes long.
    #[doc(hidden)]
    pub fn begin(self, label: &str, letters: u64) -> Option<Meter> {
        let mut meter = (letters >= LONG_TASK).then(|| self.meter(label, Some(letters)))?;
        meter(0);
        Some(meter)
    }

    /// Gives each long stage of a task a meter of its own. The function takes the stage's name, the
    /// letters that are done, and all of them. It breaks once the flag of [`ReadOptions::stop_on`] is set.
    #[doc(hidden)]
    pub fn stages(self) -> impl FnMut(&str, u64, u64) -> ControlFlow<()> {
        let mut current: Option<(String, Meter, u64)> = None;
        move |stage, done, all| {
            if current.as_ref().is_none_or(|(name, ..)| name != stage) {
                drop(current.take());
                current = self.begin(stage, all).map(|meter| (stage.into(), meter, 0));
            }
            if let Some((_, meter, told)) = current.as_mut().filter(|(.., told)| done > *told) {
                meter(done - std::mem::replace(told, done));
            }
            self.check_stop().map_or(ControlFlow::Break(()), ControlFlow::Continue)
        }
    }

    /// The meter that [`ReadOptions::progress`] starts for a task.
    pub fn meter(self, label: &str, total: Option<u64>) -> Meter {
        self.progress.map_or_else(|| Box::new(drop) as Meter, |start| start(label, total))
    }
}
