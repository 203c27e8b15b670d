use stringkin::{clones, param, seqio};

use stringkin::clones::Search as _;
fn search_keep(this: clones::Search, what: &str) -> seqio::Result<clones::Search> {
    clones::Search::keep(this, what)
}
fn search_language(this: clones::Search, name: &str) -> seqio::Result<clones::Search> {
    clones::Search::language(this, name)
}
fn search_exclude(
    this: clones::Search,
    globs: impl IntoIterator<Item: AsRef<str>>,
) -> seqio::Result<clones::Search> {
    clones::Search::exclude(this, globs)
}
fn search_no_ignore(this: clones::Search, no_ignore: bool) -> clones::Search {
    clones::Search::no_ignore(this, no_ignore)
}
fn search_baseline(
    this: clones::Search,
    path: impl AsRef<std::path::Path>,
) -> seqio::Result<clones::Search> {
    clones::Search::baseline(this, path)
}
fn search_run(
    this: &clones::Search,
    paths: impl IntoIterator<Item: AsRef<std::path::Path>>,
) -> seqio::Result<clones::Report> {
    clones::Search::run(this, paths)
}
fn search_files(
    this: &clones::Search,
    paths: impl IntoIterator<Item: AsRef<std::path::Path>>,
) -> seqio::Result<clones::SourceFiles> {
    clones::Search::files(this, paths)
}
fn search_text(
    this: &clones::Search,
    name: impl Into<std::path::PathBuf>,
    text: &[u8],
) -> seqio::Result<(std::path::PathBuf, param::clones::Source)> {
    clones::Search::text(this, name, text)
}
fn search_compare(
    this: &clones::Search,
    sources: impl IntoIterator<Item = (std::path::PathBuf, param::clones::Source)>,
) -> seqio::Result<clones::Report> {
    clones::Search::compare(this, sources)
}
