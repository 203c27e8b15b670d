//! Sets of genomes as bits, of which only the words that are in use cost time.

use stringkin_fm::Flags;
use stringkin_grammar::GenomeId;

/// Some of the 64 genomes from `64 * word` on.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, packed(4))]
pub struct Chunk {
    /// A bit for each.
    pub bits: u64,
    /// Which 64 those are.
    pub word: u32,
}

impl Chunk {
    /// That of one genome.
    #[inline]
    pub fn of(genome: GenomeId) -> Self {
        Self { bits: 1 << (genome.index() % 64), word: (genome.index() / 64) as u32 }
    }

    /// The indexes of its genomes, ascending.
    #[inline(always)]
    pub fn genomes(self) -> impl Iterator<Item = usize> {
        Flags(self.bits).map(move |bit| 64 * self.word as usize + bit)
    }
}

/// A set of genomes, of which only the words that are in use cost time.
#[derive(Debug, Default)]
pub struct GenomeSet {
    /// Each word, and whether it is in `used`.
    words: Vec<(u64, bool)>,
    used: Vec<u32>,
}

impl GenomeSet {
    #[inline(always)]
    fn word(&mut self, word: u32) -> &mut u64 {
        if word as usize >= self.words.len() {
            self.words.resize(word as usize + 1, (0, false));
        }
        let (bits, is_used) = &mut self.words[word as usize];
        if !std::mem::replace(is_used, true) {
            self.used.push(word);
        }
        bits
    }

    /// Adds the genomes of `chunk`, and returns how many of them are new.
    #[inline(always)]
    pub fn insert(&mut self, chunk: Chunk) -> usize {
        let bits = self.word(chunk.word);
        (chunk.bits & !std::mem::replace(bits, *bits | chunk.bits)).count_ones() as usize
    }

    /// Adds those of `chunk` that it lacks and removes the others. Returns the word as it was.
    #[inline(always)]
    pub fn toggle(&mut self, chunk: Chunk) -> u64 {
        let bits = self.word(chunk.word);
        std::mem::replace(bits, *bits ^ chunk.bits)
    }

    /// In no order, unless it has been [sorted](GenomeSet::sort).
    #[inline(always)]
    pub fn chunks(&self) -> impl Iterator<Item = Chunk> {
        let chunks =
            self.used.iter().map(|&word| Chunk { bits: self.words[word as usize].0, word });
        chunks.filter(|chunk| chunk.bits != 0)
    }

    /// Puts its chunks in order.
    pub fn sort(&mut self) {
        self.used.sort_unstable();
    }

    /// Empties it.
    #[inline]
    pub fn clear(&mut self) {
        self.used.drain(..).for_each(|word| self.words[word as usize] = (0, false));
    }
}
