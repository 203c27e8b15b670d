//! The X- and Y-tree of a text (Kim, Ko and Han, Proposition 11 and Lemmas 12 and 13).
//!
//! A *window* is a range that holds every letter while no range inside it does. The ends of the
//! windows are the nodes of the X-tree and their starts those of the Y-tree, so one sorted list
//! holds both. A node's X-parent is the first window wholly to its right and its Y-parent the last
//! one wholly to its left. At most σ windows overlap, so a parent is at most σ entries away.

use std::hint::select_unpredictable;
use std::ops::Range;

use stringkin_core::Letter;

use crate::alphabet::Alphabet;
use crate::steps;

/// Letters read between two looks at the number of nodes.
const CHUNK: usize = 512;

/// Up to this many letters, a plain minimum beats a list.
const FEW: usize = 4;

/// Periods of this many nodes or more are not looked for.
const MAX_PERIOD: usize = 128;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Window {
    pub(super) start: usize,
    pub(super) end: usize,
}

/// A moving part of the two trees. Nodes are numbered from the leftmost one still held.
#[derive(Clone, Debug)]
pub(super) struct Trees {
    codes: usize,
    /// The first `len` are nodes, and the others room to write.
    windows: Vec<Window>,
    len: usize,
    /// A parent that is not held is `len`, which is its own parent.
    x_parents: Vec<usize>,
    recency: Recency,
    unread: Range<usize>,
    /// The next window starts here or later.
    floor: usize,
}

impl Trees {
    pub(super) fn new(codes: usize) -> Self {
        Self {
            codes,
            windows: Vec::new(),
            len: 0,
            x_parents: Vec::new(),
            recency: Recency::new(codes),
            unread: 0..0,
            floor: 0,
        }
    }

    /// Starts on a stretch of the text that has no foreign letter and follows all earlier ones.
    pub(super) fn restart(&mut self, stretch: Range<usize>) {
        self.len = 0;
        self.floor = stretch.start;
        self.unread = stretch;
    }

    /// Reads on until `nodes` nodes are held or the stretch ends.
    pub(super) fn grow<S: Letter>(&mut self, text: &[S], alphabet: &Alphabet<S>, nodes: usize) {
        while self.len < nodes && !self.unread.is_empty() {
            let from = self.unread.start;
            let chunk = &text[from..self.unread.end.min(from + CHUNK)];
            self.unread.start += chunk.len();
            if self.windows.len() < self.len + chunk.len() {
                self.windows.resize(self.len + chunk.len(), Window::default());
            }
            let room = &mut self.windows[self.len..];
            let (chunk, floor) = (alphabet.codes(chunk), &mut self.floor);
            self.len += match &mut self.recency {
                Recency::Few(stored) => {
                    // A copy that is never indexed by a letter stays in registers.
                    let mut seen = *stored;
                    let found = find_windows(chunk, from, floor, room, |code, end| {
                        seen =
                            std::array::from_fn(|l| select_unpredictable(l == code, end, seen[l]));
                        seen[0].min(seen[1]).min(seen[2].min(seen[3]))
                    });
                    *stored = seen;
                    found
                }
                Recency::Many(list) => {
                    find_windows(chunk, from, floor, room, |code, end| list.touch(code, end))
                }
            };
        }
        self.link();
    }

    fn link(&mut self) {
        let windows = &self.windows[..self.len];
        self.x_parents.clear();
        if self.codes <= FEW {
            self.x_parents.extend(windows.array_windows::<FEW>().enumerate().map(
                |(node, near)| {
                    node + 1 + near[1..].iter().filter(|other| other.start < near[0].end).count()
                },
            ));
        }
        self.x_parents.extend((self.x_parents.len()..self.len).map(|node| {
            let near = &windows[node + 1..windows.len().min(node + self.codes)];
            node + 1 + near.partition_point(|other| other.start < windows[node].end)
        }));
        self.x_parents.push(self.len);
    }

    /// Forgets the leftmost `nodes` nodes. Parents are stale until the trees grow again.
    pub(super) fn forget(&mut self, nodes: usize) {
        self.windows.copy_within(nodes..self.len, 0);
        self.len -= nodes;
    }

    /// Whether the stretch has been read to its end.
    pub(super) fn is_complete(&self) -> bool {
        self.unread.is_empty()
    }

    #[inline]
    pub(super) fn windows(&self) -> &[Window] {
        &self.windows[..self.len]
    }

