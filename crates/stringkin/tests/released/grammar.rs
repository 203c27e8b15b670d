use stringkin::grammar;

fn builder_new(alphabet: grammar::Alphabet) -> grammar::Builder {
    grammar::Builder::new(alphabet)
}
fn builder_threads(this: grammar::Builder, threads: usize) -> grammar::Builder {
    grammar::Builder::threads(this, threads)
}
fn builder_start_source(this: &mut grammar::Builder) {
    grammar::Builder::start_source(this)
}
fn builder_start_record(this: &mut grammar::Builder, name: &[u8]) -> Result<(), grammar::Error> {
    grammar::Builder::start_record(this, name)
}
fn builder_push(this: &mut grammar::Builder, letters: &[u8]) -> Result<(), grammar::Error> {
    grammar::Builder::push(this, letters)
}
fn builder_add_record(
    this: &mut grammar::Builder,
    name: &[u8],
    letters: &[u8],
) -> Result<(), grammar::Error> {
    grammar::Builder::add_record(this, name, letters)
}
fn builder_append(
    this: &mut grammar::Builder,
    grammar: &grammar::Grammar,
) -> Result<(), grammar::Error> {
    grammar::Builder::append(this, grammar)
}
fn builder_finish(this: grammar::Builder) -> Result<grammar::Grammar, grammar::Error> {
    grammar::Builder::finish(this)
}
implements!(grammar::Builder: Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn error_variants(this: grammar::Error) {
    match this {
        grammar::Error::Io(f0) => drop::<(std::io::Error,)>((f0,)),
        grammar::Error::NotAnIndex => {}
        grammar::Error::NewerFormat { version, .. } => drop::<(u32,)>((version,)),
        grammar::Error::CutOff { expected, found, .. } => drop::<(u64, u64)>((expected, found)),
        grammar::Error::Damaged(f0) => drop::<(String,)>((f0,)),
        grammar::Error::AlphabetMismatch { expected, found, .. } => {
            drop::<(grammar::Alphabet, grammar::Alphabet)>((expected, found))
        }
        grammar::Error::TooLarge(f0) => drop::<(&'static str,)>((f0,)),
        grammar::Error::NoRecord => {}
        grammar::Error::OutOfRange { start, end, len, .. } => {
            drop::<(u64, u64, u64)>((start, end, len))
        }
        _ => {}
    }
}
implements!(grammar::Error: From<std::io::Error> + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display);
const _: u32 = grammar::FORMAT_VERSION;
const _: [u8; 8] = grammar::MAGIC;
fn alphabet_variants(this: grammar::Alphabet) {
    match this {
        grammar::Alphabet::Dna => {}
        grammar::Alphabet::Protein => {}
        grammar::Alphabet::Text => {}
        _ => {}
    }
}
implements!(grammar::Alphabet: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn grammar_open(path: impl AsRef<std::path::Path>) -> Result<grammar::Grammar, grammar::Error> {
    grammar::Grammar::open(path)
}
fn grammar_read_from(reader: impl std::io::Read) -> Result<grammar::Grammar, grammar::Error> {
    grammar::Grammar::read_from(reader)
}
fn grammar_from_bytes(bytes: Vec<u8>) -> Result<grammar::Grammar, grammar::Error> {
    grammar::Grammar::from_bytes(bytes)
}
fn grammar_write_to(this: &grammar::Grammar, writer: impl std::io::Write) -> std::io::Result<u64> {
    grammar::Grammar::write_to(this, writer)
}
fn grammar_verify(this: &grammar::Grammar) -> Result<(), grammar::Error> {
    grammar::Grammar::verify(this)
}
fn grammar_alphabet(this: &grammar::Grammar) -> grammar::Alphabet {
    grammar::Grammar::alphabet(this)
}
fn grammar_len(this: &grammar::Grammar) -> u64 {
    grammar::Grammar::len(this)
}
fn grammar_is_empty(this: &grammar::Grammar) -> bool {
    grammar::Grammar::is_empty(this)
}
fn grammar_records<'t>(
    this: &'t grammar::Grammar,
) -> impl ExactSizeIterator<Item = grammar::Record<'t>> {
    grammar::Grammar::records(this)
}
fn grammar_record<'t>(this: &'t grammar::Grammar, id: grammar::RecordId) -> grammar::Record<'t> {
    grammar::Grammar::record(this, id)
}
fn grammar_source_count(this: &grammar::Grammar) -> usize {
    grammar::Grammar::source_count(this)
}
fn grammar_leaf_count(this: &grammar::Grammar) -> usize {
    grammar::Grammar::leaf_count(this)
}
fn grammar_leaf_symbols(this: &grammar::Grammar) -> u64 {
    grammar::Grammar::leaf_symbols(this)
}
fn grammar_rule_count(this: &grammar::Grammar) -> usize {
    grammar::Grammar::rule_count(this)
}
fn grammar_size(this: &grammar::Grammar) -> u64 {
    grammar::Grammar::size(this)
}
fn grammar_height(this: &grammar::Grammar) -> usize {
    grammar::Grammar::height(this)
}
fn grammar_digest(this: &grammar::Grammar) -> u64 {
    grammar::Grammar::digest(this)
}
fn grammar_extract(
    this: &grammar::Grammar,
    id: grammar::RecordId,
    range: std::ops::Range<u64>,
    out: &mut Vec<u8>,
) -> Result<(), grammar::Error> {
    grammar::Grammar::extract(this, id, range, out)
}
implements!(grammar::Grammar: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn occurrence_record(this: &grammar::Occurrence) -> grammar::RecordId {
    grammar::Occurrence::record(this)
}
fn occurrence_start(this: &grammar::Occurrence) -> u64 {
    grammar::Occurrence::start(this)
}
fn occurrence_strand(this: &grammar::Occurrence) -> grammar::Strand {
    grammar::Occurrence::strand(this)
}
implements!(grammar::Occurrence: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn strand_variants(this: grammar::Strand) {
    match this {
        grammar::Strand::Forward => {}
        grammar::Strand::Reverse => {}
    }
}
implements!(grammar::Strand: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn record_id<'a>(this: &grammar::Record<'a>) -> grammar::RecordId {
    grammar::Record::id(this)
}
fn record_name<'a>(this: &grammar::Record<'a>) -> &'a [u8] {
    grammar::Record::name(this)
}
fn record_len<'a>(this: &grammar::Record<'a>) -> u64 {
    grammar::Record::len(this)
}
fn record_is_empty<'a>(this: &grammar::Record<'a>) -> bool {
    grammar::Record::is_empty(this)
}
fn record_source<'a>(this: &grammar::Record<'a>) -> usize {
    grammar::Record::source(this)
}
implements!(grammar::Record<'static>: Clone + Copy + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn record_id_index(this: grammar::RecordId) -> usize {
    grammar::RecordId::index(this)
}
implements!(grammar::RecordId: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
