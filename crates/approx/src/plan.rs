//! Chooses the cheapest way to find a pattern, by what each would cost in a random text.
//!
//! A pattern with k errors is cut into p *stretches*, of which one has at most ⌊k / p⌋. A stretch is short
//! enough that the store has each of its near copies. The choice changes no result.

use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_engine::Index;

use crate::automaton::{Head, LONGEST, MOST_ERRORS};
use crate::letters::Pattern;

// The costs are in nanoseconds.
/// A string on the way in the FM-index, and one that is found.
const STEP: f64 = 40.0;
const STRING: f64 = 1500.0;
/// A row of such a string whose window has to be read, and a letter of that.
const ROW: f64 = 700.0;
const WINDOW_LETTER: f64 = 5.0;
/// A letter of a scan on one strand, without indels and with them.
const SCANNED: [f64; 2] = [2.5, 4.0];
/// The most strings of a search, which take up to 100 bytes each.
const MOST_STEPS: f64 = 3e7;
/// The most plans that are kept.
const MOST_KEPT: usize = 1 << 12;

/// How the strings of a stretch are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    /// It is the only one.
    Exact,
    Search([Option<Head>; 2]),
    Scan,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Plan {
    /// Enough of the stretches for each occurrence to have one. If there is none, the records are scanned.
    pub(crate) stretches: Vec<(Range<usize>, Method)>,
    /// The errors of each.
    pub(crate) most: usize,
    /// If a search takes more strings than this, a scan of the store is cheaper.
    pub(crate) most_steps: usize,
    /// If the strings have more rows than this, a scan of the records is.
    pub(crate) most_rows: usize,
    /// It is also if the windows of one strand take more nanoseconds than this, as in a tandem array.
    pub(crate) allowance: u64,
}

/// The plans for one index, by the shape of the pattern: how many letters each of its codes matches.
#[derive(Debug, Default)]
pub(crate) struct Planner {
    plans: FxHashMap<Pattern, Plan>,
    methods: FxHashMap<Pattern, (f64, Method)>,
}

impl Planner {
    pub(crate) fn plan(&mut self, index: &Index, pattern: &Pattern) -> Plan {
        let choices = |code: &u8| if pattern.is_dna { code.count_ones() as u8 } else { 1 };
        let shape = Pattern {
            codes: pattern.codes.iter().map(choices).collect(),
            free: pattern.free.clone(),
            ..*pattern
        };
        if is_exact(&shape) {
            return Plan { stretches: vec![(0..shape.len(), Method::Exact)], ..Plan::default() };
        } else if let Some(plan) = self.plans.get(&shape) {
            return plan.clone();
        } else if self.plans.len() + self.methods.len() > MOST_KEPT {
            *self = Self::default();
        }
        let strands = if shape.is_dna { 2.0 } else { 1.0 };
        let letter = SCANNED[usize::from(shape.has_indels)] * (1 + shape.most / 32) as f64;
        let all_records = strands * index.grammar().len() as f64 * letter;
        let mut best = (all_records, Plan::default());
        let mut counts = Vec::from_iter((1..=LONGEST).map(|len| shape.len().div_ceil(len)));
        counts.dedup();
        for count in counts {
            if let Some(own) =
                self.with_stretches(index, &shape, count).filter(|own| own.0 < best.0)
            {
                best = own;
            }
        }
        let most_steps = (scan_cost(index, &shape) / STEP).min(MOST_STEPS) as usize;
        let plan = Plan {
            most_steps,
            allowance: (all_records / strands) as u64,
            most_rows: (all_records / row_cost(&shape)) as usize,
            ..best.1
        };
        if shape.len() <= MOST_KEPT {
            self.plans.insert(shape, plan.clone());
        }
        plan
    }

