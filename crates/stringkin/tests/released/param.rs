use stringkin::param;

fn clones_language_variants(this: param::clones::Language) {
    match this {
        param::clones::Language::C => {}
        param::clones::Language::CSharp => {}
        param::clones::Language::Go => {}
        param::clones::Language::Java => {}
        param::clones::Language::JavaScript => {}
        param::clones::Language::Kotlin => {}
        param::clones::Language::Python => {}
        param::clones::Language::Rust => {}
        param::clones::Language::Swift => {}
        _ => {}
    }
}
const _: &[param::clones::Language] = param::clones::Language::ALL;
fn clones_language_name(this: param::clones::Language) -> &'static str {
    param::clones::Language::name(this)
}
fn clones_language_from_extension(extension: &str) -> Option<param::clones::Language> {
    param::clones::Language::from_extension(extension)
}
implements!(param::clones::Language: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_token_text<'a>(this: &param::clones::Token<'a>) -> &'a [u8] {
    param::clones::Token::text(this)
}
fn clones_token_is_fixed<'a>(this: &param::clones::Token<'a>) -> bool {
    param::clones::Token::is_fixed(this)
}
fn clones_token_lines<'a>(this: &param::clones::Token<'a>) -> std::ops::RangeInclusive<usize> {
    param::clones::Token::lines(this)
}
implements!(param::clones::Token<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
implements!(param::clones::Tokens<'static>: Clone + Iterator<Item = param::clones::Token<'static>> + Send + Sync + std::fmt::Debug + std::iter::FusedIterator + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_tokenize(language: param::clones::Language, text: &[u8]) -> param::clones::Tokens<'_> {
    param::clones::tokenize(language, text)
}
fn clones_source_new(
    language: param::clones::Language,
    text: &[u8],
) -> Result<param::clones::Source, param::Error> {
    param::clones::Source::new(language, text)
}
fn clones_source_len(this: &param::clones::Source) -> usize {
    param::clones::Source::len(this)
}
fn clones_source_is_empty(this: &param::clones::Source) -> bool {
    param::clones::Source::is_empty(this)
}
implements!(param::clones::Source: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_fragment_source(this: &param::clones::Fragment) -> usize {
    param::clones::Fragment::source(this)
}
fn clones_fragment_tokens(this: &param::clones::Fragment) -> std::ops::Range<usize> {
    param::clones::Fragment::tokens(this)
}
fn clones_fragment_lines(this: &param::clones::Fragment) -> std::ops::RangeInclusive<usize> {
    param::clones::Fragment::lines(this)
}
implements!(param::clones::Fragment: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_pair_original<'t>(this: &'t param::clones::Pair) -> &'t param::clones::Fragment {
    param::clones::Pair::original(this)
}
fn clones_pair_copy<'t>(this: &'t param::clones::Pair) -> &'t param::clones::Fragment {
    param::clones::Pair::copy(this)
}
implements!(param::clones::Pair: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn clones_find(
    sources: &[param::clones::Source],
    min_tokens: usize,
) -> Result<Vec<param::clones::Pair>, param::Error> {
    param::clones::find(sources, min_tokens)
}
fn matcher_new(pattern: &[u8]) -> Result<param::Matcher, param::Error> {
    param::Matcher::new(pattern)
}
fn matcher_with_options(
    pattern: &[u8],
    options: &param::Options,
) -> Result<param::Matcher, param::Error> {
    param::Matcher::with_options(pattern, options)
}
fn matcher_with_fixed(
    pattern: &[u8],
    fixed: &[u8],
    options: &param::Options,
) -> Result<param::Matcher, param::Error> {
    param::Matcher::with_fixed(pattern, fixed, options)
}
fn matcher_push(this: &mut param::Matcher, byte: u8) -> bool {
    param::Matcher::push(this, byte)
}
fn matcher_push_counted(this: &mut param::Matcher, byte: u8) -> (bool, u32) {
    param::Matcher::push_counted(this, byte)
}
fn matcher_feed(this: &mut param::Matcher, text: &[u8], found: impl FnMut(std::ops::Range<u64>)) {
    param::Matcher::feed(this, text, found)
}
fn matcher_reset(this: &mut param::Matcher) {
    param::Matcher::reset(this)
}
fn matcher_position(this: &param::Matcher) -> u64 {
    param::Matcher::position(this)
}
fn matcher_algorithm(this: &param::Matcher) -> param::Algorithm {
    param::Matcher::algorithm(this)
}
fn matcher_levels(this: &param::Matcher) -> usize {
    param::Matcher::levels(this)
}
implements!(param::Matcher: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn error_variants(this: param::Error) {
    match this {
        param::Error::EmptyPattern => {}
        param::Error::PatternTooLong(f0) => drop::<(usize,)>((f0,)),
        param::Error::TooMuchSource => {}
        _ => {}
    }
}
implements!(param::Error: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
const _: usize = param::MAX_PATTERN_LEN;
fn find_all<P: std::hash::Hash + Eq, T: std::hash::Hash + Eq>(
    pattern: &[P],
    text: &[T],
) -> Vec<usize> {
    param::find_all(pattern, text)
}
fn is_match<A: std::hash::Hash + Eq, B: std::hash::Hash + Eq>(a: &[A], b: &[B]) -> bool {
    param::is_match(a, b)
}
fn period<T: std::hash::Hash + Eq>(text: &[T]) -> usize {
    param::period(text)
}
fn predecessors<T: std::hash::Hash + Eq>(text: &[T]) -> Vec<usize> {
    param::predecessors(text)
}
fn algorithm_variants(this: param::Algorithm) {
    match this {
        param::Algorithm::Deterministic => {}
        param::Algorithm::Randomized => {}
        _ => {}
    }
}
implements!(param::Algorithm: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn options_new() -> param::Options {
    param::Options::new()
}
fn options_algorithm(this: param::Options, algorithm: param::Algorithm) -> param::Options {
    param::Options::algorithm(this, algorithm)
}
fn options_seed(this: param::Options, seed: u64) -> param::Options {
    param::Options::seed(this, seed)
}
implements!(param::Options: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn token_matcher_new<T: std::hash::Hash + Eq + Clone>(
    pattern: &[T],
) -> Result<param::TokenMatcher<T>, param::Error> {
    param::TokenMatcher::new(pattern)
}
fn token_matcher_with_options<T: std::hash::Hash + Eq + Clone>(
    pattern: &[T],
    options: &param::Options,
) -> Result<param::TokenMatcher<T>, param::Error> {
    param::TokenMatcher::with_options(pattern, options)
}
fn token_matcher_with_fixed<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    pattern: &[T],
    is_fixed: F,
    options: &param::Options,
) -> Result<param::TokenMatcher<T, F>, param::Error> {
    param::TokenMatcher::with_fixed(pattern, is_fixed, options)
}
fn token_matcher_push<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    this: &mut param::TokenMatcher<T, F>,
    token: &T,
) -> bool {
    param::TokenMatcher::push(this, token)
}
fn token_matcher_feed<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    this: &mut param::TokenMatcher<T, F>,
    text: &[T],
    found: impl FnMut(std::ops::Range<u64>),
) {
    param::TokenMatcher::feed(this, text, found)
}
fn token_matcher_reset<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    this: &mut param::TokenMatcher<T, F>,
) {
    param::TokenMatcher::reset(this)
}
fn token_matcher_position<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    this: &param::TokenMatcher<T, F>,
) -> u64 {
    param::TokenMatcher::position(this)
}
fn token_matcher_algorithm<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    this: &param::TokenMatcher<T, F>,
) -> param::Algorithm {
    param::TokenMatcher::algorithm(this)
}
fn token_matcher_levels<T: std::hash::Hash + Eq + Clone, F: Fn(&T) -> bool>(
    this: &param::TokenMatcher<T, F>,
) -> usize {
    param::TokenMatcher::levels(this)
}
implements!(param::TokenMatcher<u8, fn(&u8) -> bool>: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
