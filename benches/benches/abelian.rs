//! The kernels of k-abelian matching, on seeded random DNA.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use stringkin_abelian::{
    AmortisedMatcher, Encoding, Index, Matcher, Options, RealTimeMatcher, largest_k, powers,
};
use stringkin_testkit::abelian::rearranged;
use stringkin_testkit::words::Random;

const TEXT_LEN: usize = 1 << 18;

fn dna() -> Vec<u8> {
    Random::new(1).word(b"ACGT", TEXT_LEN)
}

fn scanning(criterion: &mut Criterion) {
    let text = dna();
    let near = |delta| Options::new().extended(true).delta(delta);
    let mut group = criterion.benchmark_group("abelian/scan");
    group.throughput(Throughput::Bytes(TEXT_LEN as u64));
    for (name, k, options) in [
        ("ends", 6, Options::new()),
        ("probe-table", 3, near(16)),
        ("probe-hash", 9, near(16)),
        ("probe-automaton", 50, near(16)),
        ("slide", 9, near(160)),
    ] {
        let matcher = Matcher::new(&text[..100], k, options).unwrap();
        group.bench_function(name, |b| b.iter(|| matcher.matches(&text).count()));
    }
    let mut real_time = RealTimeMatcher::new(&text[..100], 9, near(0)).unwrap();
    group.bench_function("real-time", |b| {
        b.iter(|| text.iter().filter_map(|&base| real_time.push(base)).count())
    });
    let mut amortised = AmortisedMatcher::new(&text[..100], 9, near(0)).unwrap();
    group.bench_function("amortised", |b| {
        b.iter(|| text.iter().filter_map(|&base| amortised.push(base)).count())
    });
}

fn whole_words(criterion: &mut Criterion) {
    let text = dna();
    let copy = rearranged(&text, 5, &mut Random::new(2));
    let mut group = criterion.benchmark_group("abelian/word");
    group.throughput(Throughput::Bytes(TEXT_LEN as u64)).sample_size(20);
    group.bench_function("encode", |b| b.iter(|| Encoding::new(&text, 9)));
    group.bench_function("max-k", |b| b.iter(|| largest_k(&text, &copy)));
    group.bench_function("squares", |b| b.iter(|| powers(&text, 3, 2, ..=100).unwrap().count()));
    group.bench_function("index", |b| b.iter(|| Index::new(&text, 9)));
    for (name, k) in [("prepare-packed", 9), ("prepare-automaton", 50)] {
        group.bench_function(name, |b| b.iter(|| Matcher::new(&text, k, Options::new())));
    }
}

fn querying(criterion: &mut Criterion) {
    let text = dna();
    let index = Index::new(&text, 9).unwrap();
    let mut patterns = text.chunks_exact(100).cycle();
    criterion.bench_function("abelian/index-query", |b| {
        b.iter(|| index.matches(patterns.next().unwrap(), Options::new()))
    });
}

criterion_group!(benches, scanning, whole_words, querying);
criterion_main!(benches);
