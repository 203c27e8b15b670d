//! The search of a project, and its result.

use std::fmt;
use std::ops::Range;
use std::path::{Component, Path, PathBuf};

use super::baseline::Piece;
use super::groups::{self, Joined};
use super::repeats::Repeat;
use super::stream::Stream;
use super::{Baseline, Group, Member, Options, Pair, Source, Summary, pattern};
use crate::Error;

/// The clones among `files`, each a path and its content. No file is opened.
///
/// Pairs are those that [`find`](super::find) gives once imports, tables and the code between the
/// comments `stringkin:ignore-start` and `stringkin:ignore-end` are taken out, except where all
/// that matches is [a list](Options::keep_lists).
///
/// ```
/// use stringkin_param::clones::{Language, Options, Source, search};
///
/// let python = |code: &str| Source::new(Language::Python, code.as_bytes());
/// let files = [
///     ("area.py", python("import math\ndef area(w, h):\n    return w * h")?),
///     ("cost.py", python("def cost(n, price): return n * price")?),
///     ("ohm.py", python("def volts(i, r): return i * r")?),
/// ];
/// let report = search(files, Options::new().min_tokens(12))?;
/// let [group] = report.groups() else { panic!() };
/// let lines = group.members().iter().map(|member| member.fragment().lines());
/// assert!(lines.eq([2..=3, 1..=1, 1..=1]));
/// assert_eq!(report.summary().percent(), 40.0);
/// # Ok::<(), stringkin_param::Error>(())
/// ```
///
/// # Complexity
///
/// That of [`find`](super::find). The report of k copies has O(k) size.
///
/// # Errors
///
/// If the files have 2³¹ tokens or more.
pub fn search(
    files: impl IntoIterator<Item = (impl Into<PathBuf>, Source)>,
    options: Options,
) -> Result<Report, Error> {
    let (paths, sources): (Vec<_>, Vec<_>) =
        files.into_iter().map(|(path, source)| (path.into(), source)).unzip();
    let (stream, repeats) = Stream::search(&sources, options, |part| options.omits(part))?;
    let (joined, sides) = groups::join(&repeats);
    let member = |span: Range<usize>| {
        let fragment = stream.fragment(&sources, span.clone());
        let offset = span.start - stream.source_starts[fragment.source];
        Member { fragment, offset, is_new: true }
    };
    let group = |Joined { core_len, spans }| Group {
        shared_tokens: core_len,
        members: spans.into_iter().map(member).collect(),
    };
    let groups = joined.into_iter().map(group).collect();
    let links = std::iter::zip(repeats, sides).map(|(repeat, members)| Link { repeat, members });
    Ok(Report { paths, sources, options, stream, links: links.collect(), groups, known: None })
}

/// What a [`search`] has found. `stringkin-clones` writes it as TSV, JSON and SARIF.
#[derive(Clone)]
pub struct Report {
    paths: Vec<PathBuf>,
    sources: Vec<Source>,
    options: Options,
    stream: Stream,
    links: Vec<Link>,
    groups: Vec<Group>,
    /// The number of groups that a baseline has taken out.
    known: Option<usize>,
}

/// A pair, with the group and the member of each of its sides.
#[derive(Clone)]
struct Link {
    repeat: Repeat,
    members: [(usize, usize); 2],
}

impl Report {
    /// The options of the search.
    pub fn options(&self) -> Options {
        self.options
    }

    /// The paths of the files, by [`Fragment::source`](super::Fragment::source).
    pub fn paths(&self) -> &[PathBuf] {
        &self.paths
    }

    /// Each copy with one original, ordered by the originals.
    pub fn pairs(&self) -> impl ExactSizeIterator<Item = Pair> {
        self.links.iter().map(|link| self.stream.pair(&self.sources, &link.repeat))
    }

    /// The same clones by piece of code, ordered by their first members.
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// The path of a member as text: with `/` between folders, without a leading `./`, and with
    /// `\xff` for a byte that is not UTF-8.
    ///
    /// # Panics
    ///
    /// It may if the member is of another report.
    pub fn file_name(&self, member: &Member) -> String {
        portable_name(&self.paths[member.fragment.source])
    }

