#![doc = include_str!("../README.md")]

#[cfg(feature = "abelian")]
#[doc(inline)]
pub use stringkin_abelian as abelian;
#[doc(inline)]
pub use stringkin_core as core;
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
#[cfg(feature = "simon")]
#[doc(inline)]
pub use stringkin_simon as simon;
