//! Independent jobs on all threads, with a meter.

use std::sync::{Mutex, OnceLock};

use stringkin_core::internal::{lock, on_threads};
use stringkin_seqio::{Error, ReadOptions, Result};

/// Does `count` jobs in any order, each with the working memory that `new` has given its thread, until one fails.
pub(crate) fn run<J, S>(
    (label, options): (&str, ReadOptions),
    (jobs, count): (impl Iterator<Item = J> + Send, u64),
    new: impl Fn() -> Result<S> + Sync,
    work: impl Fn(&mut S, J) -> Result<()> + Sync,
) -> Result<()> {
    let mut meter = options.meter(label, Some(count));
    meter(0);
    let (queue, failure) = (Mutex::new((jobs, meter)), Mutex::new(None::<Error>));
    let work_on = || {
        let mut memory = new()?;
        while lock(&failure).is_none() {
            let Some(job) = lock(&queue).0.next() else { break };
            options.check_stop()?;
            work(&mut memory, job)?;
            lock(&queue).1(1);
        }
        Ok(())
    };
    on_threads(options.thread_count().min(count.try_into().unwrap_or(usize::MAX)), || {
        if let Err(error) = work_on() {
            lock(&failure).get_or_insert(error);
        }
    });
    lock(&failure).take().map_or(Ok(()), Err)
}

/// Does the `jobs` as [`run`] does, and returns their results in their order.
pub(crate) fn map<J: Sync, S, R: Send + Sync>(
    stage: (&str, ReadOptions),
    jobs: &[J],
    new: impl Fn() -> Result<S> + Sync,
    work: impl Fn(&mut S, &J) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    let slots = Vec::from_iter(jobs.iter().map(|_| OnceLock::new()));
    run(stage, (jobs.iter().zip(&slots), jobs.len() as u64), new, |memory, (job, slot)| {
        let result = work(memory, job)?;
        slot.get_or_init(|| result);
        Ok(())
    })?;
    Ok(slots.into_iter().filter_map(OnceLock::into_inner).collect())
}
