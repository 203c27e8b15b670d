use stringkin::grammar;

fn alphabet_name(this: grammar::Alphabet) -> &'static str {
    grammar::Alphabet::name(this)
}
fn builder_start_genome(this: &mut grammar::Builder, name: &[u8], path: &[u8]) {
    grammar::Builder::start_genome(this, name, path)
}
fn genome_id(this: &grammar::Genome) -> grammar::GenomeId {
    grammar::Genome::id(this)
}
fn genome_name<'t>(this: &'t grammar::Genome) -> &'t [u8] {
    grammar::Genome::name(this)
}
fn genome_record_count(this: &grammar::Genome) -> usize {
    grammar::Genome::record_count(this)
}
fn genome_len(this: &grammar::Genome) -> u64 {
    grammar::Genome::len(this)
}
fn genome_is_empty(this: &grammar::Genome) -> bool {
    grammar::Genome::is_empty(this)
}
implements!(grammar::Genome: Clone + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn genome_id_index(this: grammar::GenomeId) -> usize {
    grammar::GenomeId::index(this)
}
implements!(grammar::GenomeId: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn genomes_all<'t>(this: &'t grammar::Genomes) -> &'t [grammar::Genome] {
    grammar::Genomes::all(this)
}
fn genomes_get<'t>(this: &'t grammar::Genomes, id: grammar::GenomeId) -> &'t grammar::Genome {
    grammar::Genomes::get(this, id)
}
fn genomes_of(this: &grammar::Genomes, record: grammar::RecordId) -> grammar::GenomeId {
    grammar::Genomes::of(this, record)
}
implements!(grammar::Genomes: Clone + Default + Send + Sync + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn grouping_variants(this: grammar::Grouping) {
    match this {
        grammar::Grouping::File => {}
        grammar::Grouping::Record => {}
        grammar::Grouping::PanSn => {}
        _ => {}
    }
}
implements!(grammar::Grouping: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe);
fn grammar_open_lazily(
    path: impl AsRef<std::path::Path>,
) -> Result<grammar::Grammar, grammar::Error> {
    grammar::Grammar::open_lazily(path)
}
fn grammar_compact(this: &grammar::Grammar) -> Result<grammar::Grammar, grammar::Error> {
    grammar::Grammar::compact(this)
}
fn grammar_genomes<'t>(
    this: &'t grammar::Grammar,
    grouping: grammar::Grouping,
) -> &'t grammar::Genomes {
    grammar::Grammar::genomes(this, grouping)
}
fn grammar_leaf_letters(this: &grammar::Grammar) -> u64 {
    grammar::Grammar::leaf_letters(this)
}
fn grammar_extract(
    this: &grammar::Grammar,
    id: grammar::RecordId,
    range: impl std::ops::RangeBounds<u64>,
    out: &mut Vec<u8>,
) -> Result<(), grammar::Error> {
    grammar::Grammar::extract(this, id, range, out)
}
fn record_start<'a>(this: &grammar::Record<'a>) -> u64 {
    grammar::Record::start(this)
}
