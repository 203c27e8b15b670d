//! The occurrences of a pattern with errors, by a table for each start.

use crate::mem::Mode;

/// A pattern's errors, and how its letters are read.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// The most errors.
    pub most: usize,
    /// Whether they may be insertions and deletions.
    pub has_indels: bool,
    /// The last letters of the pattern, which have none.
    pub fixed_end: usize,
    /// Whether IUPAC codes in the pattern match their bases.
    pub degenerate: bool,
    /// The alphabet and the strands.
    pub mode: Mode,
}

/// A record, a start, whether the strand is the reverse one, an end, and the errors.
pub type Hit = (usize, usize, bool, usize, usize);

#[rustfmt::skip]
const CODES: [(u8, &str); 13] = [
    (b'R', "AG"), (b'Y', "CT"), (b'S', "CG"), (b'W', "AT"), (b'K', "GT"), (b'M', "AC"), (b'B', "CGT"),
    (b'D', "AGT"), (b'H', "ACT"), (b'V', "ACG"), (b'N', "ACGT"), (b'X', "ACGT"), (b'I', "ACGT"),
];

impl Rule {
    fn is_dna(self) -> bool {
        matches!(self.mode, Mode::Dna | Mode::DnaForward)
    }

    /// The letter as the collection has it, unless it matches nothing.
    fn read(self, letter: u8) -> Option<u8> {
        match letter.to_ascii_uppercase() {
            _ if self.mode == Mode::Text => Some(letter),
            b'U' if self.is_dna() => Some(b'T'),
            upper => (!self.is_dna() || b"ACGT".contains(&upper)).then_some(upper),
        }
    }

    /// The letters that one of the pattern matches, on the forward strand or the `reverse` one.
    fn choices(self, letter: u8, reverse: bool) -> Vec<u8> {
        let code = CODES.iter().find(|code| code.0 == letter.to_ascii_uppercase());
        let own = match code.filter(|_| self.degenerate && self.is_dna()) {
            Some(code) => code.1.into(),
            None => Vec::from_iter(self.read(letter)),
        };
        if reverse { crate::mem::reverse_complement(&own) } else { own }
    }

    /// The errors of `pattern` against each prefix of `text`. Only the letters `free` may have any.
    fn distances(
        self,
        pattern: &[Vec<u8>],
        free: std::ops::Range<usize>,
        text: &[u8],
    ) -> Vec<usize> {
        const NEVER: usize = usize::MAX / 4;
        let cost = |is_allowed: bool| if is_allowed { 1 } else { NEVER };
        let mut table = vec![vec![NEVER; text.len() + 1]; pattern.len() + 1];
        for row in 0..=pattern.len() {
            let (is_free, is_beside) =
                (row > 0 && free.contains(&(row - 1)), (free.start..=free.end).contains(&row));
            for column in 0..=text.len() {
                let mut best = if row + column == 0 { 0 } else { NEVER };
                if row > 0 && column > 0 {
                    let is_equal = pattern[row - 1].contains(&text[column - 1]);
                    best = best
                        .min(table[row - 1][column - 1] + if is_equal { 0 } else { cost(is_free) });
                }
                if row > 0 {
                    best = best.min(table[row - 1][column] + cost(self.has_indels && is_free));
                }
                if column > 0 {
                    best = best.min(table[row][column - 1] + cost(self.has_indels && is_beside));
                }
                table[row][column] = best;
            }
        }
        table.swap_remove(pattern.len())
    }

    /// All hits of `pattern` in `records`, in order.
    pub fn hits(self, records: &[Vec<u8>], pattern: &[u8]) -> Vec<Hit> {
        let (len, fixed, mut hits) = (pattern.len(), self.fixed_end.min(pattern.len()), Vec::new());
        for reverse in
            [false, true].into_iter().filter(|&reverse| !reverse || self.mode == Mode::Dna)
        {
            let mut own =
                Vec::from_iter(pattern.iter().map(|&letter| self.choices(letter, reverse)));
            if reverse {
                own.reverse();
            }
            let free = if reverse { fixed..len } else { 0..len - fixed };
            for (record, letters) in records.iter().enumerate() {
                // Each span with its errors: the fewest first, then the end on the left, then the shortest.
                let mut spans = Vec::new();
                for start in 0..letters.len() {
                    let text = letters[start..]
                        .iter()
                        .take(len + self.most)
                        .map_while(|&letter| self.read(letter));
                    let distances = self
                        .distances(&own, free.clone(), &Vec::from_iter(text))
                        .into_iter()
                        .enumerate();
                    spans.extend(
                        distances
                            .filter(|own| own.1 <= self.most)
                            .map(|(len, errors)| (errors, start + len, len)),
                    );
                }
                spans.sort_unstable();
                let mut kept: Vec<usize> = Vec::new();
                for (errors, end, len) in spans {
                    if !self.has_indels || kept.iter().all(|other| other.abs_diff(end) > self.most)
                    {
                        kept.push(end);
                        hits.push((record, end - len, reverse, end, errors));
                    }
                }
            }
        }
        hits.sort_unstable();
        hits
    }

    /// The products of two primers of up to `max_len` bases, in order: the record, the start, the end, whether
    /// the reverse primer is on the left, and the errors of each primer.
    pub fn products(
        self,
        records: &[Vec<u8>],
        primers: [&[u8]; 2],
        max_len: usize,
    ) -> Vec<(usize, usize, usize, bool, [usize; 2])> {
        let ([forward, reverse], mut products) =
            (primers.map(|primer| self.hits(records, primer)), Vec::new());
        for (a, b) in forward.iter().flat_map(|a| reverse.iter().map(move |b| (a, b))) {
            let (left, right) = if a.2 { (b, a) } else { (a, b) };
            if a.0 == b.0 && a.2 != b.2 && left.3 <= right.1 && right.3 - left.1 <= max_len {
                products.push((a.0, left.1, right.3, a.2, [a.4, b.4]));
            }
        }
        products.sort_unstable();
        products
    }
}
