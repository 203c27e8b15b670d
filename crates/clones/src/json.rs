//! The report as JSON. Its members carry what a baseline needs.

use serde::Serialize;
use stringkin_param::clones::{Member, Options, Report};

use crate::array::Array;

pub(crate) const FORMAT: &str = "stringkin-clones";
pub(crate) const VERSION: u64 = 1;

#[derive(Serialize)]
struct Document<G> {
    format: &'static str,
    version: u64,
    options: Options,
    summary: Totals,
    groups: G,
}

#[derive(Serialize)]
struct Totals {
    files: usize,
    lines: usize,
    copied_lines: usize,
    percent: f64,
    groups: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    known_groups: Option<usize>,
}

#[derive(Serialize)]
struct GroupEntry<M> {
    tokens: usize,
    members: M,
}

#[derive(Serialize)]
struct MemberEntry {
    file: String,
    first_line: usize,
    last_line: usize,
    tokens: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    new: Option<bool>,
    offset: usize,
    pattern: String,
}

pub(crate) fn document(report: &Report) -> impl Serialize {
    let summary = report.summary();
    let member = move |member: &Member| MemberEntry {
        file: report.file_name(member),
        first_line: *member.fragment().lines().start(),
        last_line: *member.fragment().lines().end(),
        tokens: member.fragment().compared_tokens(),
        new: summary.known_groups().map(|_| member.is_new()),
        offset: member.offset(),
        pattern: report.pattern(member),
    };
    let groups = report.groups().iter().map(move |group| GroupEntry {
        tokens: group.shared_tokens(),
        members: Array(group.members().iter().map(member)),
    });
    let summary = Totals {
        files: summary.files(),
        lines: summary.lines(),
        copied_lines: summary.copied_lines(),
        percent: summary.percent(),
        groups: report.groups().len(),
        known_groups: summary.known_groups(),
    };
    let options = report.options();
    Document { format: FORMAT, version: VERSION, options, summary, groups: Array(groups) }
}