    /// The tokens of a member with its names and literals numbered: `def $1 ( $2 ) : return $2`.
    ///
    /// # Panics
    ///
    /// It may if the member is of another report.
    pub fn pattern(&self, member: &Member) -> String {
        pattern::write(self.codes(member))
    }

    fn codes(&self, Member { fragment, offset, .. }: &Member) -> &[i32] {
        let start = self.stream.source_starts[fragment.source] + offset;
        &self.stream.codes[start..start + fragment.compared_tokens]
    }

    /// Its clones, to be left out of a later report.
    pub fn baseline(&self) -> Baseline {
        let piece =
            |member| Piece::new(&self.file_name(member), member.offset, self.codes(member).into());
        let members = self.groups.iter().flat_map(|group| &group.members);
        Baseline { options: self.options, pieces: members.map(piece).collect() }
    }

    /// Keeps the pairs and groups with a member that is new since `baseline`.
    ///
    /// A clone stays known when it moves to other lines or files, is renamed, shrinks, or grows by
    /// fewer than `min_tokens`. One more copy of it is new.
    ///
    /// # Errors
    ///
    /// If the baseline was made with other options.
    pub fn without(mut self, baseline: &Baseline) -> Result<Self, Error> {
        if baseline.options.threads(0) != self.options.threads(0) {
            return Err(Error::OtherOptions { baseline: baseline.options, search: self.options });
        }
        let verdicts = baseline.find_new(&self.baseline().pieces);
        let members = self.groups.iter_mut().flat_map(|group| &mut group.members);
        members.zip(verdicts).for_each(|(member, is_new)| member.is_new &= is_new);

        let mut new_indexes = Vec::new();
        for group in std::mem::take(&mut self.groups) {
            let is_kept = group.members.iter().any(Member::is_new);
            new_indexes.push(is_kept.then_some(self.groups.len()));
            self.groups.extend(is_kept.then_some(group));
        }
        self.links.retain_mut(|Link { members, .. }| {
            let Some(group) = new_indexes[members[0].0] else { return false };
            *members = members.map(|(_, member)| (group, member));
            members.iter().any(|&(_, member)| self.groups[group].members[member].is_new)
        });
        *self.known.get_or_insert(0) += new_indexes.len() - self.groups.len();
        Ok(self)
    }

    /// Counts the files, clones and lines, in time linear in the tokens.
    pub fn summary(&self) -> Summary {
        let lines = |source: &Source| {
            let breaks = source.first_lines().array_windows().filter(|[a, b]| a != b);
            breaks.count() + usize::from(!source.is_empty())
        };
        Summary {
            files: self.sources.len(),
            lines: self.sources.iter().map(lines).sum(),
            copied_lines: self.copied_lines(),
            groups: self.groups.len(),
            known_groups: self.known,
        }
    }

    fn copied_lines(&self) -> usize {
        // A new copy of known code is the original of its pairs if its file comes first.
        let counted_side = |Link { repeat, members: [_, (group, copy)] }: &Link| {
            let [original_span, copy_span] = repeat.spans();
            if self.groups[*group].members[*copy].is_new { copy_span } else { original_span }
        };
        let mut spans: Vec<Range<usize>> = self.links.iter().map(counted_side).collect();
        spans.sort_unstable_by_key(|span| span.start);
        let (mut count, mut last) = (0, None);
        for span in spans {
            let (source, ranges) = self.stream.tokens(span);
            for &line in ranges.flat_map(|tokens| &self.sources[source].first_lines()[tokens]) {
                count += usize::from(Some((source, line)) > last);
                last = last.max(Some((source, line)));
            }
        }
        count
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Report").field("groups", &self.groups).finish_non_exhaustive()
    }
}

fn portable_name(path: &Path) -> String {
    let mut name = String::new();
    for component in path.components().filter(|&component| component != Component::CurDir) {
        if component == Component::RootDir || !name.is_empty() && !name.ends_with('/') {
            name.push('/');
        }
        if component != Component::RootDir {
            for chunk in component.as_os_str().as_encoded_bytes().utf8_chunks() {
                name.push_str(chunk.valid());
                name.push_str(&chunk.invalid().escape_ascii().to_string());
            }
        }
    }
    name
}
