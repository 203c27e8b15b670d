//! The shares of the genomes under which the reads are likeliest.
//!
//! A read comes from genome g with probability `share[g]`, and then from any of its `len[g]` places. So a
//! read that fits the set C has the likelihood Σ `share[g] / len[g]` over C. An error can make a read fit
//! a relative better than its source, so the genomes that are near count too, times [`MISFIT`]. Without that, among
//! genomes that differ in one read of 200, each such read would stand for 200 of the relative's.
//!
//! A step of expectation maximisation divides each class by those terms, and so multiplies each share by its *growth*.
//!
//! Among close relatives such steps crawl. In the square roots of the shares they follow the gradient, and no
//! bound is in the way, so they are accelerated there by L-BFGS (Nocedal, "Updating quasi-Newton matrices with
//! limited storage"). The log-likelihood is concave in the shares, so the highest growth bounds what it can
//! still gain.

use std::collections::VecDeque;

use crate::sums::Sums;

/// How likely a read is from a genome that is near, beside one that it fits. An error gives a certain other base
/// three times less often at 0.5% substitutions, and the margin keeps chance excesses from counting.
const MISFIT: f64 = 0.005;
/// The search ends once the log-likelihood of all reads is proved to be this near to its maximum,
const TOLERANCE: f64 = 0.01;
/// or has gained less than that in this many steps,
const PATIENCE: usize = 100;
/// or after this many.
const MOST_STEPS: usize = 5000;
/// The earlier steps that shape the next, and how often one is halved before it is given up.
const REMEMBERED: usize = 24;
const MOST_HALVINGS: i32 = 30;
/// No share is below this, so that every read has a likelihood.
const LEAST_SHARE: f64 = 1e-30;

pub(crate) struct Likelihood<'a> {
    sums: &'a Sums,
    /// The reads of each set, which are not 0, and their sum.
    reads: &'a [f64],
    total: f64,
    lens: &'a [f64],
    nodes: [Vec<f64>; 2],
}

/// The square roots of some shares, whose sum need not be 1.
struct Point {
    roots: Vec<f64>,
    /// The log-likelihood less the reads × that sum. At its maximum, the sum is 1.
    value: f64,
    /// The gradient over 4 × the reads, which to first order is the step of expectation maximisation.
    slope: Vec<f64>,
    /// A bound on what the log-likelihood can gain.
    gap: f64,
}

/// A step, by how much it has lowered the slope, and the product of both.
type Change = (Vec<f64>, Vec<f64>, f64);

fn share(root: &f64) -> f64 {
    root * root + LEAST_SHARE
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// `a` + `factor` × `b`
fn plus(a: &[f64], factor: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a + factor * b).collect()
}

impl<'a> Likelihood<'a> {
    pub(crate) fn new(sums: &'a Sums, reads: &'a [f64], lens: &'a [f64]) -> Self {
        Self { sums, reads, total: reads.iter().sum(), lens, nodes: Default::default() }
    }

    fn at(&mut self, roots: Vec<f64>) -> Point {
        let ([up, down], sum) = (&mut self.nodes, roots.iter().map(share).sum::<f64>());
        let mut value = -self.total * sum;
        up.clear();
        let weights = roots.iter().zip(self.lens).map(|(root, len)| share(root) / len);
        up.extend(weights.flat_map(|weight| [weight, MISFIT * weight]));
        let weights = self.sums.of_sets(up).zip(self.reads).map(|(likelihood, reads)| {
            value += reads * likelihood.ln();
            reads / likelihood
        });
        self.sums.of_members(weights, down);
        let growths = down
            .as_chunks()
            .0
            .iter()
            .zip(self.lens)
            .map(|([fits, near], len)| (fits + MISFIT * near) / (len * self.total));
        let gap = self.total * (sum * growths.clone().fold(0.0, f64::max)).ln();
        let slope = growths.zip(&roots).map(|(growth, root)| root * (growth - 1.0) / 2.0).collect();
        Point { roots, value, slope, gap }
    }

    /// The shares at the maximum, from equal ones. An error of `check` ends the search.
    pub(crate) fn maximum<E>(
        &mut self,
        mut check: impl FnMut() -> Result<(), E>,
    ) -> Result<Vec<f64>, E> {
        let equal = vec![(self.lens.len() as f64).sqrt().recip(); self.lens.len()];
        let (mut point, mut changes, mut values) = (self.at(equal), VecDeque::new(), Vec::new());
        while point.gap > TOLERANCE && values.len() < MOST_STEPS {
            check()?;
            values.push(point.value);
            let earlier = values.iter().nth_back(PATIENCE);
            if earlier.is_some_and(|earlier| point.value - earlier < TOLERANCE) {
                break;
            }
            let Some(next) = self.along(&point, &direction(&point.slope, &changes)) else {
                if changes.is_empty() {
                    break;
                }
                changes.clear();
                continue;
            };
            let (step, fall) =
                (plus(&next.roots, -1.0, &point.roots), plus(&point.slope, -1.0, &next.slope));
            match dot(&step, &fall) {
                product if product > 0.0 => changes.push_front((step, fall, product)),
                _ => changes.clear(),
            }
            changes.truncate(REMEMBERED);
            point = next;
        }
        Ok(point.roots.iter().map(share).collect())
    }

    /// The first point at 1, ½, ¼ and so on of `step` that gains a fair part of what its slope promises.
    fn along(&mut self, from: &Point, step: &[f64]) -> Option<Point> {
        let promised = 4.0 * self.total * dot(&from.slope, step).max(0.0);
        (0..MOST_HALVINGS).map(|halvings| 0.5_f64.powi(halvings)).find_map(|part| {
            let next = self.at(plus(&from.roots, part, step));
            (next.value - from.value > 1e-4 * part * promised).then_some(next)
        })
    }
}

/// The step of L-BFGS. `changes` has the latest first.
fn direction(slope: &[f64], changes: &VecDeque<Change>) -> Vec<f64> {
    let (mut next, mut parts) = (slope.to_vec(), Vec::new());
    for (step, fall, product) in changes {
        let part = dot(step, &next) / product;
        next = plus(&next, -part, fall);
        parts.push(part);
    }
    let scale = changes.front().map_or(1.0, |(_, fall, product)| product / dot(fall, fall));
    next.iter_mut().for_each(|next| *next *= scale);
    for ((step, fall, product), part) in changes.iter().zip(parts).rev() {
        next = plus(&next, part - dot(fall, &next) / product, step);
    }
    next
}
