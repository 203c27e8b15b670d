//! The report as a log in OASIS's Static Analysis Results Interchange Format.

use std::path::{Component, Path};

use serde::Serialize;
use serde_json::{Value, json};
use stringkin_param::clones::{Group, Member, Report};
use xxhash_rust::xxh3::xxh3_64;

use crate::array::Array;

pub(crate) const VERSION: &str = "2.1.0";
const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const RULE: &str = "copied-code";

/// A message links to this many other places. More are among the related locations.
const MOST_LINKS: usize = 5;
/// GitHub refuses a log in which a result has more locations.
const MOST_LOCATIONS: usize = 1000;

#[derive(Serialize)]
struct Log<R> {
    #[serde(rename = "$schema")]
    schema: &'static str,
    version: &'static str,
    runs: [Run<R>; 1],
}

#[derive(Serialize)]
struct Run<R> {
    tool: Value,
    results: R,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Finding<L> {
    rule_id: &'static str,
    rule_index: usize,
    level: &'static str,
    message: Value,
    locations: [Value; 1],
    related_locations: L,
    partial_fingerprints: Value,
}

pub(crate) fn log(report: &Report) -> impl Serialize {
    let rule = json!({
        "id": RULE,
        "name": "CopiedCode",
        "shortDescription": { "text": "Copied code" },
        "fullDescription": {
            "text": "The same code stands in several places, though its names and literals may differ.",
        },
        "help": {
            "text": "Let one function serve all places. To keep a copy, put it between the comments \
                     `stringkin:ignore-start` and `stringkin:ignore-end`, or in the baseline.",
        },
        "defaultConfiguration": { "level": "warning" },
        "properties": { "tags": ["maintainability", "duplicate-code"] },
    });
    let driver =
        json!({ "name": "stringkin", "version": env!("CARGO_PKG_VERSION"), "rules": [rule] });
    let results = Array(report.groups().iter().map(|group| finding(report, group)));
    let run = Run { tool: json!({ "driver": driver }), results };
    Log { schema: SCHEMA, version: VERSION, runs: [run] }
}

fn finding(report: &Report, group: &Group) -> impl Serialize {
    let members = group.members();
    // A review shows a result at its one location, so that is a copy, and a new one if any is.
    let shown = (1..members.len()).find(|&at| members[at].is_new()).unwrap_or(0);
    let others = (1usize..).zip(members[..shown].iter().chain(&members[shown + 1..]));
    let link = |(id, member): (usize, &Member)| {
        let (name, line) = (report.file_name(member), *member.fragment().lines().start());
        format!("[{}:{line}]({id})", link_text(&name))
    };
    let links = Vec::from_iter(others.clone().take(MOST_LINKS).map(link)).join(", ");
    let mut text = format!("{} tokens of this code are also at {links}", group.shared_tokens());
    if let unlinked @ 1.. = members.len().saturating_sub(1 + MOST_LINKS) {
        text += &format!(" and {unlinked} more");
    }
    let related = |(id, member)| json!({ "id": id, "physicalLocation": location(report, member) });
    let fingerprint = xxh3_64(report.pattern(&members[shown]).as_bytes());
    Finding {
        rule_id: RULE,
        rule_index: 0,
        level: "warning",
        message: json!({ "text": text + "." }),
        locations: [json!({ "physicalLocation": location(report, &members[shown]) })],
        related_locations: Array(others.take(MOST_LOCATIONS - 1).map(related)),
        partial_fingerprints: json!({ "pattern/v1": format!("{fingerprint:016x}") }),
    }
}

/// In a message, brackets make a link and braces a placeholder.
fn link_text(name: &str) -> String {
    let escapes = [("\\", "\\\\"), ("[", "\\["), ("]", "\\]"), ("{", "{{"), ("}", "}}")];
    escapes.iter().fold(name.to_owned(), |text, (sign, escaped)| text.replace(sign, escaped))
}

fn location(report: &Report, member: &Member) -> Value {
    let (path, lines) = (&report.paths()[member.fragment().source()], member.fragment().lines());
    let artifact = if path.is_absolute() {
        json!({ "uri": format!("file:///{}", uri_path(path)) })
    } else {
        json!({ "uri": uri_path(path), "uriBaseId": "%SRCROOT%" })
    };
    let region = json!({ "startLine": lines.start(), "endLine": lines.end() });
    json!({ "artifactLocation": artifact, "region": region })
}

/// The path without its root, with every byte escaped that RFC 3986 does not leave unreserved.
fn uri_path(path: &Path) -> String {
    let escape = |&byte: &u8| match byte {
        b'-' | b'.' | b'_' | b'~' => char::from(byte).into(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    };
    let segment = |part: Component<'_>| {
        let bytes = part.as_os_str().as_encoded_bytes();
        let is_named = !matches!(part, Component::RootDir | Component::CurDir);
        is_named.then(|| bytes.iter().map(escape).collect::<String>())
    };
    Vec::from_iter(path.components().filter_map(segment)).join("/")
}
