//! The kernels of `stringkin-core`.

use std::hint::black_box;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use stringkin_core::{
    KarpRabin, Lce, RankSelect, SuffixArray, common_prefix, common_suffix, lyndon_array,
    lyndon_factors, runs,
};
use stringkin_testkit::words::{Random, fibonacci};

const LEN: usize = 1 << 20;

fn passes(criterion: &mut Criterion) {
    let dna = Random::new(1).word(b"ACGT", LEN);
    for (name, text) in
        [("random", dna), ("fibonacci", fibonacci(0, 1, LEN)), ("unary", vec![0; LEN])]
    {
        let mut group = criterion.benchmark_group(format!("core/{name}"));
        group.throughput(Throughput::Elements(LEN as u64)).sample_size(10);
        let (text, copy, hash) = (|| black_box(&text[..]), text.clone(), KarpRabin::new(1));
        group.bench_function("suffix_array", |b| b.iter(|| SuffixArray::new(text())));
        group.bench_function("lyndon_array", |b| b.iter(|| lyndon_array(text())));
        group.bench_function("lyndon_factors", |b| b.iter(|| lyndon_factors(text()).count()));
        group.bench_function("runs", |b| b.iter(|| runs(text())));
        if name == "random" {
            group.bench_function("fingerprint", |b| b.iter(|| hash.of(text())));
            group.bench_function("common_prefix", |b| b.iter(|| common_prefix(text(), &copy)));
            group.bench_function("common_suffix", |b| b.iter(|| common_suffix(text(), &copy)));
        }
    }
}

fn look_ups(criterion: &mut Criterion) {
    let mut random = Random::new(2);
    let text = random.word(b"ACGT", LEN);
    let lce = Lce::new(&text).expect("the text is short enough");
    let bits: RankSelect = text.iter().map(|&base| base == b'A').collect();
    let mut group = criterion.benchmark_group("core/look_up");
    group.bench_function("lce", |b| b.iter(|| lce.get(random.below(LEN), random.below(LEN))));
    group.bench_function("rank", |b| b.iter(|| bits.rank1(random.below(LEN))));
    group.bench_function("select", |b| b.iter(|| bits.select1(random.below(bits.count_ones()))));
}

criterion_group!(benches, passes, look_ups);
criterion_main!(benches);
