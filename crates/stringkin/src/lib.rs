#![doc = include_str!("../README.md")]

#[cfg(feature = "abelian")]
#[doc(inline)]
pub use stringkin_abelian as abelian;
#[cfg(feature = "align")]
#[doc(inline)]
pub use stringkin_align as align;
#[cfg(feature = "classify")]
#[doc(inline)]
pub use stringkin_classify as classify;
#[cfg(feature = "clones")]
#[doc(inline)]
pub use stringkin_clones as clones;
#[doc(inline)]
pub use stringkin_core as core;
#[cfg(feature = "fm")]
#[doc(inline)]
pub use stringkin_fm as fm;
#[cfg(feature = "mem")]
#[doc(inline)]
pub use stringkin_grammar as grammar;
#[cfg(feature = "io")]
#[doc(inline)]
pub use stringkin_io as io;
#[cfg(feature = "ipm")]
#[doc(inline)]
pub use stringkin_ipm as ipm;
#[cfg(feature = "mem")]
#[doc(inline)]
pub use stringkin_mem as mem;
#[cfg(feature = "param")]
#[doc(inline)]
pub use stringkin_param as param;
#[cfg(feature = "repeats")]
#[doc(inline)]
pub use stringkin_repeats as repeats;
#[cfg(feature = "rlz")]
#[doc(inline)]
pub use stringkin_rlz as rlz;
#[cfg(feature = "search")]
#[doc(inline)]
pub use stringkin_search as search;
#[cfg(feature = "seqio")]
#[doc(inline)]
pub use stringkin_seqio as seqio;
#[cfg(feature = "simon")]
#[doc(inline)]
pub use stringkin_simon as simon;
#[cfg(feature = "variants")]
#[doc(inline)]
pub use stringkin_variants as variants;
