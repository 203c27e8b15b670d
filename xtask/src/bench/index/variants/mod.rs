//! The `variants` suite: planted variants, real pairs beside dnadiff and minimap2, and an outbreak.

mod calls;
mod outbreak;
mod pairs;
mod planted;

use anyhow::Result;

use crate::harness::{Bench, Goals};

pub fn run(bench: &Bench) -> Result<()> {
    let mut goals = Goals::new("Goals");
    let outcome = [planted::run, pairs::run, outbreak::run]
        .iter()
        .try_for_each(|part| part(bench, &mut goals));
    goals.print();
    outcome
}
