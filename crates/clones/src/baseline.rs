//! Reads a JSON report as a baseline.

use std::io::Read;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::error::Category;
use stringkin_param::clones::{Baseline, Options};
use stringkin_seqio::{Error, ErrorKind, InFile, Result, Source, refuse, to_utf8};

use crate::json::{FORMAT, VERSION};

/// Enough to tell a report from other JSON, and from one whose layout is not known.
#[derive(Deserialize)]
struct Header {
    #[serde(default)]
    format: serde_json::Value,
    #[serde(default)]
    version: serde_json::Value,
}

#[derive(Deserialize)]
struct Known {
    options: Options,
    groups: Vec<KnownGroup>,
}

#[derive(Deserialize)]
#[serde(expecting = "a group, as an object with `members`")]
struct KnownGroup {
    members: Vec<KnownMember>,
}

#[derive(Deserialize)]
#[serde(expecting = "a member, as an object with `file`, `offset` and `pattern`")]
struct KnownMember {
    file: String,
    offset: u32,
    pattern: String,
}

/// Reads a report in [`Format::Json`](super::Format::Json), which may be in UTF-8 or UTF-16.
///
/// # Errors
///
/// If it cannot be read, is of another format or a later version, or is damaged.
pub fn read_baseline(mut source: Source) -> Result<Baseline> {
    let (name, mut bytes) = (source.label().to_owned(), Vec::new());
    source.read_to_end(&mut bytes).in_file(&name)?;
    let text = to_utf8(&bytes);
    let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&text);
    const NEEDED: &str = "a baseline is a report of clones in the format json";
    match text.trim_ascii_start().first() {
        None => refuse!(Empty, name, "is empty; {NEEDED}"),
        Some(b'{') => {}
        Some(_) => refuse!(Unsupported, name, "does not begin with `{{`; {NEEDED}"),
    }
    let Header { format, version } = parse(text).in_file(&name)?;
    if format != FORMAT {
        let kind = if version == super::sarif::VERSION { "SARIF" } else { "other JSON" };
        refuse!(Unsupported, name, "is {kind}; {NEEDED}");
    } else if version != VERSION {
        refuse!(Unsupported, name, "has version {version} in place of {VERSION}; write it again");
    }
    let Known { options, groups } = parse(text).in_file(&name)?;
    let mut baseline = Baseline::new(options);
    for member in groups.iter().flat_map(|group| &group.members) {
        baseline.add(&member.file, member.offset as usize, &member.pattern);
    }
    Ok(baseline)
}

fn parse<T: DeserializeOwned>(text: &[u8]) -> Result<T> {
    serde_json::from_slice(text).map_err(|error| {
        let (line, message) = (error.line(), error.to_string());
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let at_fault = text.split(|&byte| byte == b'\n').nth(line.saturating_sub(1));
        let cause = match error.classify() {
            Category::Eof => "the JSON ends too early; the file may be cut off".into(),
            _ if at_fault.is_some_and(|line| line.starts_with(b"<<<<<<<")) => {
                "a merge conflict; write the baseline again".into()
            }
            _ => format!("{cause} (column {})", error.column()),
        };
        Error::new(ErrorKind::Malformed, cause).on_line(Some(line as u64))
    })
}
