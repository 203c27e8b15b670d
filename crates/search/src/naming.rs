//! How the names of two mates differ. The first pair of a file shows it, and holds for all.

/// Where the number of a mate stands in its name, and what it is.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Naming {
    Same,
    Numbered {
        numbers: [u8; 2],
        /// The sign before the number, if that is no letter or digit.
        sign: Option<u8>,
        /// The signs before the number, and those after it. Names vary in length at either end.
        signs: [usize; 2],
    },
}

impl Naming {
    /// `None` unless the names are equal, or differ just in the last digit of a number, or in F and R. After
    /// other digits, that must be a usual number of a mate.
    pub(crate) fn of(first: &[u8], second: &[u8]) -> Option<Self> {
        if first == second {
            return Some(Self::Same);
        }
        let at = first.iter().zip(second).position(|(a, b)| a != b)?;
        let (before, after, numbers) = (&first[..at], &first[at + 1..], [first[at], second[at]]);
        let sign = before.last().copied().filter(is_sign);
        let is_number = match &numbers {
            b"FR" | b"fr" => sign.is_some(),
            _ => {
                numbers.iter().all(u8::is_ascii_digit)
                    && !after.first().is_some_and(u8::is_ascii_digit)
                    && (matches!(numbers, [b'1', b'2'..=b'4'])
                        || !before
                            .iter()
                            .rfind(|&&byte| byte != b'0')
                            .is_some_and(u8::is_ascii_digit))
            }
        };
        let signs = [before, after].map(|part| part.iter().filter(|byte| is_sign(byte)).count());
        (is_number && after == &second[at + 1..]).then_some(Self::Numbered { numbers, sign, signs })
    }

    #[inline]
    pub(crate) fn holds(self, first: &[u8], second: &[u8]) -> bool {
        let Self::Numbered { numbers, sign, signs } = self else { return first == second };
        if let ([stem @ .., a], [other @ .., b], 0, Some(sign)) = (first, second, signs[1], sign)
            && [*a, *b] == numbers
            && stem.last() == Some(&sign)
        {
            return stem == other;
        }
        matches!(Self::of(first, second), Some(Self::Numbered { numbers: its, sign: its_sign, signs: its_signs })
            if (its, its_sign) == (numbers, sign) && (its_signs[0] == signs[0] || its_signs[1] == signs[1]))
    }
}

fn is_sign(byte: &u8) -> bool {
    !byte.is_ascii_alphanumeric()
}

/// Two of `names` in a row, if most are named like those as mates.
pub(crate) fn mates_among<'n>(names: &[&'n [u8]]) -> Option<[&'n [u8]; 2]> {
    names.array_windows().copied().find(|&[first, second]| {
        let Some(naming) = Naming::of(first, second) else { return false };
        let pairs = names.array_windows().filter(|[a, b]| naming.holds(a, b)).count();
        // Single reads are often numbered too.
        let is_plain = matches!(naming, Naming::Same | Naming::Numbered { sign: Some(b'/'), .. });
        3 * pairs >= names.len() && (pairs > 1 || is_plain)
    })
}
