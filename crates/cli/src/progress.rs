//! A progress bar on standard error, when that is a terminal and the work turns out long.

use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use stringkin_io::Meter;

const DELAY: Duration = Duration::from_millis(700);

static DISABLED: AtomicBool = AtomicBool::new(false);

/// Keeps any further bar from appearing.
pub(crate) fn disable() {
    DISABLED.store(true, Ordering::Relaxed);
}

pub(crate) fn start(label: &str, total: Option<u64>) -> Meter {
    let started = io::stderr().is_terminal().then(Instant::now);
    let mut progress = Progress { label: label.to_owned(), total, done: 0, started, bar: None };
    Box::new(move |bytes| progress.advance(bytes))
}

/// Counts the bytes done of one file. The bar goes when this is dropped.
struct Progress {
    label: String,
    total: Option<u64>,
    done: u64,
    /// `None` if no bar will be drawn.
    started: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Progress {
    fn advance(&mut self, bytes: u64) {
        self.done += bytes;
        if let Some(bar) = &self.bar {
            bar.set_position(self.done);
        } else if self.started.is_some_and(|started| started.elapsed() >= DELAY)
            && !DISABLED.load(Ordering::Relaxed)
        {
            self.bar = Some(self.draw());
        }
    }

    fn draw(&self) -> ProgressBar {
        let (bar, template) = match self.total {
            Some(total) => {
                (ProgressBar::new(total), "{msg} {wide_bar} {bytes}/{total_bytes}, {eta} left")
            }
            None => (ProgressBar::no_length(), "{msg} {spinner} {bytes}"),
        };
        bar.with_style(ProgressStyle::with_template(template).expect("the template is valid"))
            .with_message(self.label.clone())
            .with_finish(ProgressFinish::AndClear)
            .with_position(self.done)
    }
}
