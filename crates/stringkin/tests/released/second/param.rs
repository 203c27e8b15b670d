use stringkin::param;

fn clones_baseline_new(options: param::clones::Options) -> param::clones::Baseline {
    param::clones::Baseline::new(options)
}
fn clones_baseline_add(
    this: &mut param::clones::Baseline,
    file: &str,
    offset: usize,
    pattern: &str,
) {
    param::clones::Baseline::add(this, file, offset, pattern)
}
implements!(param::clones::Baseline: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_group_shared_tokens(this: &param::clones::Group) -> usize {
    param::clones::Group::shared_tokens(this)
}
fn clones_group_members<'t>(this: &'t param::clones::Group) -> &'t [param::clones::Member] {
    param::clones::Group::members(this)
}
implements!(param::clones::Group: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'static> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_member_fragment<'t>(this: &'t param::clones::Member) -> &'t param::clones::Fragment {
    param::clones::Member::fragment(this)
}
fn clones_member_offset(this: &param::clones::Member) -> usize {
    param::clones::Member::offset(this)
}
fn clones_member_is_new(this: &param::clones::Member) -> bool {
    param::clones::Member::is_new(this)
}
implements!(param::clones::Member: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'static> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_options_new() -> param::clones::Options {
    param::clones::Options::new()
}
fn clones_options_min_tokens(
    this: param::clones::Options,
    min_tokens: usize,
) -> param::clones::Options {
    param::clones::Options::min_tokens(this, min_tokens)
}
fn clones_options_any_literals(
    this: param::clones::Options,
    any_literals: bool,
) -> param::clones::Options {
    param::clones::Options::any_literals(this, any_literals)
}
fn clones_options_keep_tables(
    this: param::clones::Options,
    keep_tables: bool,
) -> param::clones::Options {
    param::clones::Options::keep_tables(this, keep_tables)
}
fn clones_options_keep_imports(
    this: param::clones::Options,
    keep_imports: bool,
) -> param::clones::Options {
    param::clones::Options::keep_imports(this, keep_imports)
}
fn clones_options_keep_lists(
    this: param::clones::Options,
    keep_lists: bool,
) -> param::clones::Options {
    param::clones::Options::keep_lists(this, keep_lists)
}
fn clones_options_threads(this: param::clones::Options, threads: usize) -> param::clones::Options {
    param::clones::Options::threads(this, threads)
}
implements!(param::clones::Options: Clone + Copy + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'static> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_fragment_compared_tokens(this: &param::clones::Fragment) -> usize {
    param::clones::Fragment::compared_tokens(this)
}
implements!(param::clones::Fragment: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'static> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(param::clones::Pair: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'static> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_report_options(this: &param::clones::Report) -> param::clones::Options {
    param::clones::Report::options(this)
}
fn clones_report_paths<'t>(this: &'t param::clones::Report) -> &'t [std::path::PathBuf] {
    param::clones::Report::paths(this)
}
fn clones_report_pairs(
    this: &param::clones::Report,
) -> impl ExactSizeIterator<Item = param::clones::Pair> {
    param::clones::Report::pairs(this)
}
fn clones_report_groups<'t>(this: &'t param::clones::Report) -> &'t [param::clones::Group] {
    param::clones::Report::groups(this)
}
fn clones_report_file_name(this: &param::clones::Report, member: &param::clones::Member) -> String {
    param::clones::Report::file_name(this, member)
}
fn clones_report_pattern(this: &param::clones::Report, member: &param::clones::Member) -> String {
    param::clones::Report::pattern(this, member)
}
fn clones_report_baseline(this: &param::clones::Report) -> param::clones::Baseline {
    param::clones::Report::baseline(this)
}
fn clones_report_without(
    this: param::clones::Report,
    baseline: &param::clones::Baseline,
) -> Result<param::clones::Report, param::Error> {
    param::clones::Report::without(this, baseline)
}
fn clones_report_summary(this: &param::clones::Report) -> param::clones::Summary {
    param::clones::Report::summary(this)
}
implements!(param::clones::Report: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_search(
    files: impl IntoIterator<Item = (impl Into<std::path::PathBuf>, param::clones::Source)>,
    options: param::clones::Options,
) -> Result<param::clones::Report, param::Error> {
    param::clones::search(files, options)
}
implements!(param::clones::Source: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_summary_files(this: &param::clones::Summary) -> usize {
    param::clones::Summary::files(this)
}
fn clones_summary_lines(this: &param::clones::Summary) -> usize {
    param::clones::Summary::lines(this)
}
fn clones_summary_copied_lines(this: &param::clones::Summary) -> usize {
    param::clones::Summary::copied_lines(this)
}
fn clones_summary_percent(this: &param::clones::Summary) -> f64 {
    param::clones::Summary::percent(this)
}
fn clones_summary_known_groups(this: &param::clones::Summary) -> Option<usize> {
    param::clones::Summary::known_groups(this)
}
implements!(param::clones::Summary: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Deserialize<'static> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn matcher_build(pattern: &[u8], options: param::Options) -> Result<param::Matcher, param::Error> {
    param::Matcher::build(pattern, options)
}
fn matcher_build_fixed(
    pattern: &[u8],
    fixed: &[u8],
    options: param::Options,
) -> Result<param::Matcher, param::Error> {
    param::Matcher::build_fixed(pattern, fixed, options)
}
fn matcher_feed_with(
    this: &mut param::Matcher,
    text: &[u8],
    found: impl FnMut(std::ops::Range<u64>),
) {
    param::Matcher::feed_with(this, text, found)
}
fn error_variants(this: param::Error) {
    match this {
        param::Error::EmptyPattern => {}
        param::Error::PatternTooLong(f0) => drop::<(usize,)>((f0,)),
        param::Error::TooMuchSource => {}
        param::Error::OtherOptions { baseline, search, .. } => {
            drop::<(param::clones::Options, param::clones::Options)>((baseline, search))
        }
        _ => {}
    }
}
implements!(param::Options: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn token_matcher_build<T: std::hash::Hash + Eq + Clone>(
    pattern: &[T],
    options: param::Options,
) -> Result<param::TokenMatcher<T>, param::Error> {
    param::TokenMatcher::build(pattern, options)
}
fn token_matcher_build_fixed<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    pattern: &[T],
    is_fixed: F,
    options: param::Options,
) -> Result<param::TokenMatcher<T, F>, param::Error> {
    param::TokenMatcher::build_fixed(pattern, is_fixed, options)
}
fn token_matcher_feed_with<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    this: &mut param::TokenMatcher<T, F>,
    text: &[T],
    found: impl FnMut(std::ops::Range<u64>),
) {
    param::TokenMatcher::feed_with(this, text, found)
}
