//! Parameterized matching: the streaming matchers' speed, space and steps, and the clone finder.

mod clones;
mod heap;
mod stream;

use anyhow::Result;

use crate::harness::{Bench, Goals};

pub fn run(bench: &Bench) -> Result<()> {
    let mut goals = Goals::new("Goals");
    if bench.wants("param-speed") {
        stream::speed(bench, &mut goals)?;
    }
    if bench.wants("param-space") {
        stream::space_and_steps(&mut goals)?;
    }
    if bench.wants("param-live") {
        stream::latency(bench)?;
    }
    if bench.wants("param-clones") {
        clones::run(bench, &mut goals)?;
    }
    goals.print();
    Ok(())
}
