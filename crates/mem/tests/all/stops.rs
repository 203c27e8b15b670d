//! Long work ends when its caller says so, and the caller's own errors come back.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};

use stringkin_mem::{Alphabet, Builder, Error, Grammar, Grouping, Index, Options, Searcher};
use stringkin_testkit::words::Random;

fn genome() -> Vec<u8> {
    Random::new(1).word(b"ACGT", 5000)
}

fn grammar() -> Grammar {
    let mut builder = Builder::new(Alphabet::Dna);
    builder.add_record(b"whole", &genome()).unwrap();
    builder.add_record(b"part", &genome()[1000..]).unwrap();
    builder.finish().unwrap()
}

/// Breaks at each call of `progress` in turn, and returns how many there are.
fn stop_at_each_step(
    work: impl Fn(&mut dyn FnMut(&str, u64, u64) -> ControlFlow<()>) -> Result<(), Error>,
) -> usize {
    let is_finished = |&last: &usize| {
        let mut calls = 0;
        let done = work(&mut |_, _, _| {
            calls += 1;
            if calls > last { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        assert!(
            if calls > last { matches!(done, Err(Error::Stopped)) } else { done.is_ok() },
            "{done:?}"
        );
        done.is_ok()
    };
    (0..).find(is_finished).unwrap()
}

#[test]
fn a_break_stops_each_long_task_and_harms_nothing() {
    let (index, mut compact) = (Index::new(grammar()), Vec::new());
    grammar().compact().unwrap().write_to(&mut compact).unwrap();
    assert!(stop_at_each_step(|progress| Index::try_new(grammar(), 2, progress).map(drop)) > 1);
    assert!(
        stop_at_each_step(|progress| Index::read_with_progress(&compact[..], 1, progress).map(drop))
            > 1
    );
    assert!(stop_at_each_step(|progress| index.verify_with_progress(progress)) > 1);
    assert!(stop_at_each_step(|progress| index.try_delta(progress).map(drop)) > 0);
    assert!(
        stop_at_each_step(|progress| grammar().compact_with_progress(1, progress).map(drop)) > 0
    );
}

#[test]
fn a_flag_stops_each_question_until_it_is_cleared() {
    type Question = fn(&mut Searcher, &[u8]) -> Result<usize, Error>;
    let questions: [Question; 8] = [
        |search, query| Ok(search.try_mems(query)?.len()),
        |search, query| Ok(search.try_maximal_pairs(query)?.len()),
        |search, query| Ok(search.try_rare_mems(query, 2)?.len()),
        |search, query| Ok(search.try_locate(query, 9)?.len()),
        |search, query| Ok(search.try_phrases(query)?.len()),
        |search, query| Ok(search.try_which(query)?.len()),
        |search, query| search.try_genome_count(query),
        |search, _| Ok(search.try_count_degenerate(b"ANNNNNNNNNNNC")? as usize),
    ];
    let (index, flag, query) =
        (Index::new(grammar()), AtomicBool::new(false), &genome()[2000..2100]);
    let mut search = index.searcher(Options::new().group_by(Grouping::Record)).stop_on(&flag);
    for question in questions {
        let found = question(&mut search, query).unwrap();
        flag.store(true, Ordering::Relaxed);
        assert!(matches!(question(&mut search, query), Err(Error::Stopped)));
        flag.store(false, Ordering::Relaxed);
        assert!(found > 0 && question(&mut search, query).unwrap() == found);
    }
}

#[test]
fn an_error_of_the_caller_ends_the_search_and_comes_back() {
    let (index, genome) = (Index::new(grammar()), genome());
    let reads = Vec::from_iter(genome.chunks(500));
    let (mut search, mut seen) = (index.searcher(Options::new().group_by(Grouping::Record)), 0);
    let whole = search.which(reads[3]);
    let done = search.try_which_of_each(&reads, |read, _| {
        seen += 1;
        if read == 3 { Err(Box::<dyn std::error::Error>::from("the disk is full")) } else { Ok(()) }
    });
    assert_eq!((done.unwrap_err().to_string(), seen), ("the disk is full".to_owned(), 4));
    assert_eq!(search.which(reads[3]), whole);
}

#[test]
fn a_panic_in_the_search_of_a_file_stays_a_panic_and_is_no_damage() {
    let (mut file, genome) = (Vec::new(), genome());
    Index::new(grammar()).write_to(&mut file).unwrap();
    let index = Index::from_bytes(file).unwrap();
    let search =
        || index.searcher(Options::new()).mems_of_each(&[&genome], |_, _| panic!("planted"));
    let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(search)).unwrap_err();
    assert_eq!(panic.downcast_ref(), Some(&"planted"));
    assert_eq!(index.searcher(Options::new()).try_count(&genome).unwrap(), 1);
}
