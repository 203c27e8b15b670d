//! A HyperLogLog sketch, read with the estimator of Ertl, which needs no correction at any size.

const INDEX_BITS: u32 = 16;
const REGISTERS: usize = 1 << INDEX_BITS;

/// Counts distinct hashes in 64 KiB, with a standard error of 0.4%.
pub(super) struct Sketch(Box<[u8; REGISTERS]>);

impl Sketch {
    pub(super) fn new() -> Self {
        Self(Box::new([0; REGISTERS]))
    }

    #[inline(always)]
    pub(super) fn add(&mut self, hash: u64) {
        let register = &mut self.0[hash as usize % REGISTERS];
        *register = (*register).max(hash.leading_zeros() as u8 + 1);
    }

    pub(super) fn count(&self) -> f64 {
        let registers = REGISTERS as f64;
        let empty = self.0.iter().filter(|&&rank| rank == 0).count() as f64 / registers;
        // Empty registers stand for the ranks below 1 that a larger sketch would have told apart.
        let (mut for_empty, mut power) = (empty, empty);
        for doubling in 0..64 {
            power *= power;
            for_empty += power * 2_f64.powi(doubling);
        }
        let used = self.0.iter().filter(|&&rank| rank > 0).map(|&rank| 0.5_f64.powi(rank.into()));
        let sum = registers * for_empty + used.sum::<f64>();
        (registers * registers / (2.0 * std::f64::consts::LN_2 * sum)).round()
    }
}
