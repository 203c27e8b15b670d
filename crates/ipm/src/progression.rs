//! Arithmetic progressions, the constant-size form of many positions or lengths.

use std::fmt;
use std::iter::FusedIterator;

/// The numbers `first`, `first + step`, ...: ascending, and possibly none.
///
/// Two progressions are equal when they hold the same numbers. One prints as `first:step:count`.
///
/// ```
/// let found = stringkin_ipm::Index::new(b"abababab")?.find(0..4, 0..8)?;
/// assert_eq!(found.to_string(), "0:2:3");
/// assert!(found.contains(4) && found.into_iter().eq([0, 2, 4]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "Unchecked"))]
pub struct Progression {
    first: usize,
    step: usize,
    len: usize,
}

#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
struct Unchecked {
    first: usize,
    step: usize,
    len: usize,
}

#[cfg(feature = "serde")]
impl TryFrom<Unchecked> for Progression {
    type Error = &'static str;

    fn try_from(Unchecked { first, step, len }: Unchecked) -> Result<Self, Self::Error> {
        let is_sound = step > 0
            && step.checked_mul(len).and_then(|span| span.checked_add(first)).is_some()
            && Self::new(first, step, len) == Self { first, step, len };
        is_sound.then_some(Self { first, step, len }).ok_or("these numbers are no progression")
    }
}

impl Progression {
    /// No numbers.
    pub const EMPTY: Self = Self { first: 0, step: 1, len: 0 };

    #[inline]
    pub(crate) fn new(first: usize, step: usize, len: usize) -> Self {
        match len {
            0 => Self::EMPTY,
            1 => Self::single(first),
            _ => Self { first, step, len },
        }
    }

    #[inline]
    pub(crate) fn single(first: usize) -> Self {
        Self { first, step: 1, len: 1 }
    }

    /// From `first` in steps of `step`, as far as `limit` or just short of it.
    #[inline]
    pub(crate) fn up_to(first: usize, step: usize, limit: usize) -> Self {
        Self::new(first, step, limit.checked_sub(first).map_or(0, |room| room / step + 1))
    }

    /// The smallest number.
    #[inline]
    pub fn first(&self) -> Option<usize> {
        self.get(0)
    }

    /// The largest number.
    #[inline]
    pub fn last(&self) -> Option<usize> {
        self.get(self.len.checked_sub(1)?)
    }

    /// The number that has `index` smaller ones.
    #[inline]
    pub fn get(&self, index: usize) -> Option<usize> {
        (index < self.len).then(|| self.first + index * self.step)
    }

    /// The difference between neighbours; 1 if there are fewer than two numbers.
    #[inline]
    pub fn step(&self) -> usize {
        self.step
    }

    /// How many numbers there are.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no numbers.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Whether `number` is one of them.
    #[inline]
    pub fn contains(&self, number: usize) -> bool {
        number
            .checked_sub(self.first)
            .is_some_and(|offset| offset.is_multiple_of(self.step) && offset / self.step < self.len)
    }

    /// The numbers, ascending.
    #[inline]
    pub fn iter(&self) -> Terms {
        Terms(*self)
    }

    /// Each number subtracted from `total`.
    #[inline]
    pub(crate) fn subtracted_from(self, total: usize) -> Self {
        self.last().map_or(self, |last| Self { first: total - last, ..self })
    }

    /// All but the `count` smallest numbers.
    #[inline]
    pub(crate) fn skip(self, count: usize) -> Self {
        self.get(count).map_or(Self::EMPTY, |first| Self::new(first, self.step, self.len - count))
    }

    /// Takes in as many of the `larger` numbers as continue this progression, and returns the rest.
    #[inline]
    pub(crate) fn absorb(&mut self, larger: Self) -> Self {
        let (Some(last), Some(next)) = (self.last(), larger.first()) else {
            *self = if self.is_empty() { larger } else { *self };
            return Self::EMPTY;
        };
        if self.len > 1 && next - last != self.step {
            return larger;
        }
        self.step = next - last;
        let taken = if larger.step == self.step { larger.len } else { 1 };
        self.len += taken;
        larger.skip(taken)
    }

    /// Adds `larger` numbers that are known to continue this progression.
    #[inline]
    pub(crate) fn append(&mut self, larger: Self) {
        let rest = self.absorb(larger);
        debug_assert!(rest.is_empty(), "{rest} does not continue {self}");
    }
}

/// Regroups ascending progressions so that each is as long as it can be, and none is empty.
pub(crate) fn coalesce(
    mut parts: impl Iterator<Item = Progression>,
) -> impl Iterator<Item = Progression> {
    let mut open = Progression::EMPTY;
    std::iter::from_fn(move || {
        let rest = parts.by_ref().map(|part| open.absorb(part)).find(|rest| !rest.is_empty());
        let closed = std::mem::replace(&mut open, rest.unwrap_or(Progression::EMPTY));
        (!closed.is_empty()).then_some(closed)
    })
}

impl fmt::Display for Progression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.first, self.step, self.len)
    }
}

impl IntoIterator for Progression {
    type Item = usize;
    type IntoIter = Terms;

    #[inline]
    fn into_iter(self) -> Terms {
        Terms(self)
    }
}

impl IntoIterator for &Progression {
    type Item = usize;
    type IntoIter = Terms;

    #[inline]
    fn into_iter(self) -> Terms {
        Terms(*self)
    }
}

/// An iterator over the numbers of a [`Progression`].
#[derive(Clone, Debug)]
pub struct Terms(Progression);

impl Iterator for Terms {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, index: usize) -> Option<usize> {
        let number = self.0.get(index);
        self.0 = self.0.skip(index.saturating_add(1));
        number
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len, Some(self.0.len))
    }
}

impl DoubleEndedIterator for Terms {
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        let last = self.0.last()?;
        self.0.len -= 1;
        Some(last)
    }
}

impl ExactSizeIterator for Terms {}
impl FusedIterator for Terms {}
