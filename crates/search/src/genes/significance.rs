//! The E-value and the bit score of an alignment, as BLAST's tables have them.
//!
//! They follow Karlin and Altschul, with the correction for the ends of sequences in Altschul, Bundschuh,
//! Olsen and Hwa, "The estimation of statistical parameters for local alignment score distributions". The
//! parameters are those that NCBI gives for these scores, with which only even scores count.

use stringkin_mem::Grammar;

const LAMBDA: f64 = 0.625;
const K: f64 = 0.41;
const ALPHA: f64 = 0.8;
const BETA: f64 = -2.0;

/// The pairs of positions at which an alignment of a query with the collection could start.
pub(super) fn search_space(query_len: usize, grammar: &Grammar) -> f64 {
    let (query, letters, records) =
        (query_len as f64, grammar.len() as f64, grammar.records().len() as f64);
    let space = |edge: f64| (query - edge).max(0.0) * (letters - records * edge).max(0.0);
    // The edge is the length that an alignment by chance has in the space that it leaves.
    let fits = |&edge: &f64| {
        K * space(edge) > query.max(letters)
            && edge <= ALPHA / LAMBDA * (K * space(edge)).ln() + BETA
    };
    space((1..).map(f64::from).take_while(fits).last().unwrap_or(0.0))
}

pub(super) fn e_value(score: u64, space: f64) -> String {
    match K * space * (-LAMBDA * (score & !1) as f64).exp() {
        ..1e-180 => "0.0".into(),
        value @ ..0.0009 => scientific(value, 2),
        value @ ..0.1 => format!("{value:.3}"),
        value @ ..1.0 => format!("{value:.2}"),
        value @ ..10.0 => format!("{value:.1}"),
        value => format!("{value:.0}"),
    }
}

pub(super) fn bit_score(score: u64) -> String {
    match (LAMBDA * score as f64 - K.ln()) / 2_f64.ln() {
        bits @ ..=99.9 => format!("{bits:.1}"),
        bits @ ..=99_999.0 => format!("{}", bits as u64),
        bits => scientific(bits, 3),
    }
}

/// As C writes it, with a sign and two digits or more in the exponent.
fn scientific(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$e}");
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    format!("{digits}e{:+03}", exponent.parse::<i32>().unwrap_or(0))
}