    /// The plan with `count` stretches, if there is one, and its cost.
    pub(crate) fn with_stretches(
        &mut self,
        index: &Index,
        shape: &Pattern,
        count: usize,
    ) -> Option<(f64, Plan)> {
        let (len, most) = (shape.len(), shape.most / count);
        let longest = len.div_ceil(count) + most.min(shape.slack());
        if most > MOST_ERRORS || most >= len / count || longest > LONGEST.min(index.complete_len())
        {
            return None;
        }
        // A long pattern has more stretches than it needs. A few times as many are enough to choose from.
        let (needed, mut all) = ((shape.most + 1).div_ceil(most + 1), Vec::new());
        for at in 0..count.min(4 * needed + 16) {
            let span = at * len / count..(at + 1) * len / count;
            let stretch = shape.stretch(span.clone(), most);
            let [_, strings, rows] = expect(index, &stretch.reversed(false), Head::NONE);
            let (cost, method) =
                *self.methods.entry(stretch).or_insert_with_key(|own| cheapest(index, own));
            let row = if count == 1 && !shape.has_indels { STEP } else { row_cost(shape) };
            all.push((cost + STRING * strings + row * rows, span, method));
        }
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all.truncate(needed);
        let cost = all.iter().map(|own| own.0).sum();
        let stretches = all.into_iter().map(|own| (own.1, own.2)).collect();
        Some((cost, Plan { stretches, most, ..Plan::default() }))
    }
}

fn is_exact(shape: &Pattern) -> bool {
    shape.most == 0 && shape.codes.iter().all(|&choices| choices == 1)
}

fn row_cost(shape: &Pattern) -> f64 {
    ROW + WINDOW_LETTER * (shape.len() * (1 + shape.slack() / 32)) as f64
}

fn scan_cost(index: &Index, shape: &Pattern) -> f64 {
    index.text().len() as f64 * SCANNED[usize::from(shape.has_indels)]
}

/// The cheapest way to the strings of a stretch, and its cost.
fn cheapest(index: &Index, shape: &Pattern) -> (f64, Method) {
    if is_exact(shape) {
        return (0.0, Method::Exact);
    }
    let mut schemes = vec![[Some(Head::NONE), None]];
    for (len, most) in (1..shape.len()).flat_map(|len| (0..shape.most).map(move |most| (len, most)))
    {
        let other = Head { len: shape.len() - len, most: shape.most - 1 - most };
        schemes.push([Some(Head { len, most }), Some(other)]);
    }
    schemes.push([None, Some(Head::NONE)]);
    let directions = [shape.reversed(false), shape.clone()];
    let searches = schemes.into_iter().filter(|_| shape.is_dna).map(|heads| {
        let steps = heads
            .iter()
            .zip(&directions)
            .filter_map(|(head, own)| Some(expect(index, own, (*head)?)[0]));
        (STEP * steps.sum::<f64>(), Method::Search(heads))
    });
    searches.fold(
        (scan_cost(index, shape), Method::Scan),
        |best, own| if own.0 < best.0 { own } else { best },
    )
}

/// For a search that reads `shape` from its start: the strings on the way, those that it finds, and their rows.
fn expect(index: &Index, shape: &Pattern, head: Head) -> [f64; 3] {
    // Proteins and text are as varied as about ten even letters.
    let letters = if shape.is_dna { 4.0 } else { 10.0 };
    let (mut rows, mut steps) = (index.text().len() as f64, 0.0);
    // The strings with each number of errors.
    let mut strings = [0.0; MOST_ERRORS + 1];
    strings[0] = 1.0;
    for (at, &choices) in shape.codes.iter().enumerate() {
        let (right, most) =
            (f64::from(choices), if at < head.len { head.most } else { shape.most });
        // Many indels spell a string that another error does too.
        let wrong = if shape.free.contains(&at) {
            letters - right + if shape.has_indels { letters } else { 0.0 }
        } else {
            0.0
        };
        for errors in (0..=most).rev() {
            strings[errors] = right * strings[errors]
                + errors.checked_sub(1).map_or(0.0, |fewer| wrong * strings[fewer]);
        }
        rows /= letters;
        let all = strings.iter().sum::<f64>().min(letters.powi(at as i32 + 1));
        steps += all * rows.min(1.0);
    }
    let all = strings.iter().sum::<f64>().min(letters.powi(shape.len() as i32));
    [steps, all * rows.min(1.0), all * rows]
}
