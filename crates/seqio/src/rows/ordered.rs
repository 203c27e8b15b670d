//! Jobs on several threads, with their output in input order.
//!
//! Every thread reads its next job, works on it and writes what is due, so reading and writing
//! overlap the work of the others, and one thread needs no helper. Output that is ready early
//! waits in memory up to a fixed amount; past that its thread waits too. rayon has nothing for
//! this: its bridge from an iterator loses the order, and to restore that takes unbounded memory.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use stringkin_core::internal::on_threads;

use super::fields::{Field, Row};
use super::table::Table;
use crate::error::{Error, Result};
use crate::refuse;

/// Bytes of output that may wait for their turn, over all threads.
const WAITING_LEN: usize = 8 << 20;
/// A job tries to write each time that it has gathered this much.
const SPILL_LEN: usize = 128 << 10;

/// Where output goes. A job that never calls `row` or `flush_if_full` gives exactly one write.
pub trait Sink: Send {
    /// Takes the next bytes.
    fn write(&mut self, bytes: &[u8]) -> Result<()>;
}

impl Sink for Table<'_> {
    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        Table::write(self, bytes)
    }
}

/// Runs jobs until `read` returns `false`, and writes their output to `sink` in that order.
///
/// `read` refills a thread's job, which keeps its buffers. `worker` is called once on each thread
/// and gives the function that does one job. The error returned is the first in input order, and
/// all output before it is written.
pub fn in_order<J, W, E>(
    threads: usize,
    sink: &mut dyn Sink,
    read: impl FnMut(&mut J) -> Result<bool> + Send,
    worker: impl Fn() -> W + Sync,
) -> Result<(), E>
where
    J: Default,
    W: FnMut(&mut J, &mut Rows) -> Result<(), E>,
    E: From<Error> + Send,
{
    let source = Mutex::new(Source { read, next_ticket: 0, ended: false });
    let queue = Queue {
        state: Mutex::new(State {
            sink,
            turn: 0,
            early: BTreeMap::new(),
            waiting: 0,
            has_failed: false,
        }),
        turn_changed: Condvar::new(),
    };
    let first_error = Mutex::new(None);
    let run = || {
        let _wake_others = StopOnPanic(&queue);
        let mut work = None;
        let mut job = J::default();
        let mut out =
            Rows { queue: &queue, ticket: 0, buffer: Vec::new(), next_try: 0, ending: vec![b'\n'] };
        loop {
            let Some((ticket, read)) = lock(&source).take(&mut job) else { return };
            (out.ticket, out.next_try) = (ticket, SPILL_LEN);
            let work = |()| work.get_or_insert_with(&worker)(&mut job, &mut out);
            let done = read.map_err(E::from).and_then(work);
            match out.finish(done) {
                Ok(true) => {}
                Ok(false) => return,
                Err(error) => return *lock(&first_error) = Some(error),
            }
        }
    };
    on_threads(threads, run);
    lock(&first_error).take().map_or(Ok(()), Err)
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct Source<R> {
    read: R,
    next_ticket: u64,
    ended: bool,
}

impl<R> Source<R> {
    fn take<J>(&mut self, job: &mut J) -> Option<(u64, Result<()>)>
    where
        R: FnMut(&mut J) -> Result<bool>,
    {
        if self.ended {
            return None;
        }
        let read = (self.read)(job);
        self.ended = !matches!(read, Ok(true));
        if matches!(read, Ok(false)) {
            return None;
        }
        self.next_ticket += 1;
        Some((self.next_ticket - 1, read.map(drop)))
    }
}

struct Queue<'t> {
    state: Mutex<State<'t>>,
    turn_changed: Condvar,
}

struct State<'t> {
    sink: &'t mut dyn Sink,
    /// The job whose output is due.
    turn: u64,
    /// The output of later jobs that are done, by ticket.
    early: BTreeMap<u64, Vec<u8>>,
    /// What `early` counts for against `WAITING_LEN`.
    waiting: usize,
    has_failed: bool,
}

impl State<'_> {
    /// Writes the last output of the job whose turn it is, and of those that waited behind it.
    fn pass_turn(&mut self, output: &[u8]) -> Result<()> {
        self.sink.write(output)?;
        self.turn += 1;
        while let Some(output) = self.early.remove(&self.turn) {
            self.waiting -= weight(&output);
            self.sink.write(&output)?;
            self.turn += 1;
        }
        Ok(())
    }
}

/// Jobs without output count too, or there could be any number of them.
fn weight(output: &[u8]) -> usize {
    output.len() + 256
}

impl<'t> Queue<'t> {
    fn wait_for(&self, ready: impl Fn(&State) -> bool) -> MutexGuard<'_, State<'t>> {
        self.turn_changed
            .wait_while(lock(&self.state), |state| !state.has_failed && !ready(state))
            .unwrap_or_else(PoisonError::into_inner)
    }
}

struct StopOnPanic<'q, 't>(&'q Queue<'t>);

impl Drop for StopOnPanic<'_, '_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(&self.0.state).has_failed = true;
            self.0.turn_changed.notify_all();
        }
    }
}

