//! Work on threads that ends at the first error.

use std::cell::Cell;

use super::parallel::in_order;

/// As [`in_order`], until `take` fails. Only the few jobs that are under way by then are still done.
pub fn try_in_order<J: Send, R: Send, E>(
    threads: usize,
    mut jobs: impl Iterator<Item = J>,
    work: impl Fn(J) -> R + Sync,
    mut take: impl FnMut(R) -> Result<(), E>,
) -> Result<(), E> {
    let (has_failed, mut done) = (Cell::new(false), Ok(()));
    let jobs = std::iter::from_fn(|| if has_failed.get() { None } else { jobs.next() });
    in_order(threads, jobs, work, |result| {
        if done.is_ok() {
            done = take(result);
            has_failed.set(done.is_err());
        }
    });
    done
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn endless_jobs_end_with_the_first_error() {
        for threads in [1, 3] {
            let take = |square| if square < 50 { Ok(()) } else { Err(square) };
            assert_eq!(try_in_order(threads, 0_u64.., |job| job * job, take), Err(64));
        }
    }
}
