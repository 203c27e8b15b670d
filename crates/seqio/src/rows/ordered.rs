//! Jobs on several threads, with their output in input order.
//!
//! Every thread reads its next job, works on it and writes what is due, so reading and writing
//! overlap the work of the others, and one thread needs no helper. Output that is ready early
//! waits in memory up to a fixed amount; past that its thread waits too. rayon has nothing for
//! this: its bridge from an iterator loses the order, and to restore that takes unbounded memory.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use stringkin_core::internal::{lock, on_threads};

use super::fields::Row;
use super::lines::Lines;
use super::sink::{Part, Query, Sink, Takes};
use super::typed::Layout;
use crate::error::{Error, Result};
use crate::options::ReadOptions;
use crate::refuse;

/// Bytes of output that may wait for their turn, over all threads.
const WAITING_LEN: usize = 8 << 20;
/// A job tries to write each time that it has gathered this much.
const SPILL_LEN: usize = 128 << 10;

/// Takes the output that is due.
type Output<'t, P> = &'t mut (dyn FnMut(&mut P) -> Result<()> + Send);

/// As [`in_order`], from the beginning of `sink` to its finish, on the threads of `options`. Their stop
/// flag ends even a job that has many rows.
pub fn fill_sink<S: Sink, J: Default, W: FnMut(&mut J, &mut Rows<S::Part>) -> Result<()>>(
    sink: &mut S,
    layout: Layout,
    options: ReadOptions,
    read: impl FnMut(&mut J) -> Result<bool> + Send,
    worker: impl Fn() -> W + Sync,
) -> Result<()> {
    let empty = sink.begin(layout)?;
    let output = |part: &mut S::Part| options.check_stop().and_then(|()| sink.take(part));
    in_order(options.thread_count(), &empty, output, read, worker)?;
    sink.finish()
}

/// Runs jobs until `read` returns `false`, and hands their parts to `output` in that order.
///
/// `read` refills a thread's job, which keeps its buffers. `worker` is called once on each thread
/// and gives the function that does one job, into a clone of `empty`. A job that only adds to
/// [`Rows::part`] gives exactly one part.
///
/// # Errors
///
/// The first in input order. All output before it has been handed on.
pub fn in_order<P, J, W, E>(
    threads: usize,
    empty: &P,
    mut output: impl FnMut(&mut P) -> Result<()> + Send,
    read: impl FnMut(&mut J) -> Result<bool> + Send,
    worker: impl Fn() -> W + Sync,
) -> Result<(), E>
where
    P: Part,
    J: Default,
    W: FnMut(&mut J, &mut Rows<P>) -> Result<(), E>,
    E: From<Error> + Send,
{
    let source = Mutex::new(Source { read, next_ticket: 0, ended: false });
    let queue = Queue {
        state: Mutex::new(State {
            output: &mut output,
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
        let mut out = Rows { queue: &queue, ticket: 0, part: empty.clone(), next_try: 0 };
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
    // Behind `dyn`, the code that starts threads is compiled once for all kinds of job.
    on_threads(threads, &run as &(dyn Fn() + Sync));
    lock(&first_error).take().map_or(Ok(()), Err)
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

struct Queue<'t, P> {
    state: Mutex<State<'t, P>>,
    turn_changed: Condvar,
}

struct State<'t, P> {
    output: Output<'t, P>,
    /// The job whose output is due.
    turn: u64,
    /// The output of later jobs that are done, by ticket.
    early: BTreeMap<u64, P>,
    /// What `early` counts for against `WAITING_LEN`.
    waiting: usize,
    has_failed: bool,
}

impl<P: Part> State<'_, P> {
    /// Writes the last output of the job whose turn it is, and of those that waited behind it.
    fn pass_turn(&mut self, part: &mut P) -> Result<()> {
        (self.output)(part)?;
        self.turn += 1;
        while let Some(mut part) = self.early.remove(&self.turn) {
            self.waiting -= weight(&part);
            (self.output)(&mut part)?;
            self.turn += 1;
        }
        Ok(())
    }
}

/// Jobs without output count too, or there could be any number of them.
fn weight(part: &impl Part) -> usize {
    part.size() + 256
}

impl<'t, P> Queue<'t, P> {
    fn wait_for(&self, ready: impl Fn(&State<P>) -> bool) -> MutexGuard<'_, State<'t, P>> {
        self.turn_changed
            .wait_while(lock(&self.state), |state| !state.has_failed && !ready(state))
            .unwrap_or_else(PoisonError::into_inner)
    }
}

struct StopOnPanic<'q, 't, P>(&'q Queue<'t, P>);

impl<P> Drop for StopOnPanic<'_, '_, P> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(&self.0.state).has_failed = true;
            self.0.turn_changed.notify_all();
        }
    }
}