/// The rows of one thread, which wait until those of all earlier records have been written.
pub struct Rows<'q, 't> {
    queue: &'q Queue<'t>,
    ticket: u64,
    buffer: Vec<u8>,
    next_try: usize,
    /// What follows the fields of each row: columns that all rows of the job share, and the line end.
    pub ending: Vec<u8>,
}

impl Rows<'_, '_> {
    /// Writes one line, as in `out.row((name, start, end))`.
    #[inline]
    pub fn row(&mut self, row: impl Row) -> Result<()> {
        row.push_fields(&mut self.buffer);
        self.end_row()
    }

    /// Adds a column to a line that is being added to the buffer, if there is a `value`.
    #[inline]
    pub fn column(&mut self, tag: &str, value: Option<impl Field>) {
        if let Some(value) = value {
            self.buffer.push(b'\t');
            tag.push_to(&mut self.buffer);
            value.push_to(&mut self.buffer);
        }
    }

    /// Ends a line that was added to the buffer by hand.
    #[inline]
    pub fn end_row(&mut self) -> Result<()> {
        match self.ending[..] {
            [line_end] => self.buffer.push(line_end),
            _ => self.buffer.extend_from_slice(&self.ending),
        }
        self.flush_if_full()
    }

    /// The bytes not yet written, to add to by hand. Call `flush_if_full` now and then.
    #[inline]
    pub fn buffer(&mut self) -> &mut Vec<u8> {
        &mut self.buffer
    }

    /// Keeps the buffer small, however much one job prints.
    #[inline]
    pub fn flush_if_full(&mut self) -> Result<()> {
        if self.buffer.len() >= self.next_try { self.spill() } else { Ok(()) }
    }

    #[cold]
    fn spill(&mut self) -> Result<()> {
        let may_grow = self.buffer.len() < WAITING_LEN / 4;
        let mut state = self.queue.wait_for(|state| may_grow || state.turn == self.ticket);
        if state.has_failed {
            refuse!(Io, _, "an earlier job failed");
        }
        if state.turn == self.ticket {
            let written = state.sink.write(&self.buffer);
            self.buffer.clear();
            written?;
        }
        self.next_try = self.buffer.len() + SPILL_LEN;
        Ok(())
    }

    /// Hands in the job. Returns whether the run goes on, or the error with which this job ends it.
    fn finish<E: From<Error>>(&mut self, done: Result<(), E>) -> Result<bool, E> {
        let (ticket, weight, failed) = (self.ticket, weight(&self.buffer), done.is_err());
        let mut state = self.queue.wait_for(|state| {
            state.turn == ticket || (!failed && state.waiting + weight <= WAITING_LEN)
        });
        if state.has_failed {
            return Ok(false);
        }
        if state.turn == ticket {
            let written =
                if failed { state.sink.write(&self.buffer) } else { state.pass_turn(&self.buffer) };
            state.has_failed = failed || written.is_err();
            self.queue.turn_changed.notify_all();
            written.map_err(E::from).and(done)?;
        } else {
            state.waiting += weight;
            state.early.insert(ticket, self.buffer.clone());
        }
        self.buffer.clear();
        Ok(true)
    }
}

impl std::fmt::Debug for Rows<'_, '_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Rows").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every tenth job prints more than may wait, and the others next to nothing.
    fn rows_of(job: usize) -> usize {
        if job % 10 == 3 { 40_000 } else { job % 3 }
    }

    fn run(threads: usize, bad_read: usize, bad_job: usize) -> (Vec<u8>, Option<String>) {
        let mut out = Vec::new();
        let mut table = Table::new(&mut out, &[]);
        let mut jobs = 0..60;
        let read = |job: &mut usize| {
            let Some(next) = jobs.next() else { return Ok(false) };
            if next == bad_read {
                refuse!(Io, _, "read {next}");
            }
            *job = next;
            Ok(true)
        };
        let work = |&mut job: &mut usize, out: &mut Rows| {
            if job >= bad_job {
                refuse!(Io, _, "job {job}");
            }
            (0..rows_of(job)).try_for_each(|row| out.row((job, row, &[b'x'; 60][..])))
        };
        let end = in_order(threads, &mut table, read, || work);
        table.finish().unwrap();
        (out, end.err().map(|error| error.to_string()))
    }

    #[test]
    fn any_number_of_threads_prints_the_rows_in_order_up_to_the_first_error() {
        for (bad_read, bad_job, error) in
            [(99, 99, None), (25, 99, Some("read 25")), (25, 14, Some("job 14"))]
        {
            let jobs = 0..bad_read.min(bad_job).min(60);
            let rows = jobs.flat_map(|job| (0..rows_of(job)).map(move |row| (job, row)));
            let filler = "x".repeat(60);
            let expected =
                String::from_iter(rows.map(|(job, row)| format!("{job}\t{row}\t{filler}\n")));
            for threads in [1, 2, 7] {
                let (printed, end) = run(threads, bad_read, bad_job);
                assert_eq!(end.as_deref(), error);
                assert!(printed == expected.as_bytes(), "{threads} threads");
            }
        }
    }
}
