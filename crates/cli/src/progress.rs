//! A progress bar on standard error, when that is a terminal and the work turns out long.

use std::fmt;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError::Timeout, Sender};
use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressBar, ProgressDrawTarget, ProgressState, ProgressStyle};
use stringkin_core::internal::spawn;
use stringkin_seqio::Meter;

const DELAY: Duration = Duration::from_millis(700);
const TICK: Duration = Duration::from_millis(250);

static DISABLED: AtomicBool = AtomicBool::new(false);

/// Keeps any further bar from appearing.
pub(crate) fn disable() {
    DISABLED.store(true, Ordering::Relaxed);
}

pub(crate) fn start(label: &str, total: Option<u64>) -> Meter {
    let started = io::stderr().is_terminal().then(Instant::now);
    let mut progress =
        Progress { label: label.to_owned(), total, done: 0, started, bar: None, timer: None };
    Box::new(move |bytes| progress.advance(bytes))
}

/// Shows how much of a file has been written.
pub(crate) struct Writer<W>(W, Meter);

impl<W> Writer<W> {
    pub(crate) fn new(name: &str, writer: W) -> Self {
        Self(writer, start(&format!("writing {name}"), None))
    }
}

impl<W: Write> Write for Writer<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes).inspect(|&written| self.1(written as u64))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Counts the bytes done of one file, or the letters of one stage. The bar goes when this is dropped.
struct Progress {
    label: String,
    total: Option<u64>,
    done: u64,
    /// `None` if no bar will be drawn.
    started: Option<Instant>,
    bar: Option<ProgressBar>,
    /// Dropping it stops the thread that shows the bar and keeps it moving.
    timer: Option<Sender<()>>,
}

impl Drop for Progress {
    fn drop(&mut self) {
        // The timer may hold the bar for a moment longer, and must not draw over what is printed next.
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}

impl Progress {
    fn advance(&mut self, bytes: u64) {
        self.done += bytes;
        if let Some(bar) = &self.bar {
            bar.set_position(self.done);
        } else if let Some(started) = self.started.filter(|_| !DISABLED.load(Ordering::Relaxed)) {
            let wait = DELAY.saturating_sub(started.elapsed());
            // The first step may take long, and tell nothing meanwhile.
            if wait.is_zero() || self.done == 0 {
                self.show_after(wait);
            }
        }
    }

    fn show_after(&mut self, wait: Duration) {
        let (bar, (timer, stopped)) =
            (self.bar.insert(self.hidden_bar()).downgrade(), mpsc::channel());
        self.timer = Some(timer);
        // Without a thread there is no bar. indicatif's own ticker would panic then.
        let _ = spawn(move || -> Option<()> {
            let after = |wait| stopped.recv_timeout(wait).err().filter(|&why| why == Timeout);
            after(wait).and_then(|_| bar.upgrade())?.set_draw_target(ProgressDrawTarget::stderr());
            loop {
                bar.upgrade()?.tick();
                after(TICK)?;
            }
        });
    }

    fn hidden_bar(&self) -> ProgressBar {
        let template = match self.total {
            Some(_) => "{msg} {spinner} {wide_bar} {percent}%, {elapsed} so far{left}",
            None => "{msg} {spinner} {bytes}",
        };
        // A task of one step never tells how fast it goes.
        let left = |state: &ProgressState, out: &mut dyn fmt::Write| {
            if state.pos() > 0 {
                let _ = write!(out, ", {:#} left", HumanDuration(state.eta()));
            }
        };
        let style = ProgressStyle::with_template(template).expect("the template is valid");
        ProgressBar::with_draw_target(self.total, ProgressDrawTarget::hidden())
            .with_style(style.with_key("left", left))
            .with_message(self.label.clone())
            .with_position(self.done)
    }
}
