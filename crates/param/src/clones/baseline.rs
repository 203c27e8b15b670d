//! Tells new clones from those of an earlier search.
//!
//! Line numbers, file names and even the ends of a clone change with the code around it, so none
//! of them identifies it. What stays is how often each window of `min_tokens` occurs in clones. A
//! window is *known* if it occurs no more often than it did, in all files or in its own. A
//! fragment is new if it has `min_tokens` tokens in a row that no known window covers.
//!
//! So moving or shortening a clone makes nothing new, and one more copy always does. The count for
//! each file serves to tell that copy from the old ones.

use std::hash::{BuildHasher, Hash};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::windows::Windows;
use super::{Options, pattern};

/// The clones of an earlier search, for [`Report::without`](super::Report::without).
/// `stringkin-clones` reads one from a JSON report.
///
/// ```
/// use stringkin_param::clones::{Language, Options, Source, search};
///
/// let code = Source::new(Language::Python, b"def area(w, h): return w * h")?;
/// let run = |names: &[&str]| {
///     search(names.iter().map(|name| (name, code.clone())), Options::new().min_tokens(12))
/// };
/// let baseline = run(&["a.py", "b.py"])?.baseline();
/// assert!(run(&["a.py", "renamed.py"])?.without(&baseline)?.groups().is_empty());
///
/// let report = run(&["a.py", "b.py", "c.py"])?.without(&baseline)?;
/// let members = report.groups()[0].members();
/// assert!(members.iter().map(|member| member.is_new()).eq([false, false, true]));
/// # Ok::<(), stringkin_param::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Baseline {
    pub(super) options: Options,
    pub(super) pieces: Vec<Piece>,
}

/// A member of a group, as far as a baseline looks at it.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    /// A hash of the file's name.
    file: u64,
    offset: usize,
    codes: Vec<i32>,
}

impl Piece {
    pub(super) fn new(file: &str, offset: usize, codes: Vec<i32>) -> Self {
        Self { file: FxBuildHasher.hash_one(file), offset, codes }
    }
}

impl Baseline {
    /// An empty baseline of a search with these options.
    pub fn new(options: Options) -> Self {
        Self { options, pieces: Vec::new() }
    }

    /// Adds a member of a group, by its [file name](super::Report::file_name), its
    /// [offset](super::Member::offset) and its [pattern](super::Report::pattern).
    pub fn add(&mut self, file: &str, offset: usize, pattern: &str) {
        self.pieces.push(Piece::new(file, offset, pattern::read(pattern)));
    }

    /// For each of `pieces`, which are all those of a later search, whether it is new.
    pub(super) fn find_new(&self, pieces: &[Piece]) -> Vec<bool> {
        let width = self.options.width();
        let mut windows = Windows::new(width);
        let overall = self.surplus(pieces, &mut windows, |window, _| Some(window));
        let in_file = self.surplus(pieces, &mut windows, |window, file| {
            (overall[&window] > 0).then_some((window, file))
        });
        let is_new = |piece: &Piece| {
            let (mut covered, mut longest_gap) = (0, 0);
            windows.roll(&piece.codes, |start, window| {
                let has_surplus = overall.get(&window).is_none_or(|&surplus| surplus > 0)
                    && in_file.get(&(window, piece.file)).is_none_or(|&surplus| surplus > 0);
                if !has_surplus {
                    longest_gap = longest_gap.max(start.saturating_sub(covered));
                    covered = start + width;
                }
            });
            longest_gap.max(piece.codes.len() - covered) >= width
        };
        pieces.iter().map(is_new).collect()
    }

    /// How many more windows have each key in `pieces` than in the baseline. `key` takes a window's
    /// fingerprint and file.
    fn surplus<K: Hash + Eq>(
        &self,
        pieces: &[Piece],
        windows: &mut Windows,
        key: impl Fn(u64, u64) -> Option<K>,
    ) -> FxHashMap<K, isize> {
        let mut surplus = FxHashMap::default();
        for (pieces, weight) in [(pieces, 1), (&self.pieces, -1)] {
            let mut in_order: Vec<&Piece> = pieces.iter().collect();
            in_order.sort_by_key(|piece| (piece.file, piece.offset));
            // A window that lies in several pieces counts once.
            let mut last = None;
            for piece in in_order {
                windows.roll(&piece.codes, |start, window| {
                    let place = Some((piece.file, piece.offset.saturating_add(start)));
                    if place > last
                        && let Some(key) = key(window, piece.file)
                    {
                        *surplus.entry(key).or_default() += weight;
                    }
                    last = last.max(place);
                });
            }
        }
        surplus
    }
}
