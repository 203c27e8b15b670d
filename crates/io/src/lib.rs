#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

#[cfg(feature = "clones")]
#[doc(inline)]
pub use stringkin_clones as clones;
pub use stringkin_repeats::{Repeat, RepeatFormat, RepeatSearch, RunOptions};
#[doc(inline)]
pub use stringkin_rlz as rlz;
#[allow(deprecated)]
pub use stringkin_search::index_grammar;
pub use stringkin_search::{
    Collector, Filter, Filtered, Format, Grammar, Grouping, Index, Matches, Mem, Options, Plot,
    Queries, Ranking, Reads, Report, Search, Selection, compact_grammar, index_files, load_grammar,
    load_grammar_lazily, load_index, open_index, try_index_grammar, write_record,
};
pub use stringkin_seqio::{
    Alphabet, AtomicFile, Batch, Content, Error, ErrorKind, Meter, ReadOptions, Reader, Record,
    Source, Warning, WarningKind, WriteOptions, label, list_files, path_name, read_file_list, rows,
    to_utf8,
};