/// The rows of one thread, which wait until those of all earlier records have been written.
pub struct Rows<'q, 't, P = Lines> {
    queue: &'q Queue<'t, P>,
    ticket: u64,
    part: P,
    next_try: usize,
}

impl Rows<'_, '_> {
    /// Writes one line, as in `out.row((name, start, end))`.
    #[inline]
    pub fn row(&mut self, row: impl Row) -> Result<()> {
        self.part.start(row);
        self.part.end();
        self.flush_if_full()
    }

    /// The bytes not yet written, to add to by hand. Call `flush_if_full` now and then.
    #[inline]
    pub fn buffer(&mut self) -> &mut Vec<u8> {
        self.part.text()
    }
}

impl<P: Part> Rows<'_, '_, P> {
    /// Adds a typed row.
    #[inline]
    pub fn push<R>(&mut self, row: &R) -> Result<()>
    where
        P: Takes<R>,
    {
        self.part.push(row);
        self.flush_if_full()
    }

    /// Calls `add` for the rows of `query`, between its [beginning](Part::begin_query) and its end.
    #[inline]
    pub fn of_query(
        &mut self,
        query: Query,
        add: impl FnOnce(Query, &mut Self) -> Result<()>,
    ) -> Result<()> {
        self.part.begin_query(&query);
        add(query, self)?;
        self.part.end_query(&query);
        self.flush_if_full()
    }

    /// The output not yet handed on, to add to by hand.
    #[inline]
    pub fn part(&mut self) -> &mut P {
        &mut self.part
    }

    /// Keeps the buffer small, however much one job prints.
    #[inline]
    pub fn flush_if_full(&mut self) -> Result<()> {
        if self.part.size() >= self.next_try { self.spill() } else { Ok(()) }
    }

    #[cold]
    fn spill(&mut self) -> Result<()> {
        let may_grow = self.part.size() < WAITING_LEN / 4;
        let mut state = self.queue.wait_for(|state| may_grow || state.turn == self.ticket);
        if state.has_failed {
            refuse!(Io, _, "an earlier job failed");
        }
        if state.turn == self.ticket {
            let written = (state.output)(&mut self.part);
            self.part.clear();
            written?;
        }
        self.next_try = self.part.size() + SPILL_LEN;
        Ok(())
    }

    /// Hands in the job. Returns whether the run goes on, or the error with which this job ends it.
    fn finish<E: From<Error>>(&mut self, done: Result<(), E>) -> Result<bool, E> {
        let (ticket, weight, failed) = (self.ticket, weight(&self.part), done.is_err());
        let mut state = self.queue.wait_for(|state| {
            state.turn == ticket || (!failed && state.waiting + weight <= WAITING_LEN)
        });
        if state.has_failed {
            return Ok(false);
        }
        if state.turn == ticket {
            let written = if failed {
                (state.output)(&mut self.part)
            } else {
                state.pass_turn(&mut self.part)
            };
            state.has_failed = failed || written.is_err();
            self.queue.turn_changed.notify_all();
            written.map_err(E::from).and(done)?;
        } else {
            state.waiting += weight;
            state.early.insert(ticket, self.part.clone());
        }
        self.part.clear();
        Ok(true)
    }
}

impl<P> std::fmt::Debug for Rows<'_, '_, P> {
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
        let output = |lines: &mut Lines| {
            out.append(lines.text());
            Ok(())
        };
        let end = in_order(threads, &Lines::default(), output, read, || work);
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
