//! Criterion benchmarks of the kernels: `cargo bench -p stringkin-benches`.
