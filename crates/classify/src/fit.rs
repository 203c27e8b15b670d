//! The genomes that cover most of a read, or of its mates together.

/// Adds up what each genome covers of the mates of one read after another.
///
/// ```
/// let mut fit = stringkin_classify::Fit::new();
/// fit.add([(0, 150), (1, 150), (2, 90)]);
/// fit.add([(1, 80), (2, 140)]);
/// assert_eq!(fit.finish(150, 80), (230, &[1, 2][..], &[0][..]));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Fit {
    /// Genomes and their letters, for one mate after another.
    covered: Vec<(usize, u64)>,
    best: Vec<usize>,
    near: Vec<usize>,
}

impl Fit {
    /// Before the first read.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a mate: genomes, each with the letters that it covers.
    #[inline]
    pub fn add(&mut self, covered: impl IntoIterator<Item = (usize, u64)>) {
        self.covered.extend(covered);
    }

    /// Ends the read. Returns the most letters that a genome covers. If that is `least` or more, it comes with
    /// the genomes that cover so many, and those that are *near*: they cover up to `slack` fewer. Both are in order.
    pub fn finish(&mut self, least: u64, slack: u64) -> (u64, &[usize], &[usize]) {
        if !self.covered.is_sorted_by(|a, b| a.0 < b.0) {
            // This sort merges the mates' lists.
            self.covered.sort_by_key(|by| by.0);
            self.covered.dedup_by(|later, first| {
                first.1 += if later.0 == first.0 { later.1 } else { 0 };
                later.0 == first.0
            });
        }
        let most = self.covered.iter().map(|by| by.1).max().unwrap_or(0);
        self.best.clear();
        self.near.clear();
        for (genome, covered) in self.covered.drain(..).take_while(|_| most >= least) {
            if covered == most {
                self.best.push(genome);
            } else if most - covered <= slack {
                self.near.push(genome);
            }
        }
        (most, &self.best, &self.near)
    }
}
