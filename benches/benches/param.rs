//! The kernels of parameterized matching and of the clone finder.

use std::hint::black_box;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use stringkin_param::clones::{self, Language, Source, tokenize};
use stringkin_param::{Algorithm, Matcher, Options, TokenMatcher};
use stringkin_testkit::param::{PlainKmp, WORKLOADS, workload};
use stringkin_testkit::words::Random;

const LEN: usize = 1 << 18;

fn matchers(criterion: &mut Criterion) {
    for name in WORKLOADS {
        let (pattern, text) = workload(name, 1 << 14, LEN);
        let text = || black_box(&text[..]);
        let mut group = criterion.benchmark_group(format!("param/{name}"));
        group.throughput(Throughput::Elements(LEN as u64));
        let kmp = PlainKmp::new(&pattern);
        group.bench_function("plain-kmp", |b| {
            b.iter(|| kmp.search(text(), |end| _ = black_box(end)))
        });
        for (kind, algorithm) in
            [("deterministic", Algorithm::Deterministic), ("randomized", Algorithm::Randomized)]
        {
            let options = Options::new().algorithm(algorithm).seed(1);
            for (how, fixed) in [("feed", &[][..]), ("feed-fixed", &[0])] {
                let mut matcher = Matcher::build_fixed(&pattern, fixed, options).unwrap();
                group.bench_function(format!("{kind}/{how}"), |b| {
                    b.iter(|| matcher.feed_with(text(), |span| _ = black_box(span.end)));
                });
            }
            let mut matcher = Matcher::build(&pattern, options).unwrap();
            group.bench_function(format!("{kind}/push"), |b| {
                b.iter(|| text().iter().filter(|&&byte| matcher.push(byte)).count());
            });
        }
        let mut tokens = TokenMatcher::new(&pattern).unwrap();
        group.bench_function("tokens", |b| {
            b.iter(|| tokens.feed_with(text(), |span| _ = black_box(span.end)))
        });
        group.finish();
    }
}

fn clone_finder(criterion: &mut Criterion) {
    let words = "if return ( ) , . = == : self name value items 0 1 'text' #\n \n".split(' ');
    let code = Random::new(1).word(&Vec::from_iter(words), LEN).join(" ").into_bytes();
    let source = |text| Source::new(Language::Python, text).unwrap();
    let sources = [source(&code), source(&code[..code.len() / 4])];
    let mut group = criterion.benchmark_group("param/clones");
    group.throughput(Throughput::Bytes(code.len() as u64));
    group.bench_function("tokenize", |b| b.iter(|| tokenize(Language::Python, &code).count()));
    group.bench_function("source", |b| b.iter(|| source(&code)));
    group.bench_function("find", |b| b.iter(|| clones::find(black_box(&sources), 50)));
    group.finish();
}

criterion_group!(benches, matchers, clone_finder);
criterion_main!(benches);
