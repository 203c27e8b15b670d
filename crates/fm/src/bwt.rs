//! What the searches ask of the letters before the rows, whatever the alphabet.

use crate::columns::Column;
use crate::rows::Rows;
use stringkin_core::internal::Flags;

/// The letter before each row: the Burrows-Wheeler transform, with rank queries.
pub trait Bwt: Copy {
    /// The bits of a letter.
    const BITS: u32;

    /// A step of backward search: the rows of the string of `rows` with the lowest letter of `letters`
    /// put before it.
    fn extend(self, rows: Rows, letters: u64) -> Rows;

    /// The LF mapping: the row of the suffix that starts one letter earlier. If `row` starts a piece,
    /// the error is the number of earlier rows that do.
    fn lf(self, row: usize) -> Result<usize, usize>;

    /// The letter before `row`. It means nothing if that starts a piece.
    fn letter(self, row: usize) -> u64;

    /// Asks for the memory of a step from `row`.
    fn prefetch(self, row: usize);

    /// The same for both ends of a range.
    fn prefetch_rows(self, rows: Rows);

    /// [Extends](Bwt::extend) the first `len` ranges, given as their first rows and their ends,
    /// and prefetches the results.
    fn extend_each(self, from: &[Column; 2], letters: &Column, len: usize, to: &mut [Column; 2]);

    /// Takes the first `len` rows one [LF step](Bwt::lf) back, and prefetches the results. Returns a
    /// flag for each of those that is an error.
    fn lf_each(self, from: &Column, len: usize, to: &mut Column) -> Flags;
}
