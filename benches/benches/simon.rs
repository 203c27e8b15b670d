//! The kernels of Simon's congruence.

use std::hint::black_box;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use stringkin_simon::{Pattern, distinguish, normal_form, universality_index, x_coordinates};
use stringkin_testkit::words::{Random, fibonacci, periodic};

const LEN: usize = 1 << 18;

fn kernels(criterion: &mut Criterion) {
    let mut random = Random::new(1);
    let texts = [
        ("dna", random.word(b"ACGT", LEN)),
        ("eight-letters", random.word(b"abcdefgh", LEN)),
        ("periodic", periodic(b"GATTACA", LEN)),
        ("fibonacci", fibonacci(b'a', b'b', LEN)),
    ];
    for (name, text) in &texts {
        let text = || black_box(&text[..]);
        let mut group = criterion.benchmark_group(format!("simon/{name}"));
        group.throughput(Throughput::Elements(LEN as u64));
        group.bench_function("coordinates", |b| b.iter(|| x_coordinates(text())));
        group.bench_function("arches", |b| b.iter(|| universality_index(text())));
        group.bench_function("normal-form/5", |b| b.iter(|| normal_form(text(), 5)));
        group.bench_function("normal-form/all", |b| b.iter(|| normal_form(text(), LEN)));
        group.bench_function("distinguish", |b| b.iter(|| distinguish(text(), &text()[1..])));
        for (kind, k) in [("universal", 2), ("by-pieces", 50)] {
            let pattern = Pattern::new(&text()[1000..1080], k);
            group.bench_function(format!("count/{kind}"), |b| b.iter(|| pattern.count(text())));
        }
        group.finish();
    }
}

criterion_group!(benches, kernels);
criterion_main!(benches);