    /// Each node's X-parent, or the number of nodes if that is not held.
    #[inline]
    pub(super) fn x_parents(&self) -> &[usize] {
        &self.x_parents[..self.len]
    }

    /// The same for the Y-tree, with the nodes numbered from the right.
    pub(super) fn mirrored_y_parents(&self, out: &mut Vec<usize>) {
        // The windows wholly left of a node are those whose X-parent is no later than it.
        out.clear();
        out.resize(self.len + 1, 0);
        for (left, &parent) in (1..).zip(self.x_parents()) {
            out[parent] = left;
        }
        out.pop();
        let mut left = 0;
        for entry in out.iter_mut() {
            left = left.max(*entry);
            *entry = self.len - left;
        }
        out.reverse();
    }

    /// The last window that ends by `position`, given one that does and is under σ entries away.
    #[inline]
    pub(super) fn y_parent(&self, position: usize, known: usize) -> usize {
        let near = &self.windows[known + 1..self.len.min(known + self.codes)];
        known + near.partition_point(|window| window.end <= position)
    }

    /// If the text under the nodes has a short period: that period in nodes and in letters.
    pub(super) fn period<S: Letter>(&self, text: &[S]) -> Option<(usize, usize)> {
        let windows = self.windows();
        let (first, last) = (windows.first()?, windows.last()?);
        let span = &text[first.start..last.end];
        (1..MAX_PERIOD.min(self.len / 2)).find_map(|nodes| {
            let letters = windows[nodes].start - first.start;
            let repeats = windows[self.len - 1 - nodes].end + letters == last.end
                && span[letters..] == span[..span.len() - letters];
            repeats.then_some((nodes, letters))
        })
    }

    /// Each node's ancestor `steps` up the X-tree, or the number of nodes if that is not held.
    pub(super) fn x_ancestors(&self, steps: usize, out: &mut Vec<usize>) {
        out.clear();
        out.extend(0..=self.len);
        for bit in (0..usize::BITS - steps.leading_zeros()).rev() {
            steps::note(self.len);
            let odd = steps >> bit & 1 == 1;
            // Ancestors lie to the right, so this pass has not yet touched the entry it reads.
            for node in 0..self.len {
                let doubled = out[out[node]];
                out[node] = if odd { self.x_parents[doubled] } else { doubled };
            }
        }
    }
}

/// Writes the windows that end in `chunk`, which starts at `from`, and returns their number.
/// `touch` notes where a letter ends, and returns that of the letter unseen for longest.
#[inline(always)]
fn find_windows(
    chunk: impl Iterator<Item = usize>,
    from: usize,
    floor: &mut usize,
    room: &mut [Window],
    mut touch: impl FnMut(usize, usize) -> usize,
) -> usize {
    let (mut found, mut lowest) = (0, *floor);
    for (code, end) in chunk.zip(from + 1..) {
        let oldest = touch(code, end);
        // Written always and kept sometimes, since a branch here could not be predicted.
        room[found] = Window { start: oldest.wrapping_sub(1), end };
        found += usize::from(oldest > lowest);
        lowest = lowest.max(oldest);
    }
    *floor = lowest;
    found
}

/// Where each letter's latest occurrence ends, or 0.
#[derive(Clone, Debug)]
enum Recency {
    /// Spare entries are never the minimum.
    Few([usize; FEW]),
    Many(RecencyList),
}

impl Recency {
    fn new(codes: usize) -> Self {
        if codes <= FEW {
            return Self::Few(std::array::from_fn(|l| if l < codes { 0 } else { usize::MAX }));
        }
        let size = codes + 1;
        let entry = |l| Entry { older: (l + codes) % size, newer: (l + 1) % size, end: 0 };
        Self::Many(RecencyList((0..size).map(entry).collect()))
    }
}

/// A ring of the letters by their latest occurrence, closed by one more entry.
#[derive(Clone, Debug)]
struct RecencyList(Vec<Entry>);

#[derive(Clone, Copy, Debug)]
struct Entry {
    older: usize,
    newer: usize,
    end: usize,
}

impl RecencyList {
    #[inline]
    fn touch(&mut self, code: usize, end: usize) -> usize {
        let ring = &mut self.0[..];
        let seam = ring.len() - 1;
        let Entry { older, newer, .. } = ring[code];
        ring[older].newer = newer;
        ring[newer].older = older;
        let newest = std::mem::replace(&mut ring[seam].older, code);
        ring[newest].newer = code;
        ring[code] = Entry { older: newest, newer: seam, end };
        ring[ring[seam].newer].end
    }
}
