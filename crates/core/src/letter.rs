//! The types that a text may be made of.

use std::fmt::Debug;
use std::hash::Hash;

/// A letter of a text: `char`, or an integer of up to 64 bits, signed or not.
///
/// ```
/// use stringkin_core::{common_prefix, runs};
///
/// assert_eq!(common_prefix(&['ä', 'ß', 'ö'], &['ä', 'ß', 'ü']), 2);
/// assert_eq!(runs(&[7, -1, 0, -1, 0_i64])?[0].span(), 1..5);
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
pub trait Letter:
    Copy + Ord + Hash + Debug + Default + Send + Sync + sealed::Sealed + 'static
{
    /// A number of no more bits than the type has, in the order of the letters. For an unsigned
    /// integer or a `char` it is the value itself.
    fn to_u64(self) -> u64;
}

/// The letters that are `Into<u64>`.
#[deprecated(note = "use `Letter`, which `usize` and the signed integers are too")]
pub trait Symbol: Letter + Into<u64> {}

mod sealed {
    pub trait Sealed: bytemuck::NoUninit {}
}

macro_rules! letters {
    ($($letter:ty => $unsigned:ty),*) => {$(
        impl sealed::Sealed for $letter {}
        impl Letter for $letter {
            #[inline(always)]
            fn to_u64(self) -> u64 {
                (self as $unsigned ^ <$letter>::MIN as $unsigned) as u64
            }
        }
    )*};
}
letters!(u8 => u8, u16 => u16, u32 => u32, u64 => u64, usize => usize, char => u32);
letters!(i8 => u8, i16 => u16, i32 => u32, i64 => u64, isize => usize);

#[allow(deprecated)]
impl<L: Letter + Into<u64>> Symbol for L {}

/// `text` as bytes, if its letters are bytes in their order.
#[inline(always)]
pub(crate) fn as_bytes<L: Letter>(text: &[L]) -> Option<&[u8]> {
    (size_of::<L>() == 1 && L::default().to_u64() == 0).then(|| bytemuck::cast_slice(text))
}
