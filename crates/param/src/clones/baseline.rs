//! Tells new clones from those of an earlier search.
//!
//! Line numbers, file names and even the ends of a clone change with the code around it, so none
//! of them identifies it. What stays is how often each window of `min_tokens` occurs in clones. A
//! window is *known* if it occurs no more often than it did, in all files or in its own. A
//! fragment is new if it has `min_tokens` tokens in a row that no known window covers.
//!
//! So moving or shortening a clone makes nothing new, and one more copy always does. The count for
//! each file serves to tell that copy from the old ones.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::windows::Windows;
use super::{Options, pattern};

/// The clones of an earlier search, for [`Report::without`](super::Report::without).
/// `stringkin-io` reads one from a JSON report.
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

/// By a window's fingerprint, and by a file or `None` for all files.
type Counts = FxHashMap<(u64, Option<u64>), usize>;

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
        let (before, now) = (count(&self.pieces, &mut windows), count(pieces, &mut windows));
        let is_new = |piece: &Piece| {
            let (mut covered, mut longest_gap) = (0, 0);
            windows.roll(&piece.codes, |start, fingerprint| {
                let keys = [None, Some(piece.file)].map(|file| (fingerprint, file));
                if keys
                    .iter()
                    .any(|key| before.get(key).is_some_and(|old| now.get(key) <= Some(old)))
                {
                    longest_gap = longest_gap.max(start.saturating_sub(covered));
                    covered = start + width;
                }
            });
            longest_gap.max(piece.codes.len() - covered) >= width
        };
        pieces.iter().map(is_new).collect()
    }
}

/// A window that lies in several pieces counts once.
fn count(pieces: &[Piece], windows: &mut Windows) -> Counts {
    let mut in_order: Vec<&Piece> = pieces.iter().collect();
    in_order.sort_by_key(|piece| (piece.file, piece.offset));
    let (mut counts, mut last) = (Counts::default(), None);
    for piece in in_order {
        windows.roll(&piece.codes, |start, fingerprint| {
            let place = Some((piece.file, piece.offset.saturating_add(start)));
            if place > last {
                last = place;
                for file in [None, Some(piece.file)] {
                    *counts.entry((fingerprint, file)).or_default() += 1;
                }
            }
        });
    }
    counts
}
