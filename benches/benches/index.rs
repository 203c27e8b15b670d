//! The kernels of the main index: packing, hashing, cutting, comparing, and the searches on top.

use std::hint::black_box;

use criterion::{Criterion, Throughput, criterion_main};
use stringkin_core::{Packed, Query};
use stringkin_grammar::parse::Candidates;
use stringkin_mem::{Alphabet, Builder, Grammar, Index, Options};
use stringkin_testkit::words::Random;

const LEN: usize = 1 << 16;

fn kernels(criterion: &mut Criterion) {
    let letters = Random::new(1).word(b"ACGT", LEN + 64);
    let mut text = Packed::new(true);
    let mut group = criterion.benchmark_group("packed");
    group.throughput(Throughput::Elements(LEN as u64));
    group.bench_function("pack", |bench| {
        bench.iter(|| {
            text.clear();
            text.extend_letters(black_box(&letters[..LEN]))
        });
    });
    text.clear();
    text.extend_letters(&letters);
    let (copy, mut candidates, mut cuts) = (text.clone(), Candidates::default(), Vec::new());
    group.bench_function("compare", |bench| {
        bench.iter(|| text.common_prefix(1, black_box(&copy), 1, LEN))
    });
    text.extend_with_reverse_complement();
    group.bench_function("parse", |bench| {
        bench.iter(|| {
            candidates.reset();
            candidates.of(&Query::new(text.view(), 0), 0..LEN, black_box(&mut cuts))
        });
    });
}

fn grammar(genomes: &[Vec<u8>]) -> Grammar {
    let mut builder = Builder::new(Alphabet::Dna);
    for genome in genomes {
        builder.add_record(b"", genome).expect("the genomes are small");
    }
    builder.finish().expect("the genomes are small")
}

fn searches(criterion: &mut Criterion) {
    let mut random = Random::new(2);
    let mut genomes = vec![random.word(b"ACGT", LEN)];
    for known in 1..=200 {
        let mut copy = genomes[random.below(known)].clone();
        for _ in 0..20 {
            copy[random.below(LEN)] = b"ACGT"[random.below(4)];
        }
        genomes.push(copy);
    }
    let (query, collection) = (&genomes[200], &genomes[..200]);
    let reads: Vec<&[u8]> = query.chunks(150).collect();
    let index = Index::new(grammar(collection));

    let mut group = criterion.benchmark_group("index");
    group.bench_function("grammar", |bench| bench.iter(|| grammar(collection)));
    group.bench_function("fm", |bench| bench.iter(|| Index::new(index.grammar().clone())));
    group.throughput(Throughput::Elements(LEN as u64));
    for count in [false, true] {
        let mut search = index.searcher(Options::new().count(count));
        group.bench_function(format!("reads/count={count}"), |bench| {
            bench.iter(|| search.mems_of_each(&reads, |_, mems| _ = black_box(mems)));
        });
    }
}

fn all() {
    let mut criterion = Criterion::default().configure_from_args();
    kernels(&mut criterion);
    searches(&mut criterion);
}

criterion_main!(all);
