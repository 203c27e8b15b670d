//! What the searches ask of the letters before the rows, whatever the alphabet.

use super::{Column, Flags, Rows};

/// The letter before each row: the Burrows-Wheeler transform, with rank queries.
pub(crate) trait Transform: Copy {
    /// The bits of a letter.
    const BITS: u32;

    /// The rows of the string of `rows` with the lowest letter of `letters` put before it.
    fn extend(self, rows: Rows, letters: u64) -> Rows;

    /// The row of the suffix that starts one letter earlier. If `row` starts a piece, the error is
    /// the number of earlier rows that do.
    fn back(self, row: usize) -> Result<usize, usize>;

    /// The letter before `row`. It means nothing if that starts a piece.
    fn letter(self, row: usize) -> u64;

    fn prefetch(self, row: usize);

    #[inline(always)]
    fn prefetch_rows(self, rows: Rows) {
        self.prefetch(rows.start);
        self.prefetch(rows.end());
    }

    /// [Extends](Transform::extend) the first `len` ranges, given as their first rows and their ends,
    /// and prefetches the results.
    #[inline(always)]
    fn extend_each(self, from: &[Column; 2], letters: &Column, len: usize, to: &mut [Column; 2]) {
        extend_one_by_one(self, from, letters, len, to);
    }

    /// Takes the first `len` rows [back](Transform::back), and prefetches the results. Returns a flag
    /// for each of those that is an error.
    #[inline(always)]
    fn back_each(self, from: &Column, len: usize, to: &mut Column) -> Flags {
        back_one_by_one(self, from, 0..len, to)
    }
}

#[inline(always)]
pub(super) fn extend_one_by_one(
    transform: impl Transform,
    from: &[Column; 2],
    letters: &Column,
    len: usize,
    to: &mut [Column; 2],
) {
    for at in 0..len {
        let rows = transform.extend(Rows::at(from, at), letters.0[at]);
        transform.prefetch_rows(rows);
        (to[0].0[at], to[1].0[at]) = (rows.start as u64, rows.end() as u64);
    }
}

#[inline(always)]
pub(super) fn back_one_by_one(
    transform: impl Transform,
    from: &Column,
    places: impl Iterator<Item = usize>,
    to: &mut Column,
) -> Flags {
    let mut errors = Flags::default();
    for at in places {
        let back = transform.back(from.0[at] as usize);
        let (Ok(row) | Err(row)) = back;
        transform.prefetch(row);
        to.0[at] = row as u64;
        errors.insert_if(back.is_err(), at);
    }
    errors
}
