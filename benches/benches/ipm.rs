//! The construction and the queries of `stringkin-ipm`.

use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use stringkin_ipm::Index;
use stringkin_testkit::words::{Random, fibonacci};

const LEN: usize = 1 << 20;

fn kernels(criterion: &mut Criterion) {
    let mut random = Random::new(1);
    for (name, text) in [("random", random.word(b"ACGT", LEN)), ("fibonacci", fibonacci(0, 1, LEN))]
    {
        let mut group = criterion.benchmark_group(format!("ipm/{name}"));
        group.sample_size(10);
        group.bench_function("build", |b| b.iter(|| Index::new(&text)));
        let index = Index::new(&text).expect("the text is short enough");
        group.bench_function("subrepetitions", |b| b.iter(|| index.subrepetitions(0.5, ..)));
        for len in [16, 1 << 10, 1 << 18] {
            let mut fragment = |len: usize| {
                let start = random.below(LEN - len);
                start..start + len
            };
            let id = |query: &str| BenchmarkId::new(query, len);
            group.bench_function(id("find"), |b| {
                b.iter(|| index.find(fragment(len), fragment(2 * len)))
            });
            group.bench_function(id("periods"), |b| b.iter(|| index.periods(fragment(len))));
            group.bench_function(id("rotations"), |b| {
                b.iter(|| index.rotations(fragment(len), fragment(len)))
            });
            group.bench_function(id("bounded_lcp"), |b| {
                b.iter(|| index.bounded_lcp(fragment(len), fragment(len)))
            });
        }
    }
}

criterion_group!(benches, kernels);
criterion_main!(benches);
