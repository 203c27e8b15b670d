//! The call of the FM-index that `--fm-peer` names, and the lines that it prints.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::bench::index::{Workload, stem};
use crate::harness::{Bench, is_stale};

const LINE: &str = "QUERY -l MIN_LEN: N MEMs, N occurrences, SECONDS s";

/// What the peer says of one job.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Report {
    pub mems: u64,
    pub occurrences: u64,
    /// The time of the search alone.
    pub seconds: f64,
}

/// Calls the peer once for `jobs`, which share a collection: a report for each, if there is a peer.
pub fn search(bench: &Bench, jobs: &[&Workload]) -> Result<Option<Vec<Report>>> {
    let Some(first) = jobs.first() else { return Ok(None) };
    let Some(mut call) = bench.fm_peer().map(|peer| peer.arg(&first.collection)) else {
        return Ok(None);
    };
    for job in jobs {
        call = call.arg(&job.queries).arg(job.min_len.to_string());
    }
    let output = call.output()?;
    let reports = reports(&output, jobs).with_context(|| format!("the output of `{call}`"))?;
    for (job, line) in jobs.iter().zip(output.lines()) {
        fs::write(kept_path(bench, job), line)?;
    }
    Ok(Some(reports))
}

/// The peer's latest report on `job`, from this run or an earlier one.
pub fn kept(bench: &Bench, job: &Workload) -> Result<Option<Report>> {
    let path = kept_path(bench, job);
    if is_stale(&path, &job.collection) || is_stale(&path, &job.queries) {
        return Ok(None);
    }
    let line = fs::read_to_string(&path)?;
    Ok(Some(parse(&line).with_context(|| path.display().to_string())?.2))
}

fn kept_path(bench: &Bench, job: &Workload) -> PathBuf {
    bench.path(&format!("{}.{}.l{}.fm", stem(&job.collection), stem(&job.queries), job.min_len))
}

/// The report on each of `jobs`, which must have a line each, in their order.
fn reports(output: &str, jobs: &[&Workload]) -> Result<Vec<Report>> {
    let lines = output.lines().map(parse).collect::<Result<Vec<_>>>()?;
    let (found, wanted) = (lines.len(), jobs.len());
    ensure!(found == wanted, "expected a line for each job, {wanted} in all, but found {found}");
    let checked = lines.into_iter().zip(jobs).map(|((queries, min_len, report), job)| {
        let asked = job.queries.to_string_lossy();
        ensure!(
            (queries, min_len) == (&asked, job.min_len),
            "expected the line for `{asked} -l {}`, not for `{queries} -l {min_len}`",
            job.min_len
        );
        Ok(report)
    });
    checked.collect()
}

/// The query file, the least length and the report in one line.
fn parse(line: &str) -> Result<(&str, usize, Report)> {
    // The path may hold anything, so the last place that fits is where it ends.
    let parsed = line.rmatch_indices(" -l ").find_map(|(end, flag)| {
        let (min_len, figures) = line[end + flag.len()..].split_once(": ")?;
        Some((&line[..end], min_len.parse().ok()?, parse_figures(figures)?))
    });
    parsed.with_context(|| format!("expected a line `{LINE}`, not `{line}`"))
}

fn parse_figures(figures: &str) -> Option<Report> {
    let mut fields = figures.split(',');
    let mut next = |unit| fields.next()?.trim().strip_suffix(unit);
    let report = Report {
        mems: next(" MEMs")?.parse().ok()?,
        occurrences: next(" occurrences")?.parse().ok()?,
        seconds: next(" s")?.parse().ok()?,
    };
    (report.seconds.is_finite() && report.seconds >= 0.0).then_some(report)
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIGURES: &str = "309610 MEMs, 1868975 occurrences, 0.483 s";
    const REPORT: Report = Report { mems: 309_610, occurrences: 1_868_975, seconds: 0.483 };

    #[test]
    fn a_line_gives_its_job_and_figures_whatever_the_path() {
        for path in ["q.fa", "/my reads/a: b, c.fa", "C:/x -l 7: 1 MEMs, 2 occurrences, 3 s, .fa"] {
            for rest in ["", ", 1.1 steps and 16 ns a base", ", built with -l 3: fast"] {
                let line = format!("{path} -l 19: {FIGURES}{rest}");
                assert_eq!(parse(&line).unwrap(), (path, 19, REPORT), "{line}");
            }
        }
    }

    #[test]
    fn a_malformed_line_is_quoted_beside_the_expected_form() {
        let right = format!("q.fa -l 19: {FIGURES}");
        for (from, to) in [
            (&right[..], ""),
            (" -l 19", ""),
            ("19:", "x:"),
            ("309610", "309,610"),
            (" 1868975 occurrences,", ""),
            (", 0.483 s", ""),
            ("0.483 s", "483 ms"),
            ("0.483", "NaN"),
            ("0.483", "-1"),
        ] {
            let wrong = right.replace(from, to);
            let error = parse(&wrong).unwrap_err().to_string();
            assert_eq!(error, format!("expected a line `{LINE}`, not `{wrong}`"));
        }
    }

    #[test]
    fn each_job_must_have_its_line_in_order() {
        let job = |min_len| {
            let (collection, queries) = ("c.fa".into(), "q.fa".into());
            Workload { name: String::new(), collection, queries, min_len }
        };
        let (first, second) = (job(19), job(17));
        let output = format!("q.fa -l 19: {FIGURES}\nq.fa -l 17: {FIGURES}\n");
        assert_eq!(reports(&output, &[&first, &second]).unwrap(), [REPORT; 2]);
        let error = |jobs: &[&Workload]| reports(&output, jobs).unwrap_err().to_string();
        assert_eq!(error(&[&first]), "expected a line for each job, 1 in all, but found 2");
        assert_eq!(
            error(&[&second, &first]),
            "expected the line for `q.fa -l 17`, not for `q.fa -l 19`"
        );
    }
}
