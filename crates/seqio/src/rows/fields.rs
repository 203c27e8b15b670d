//! Tab-separated rows, formatted without `core::fmt`.

/// A value that can stand in a column.
pub trait Field {
    /// Appends the value's text.
    fn push_to(&self, out: &mut Vec<u8>);
}

/// Appends a number of up to eight digits, as one word. The copy of itoa's digits, whose length is
/// unknown, takes longer than finding them.
#[inline]
fn push_short(number: u32, out: &mut Vec<u8>) {
    // Each step splits every field of the word in two, the leading digits into the lower half.
    let fours = u64::from(number / 10_000) | u64::from(number % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x7F_0000_007F;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * 103) >> 10 & 0x000F_000F_000F_000F;
    let digits = tens | (twos - 10 * tens) << 8;
    let zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
    out.extend_from_slice(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes());
    out.truncate(out.len() - zeros);
}

macro_rules! integer_fields {
    ($($integer:ty),*) => {$(
        impl Field for $integer {
            #[inline]
            #[allow(clippy::useless_conversion)]
            fn push_to(&self, out: &mut Vec<u8>) {
                match u32::try_from(*self) {
                    Ok(number @ ..100_000_000) => push_short(number, out),
                    _ => out.extend_from_slice(itoa::Buffer::new().format(*self).as_bytes()),
                }
            }
        }
    )*};
}
integer_fields!(u32, u64, u128, usize, i32, i64);

/// With four decimals.
impl Field for f64 {
    #[inline]
    fn push_to(&self, out: &mut Vec<u8>) {
        let scaled = self * 1e4;
        // What seems to lie half way may have been rounded there.
        if !(scaled < 1e8 && self.is_sign_positive()) || scaled.fract() == 0.5 {
            return out.extend_from_slice(format!("{self:.4}").as_bytes());
        }
        let whole = scaled.round() as u32;
        push_short(whole / 10_000, out);
        push_short(10_000 + whole % 10_000, out);
        let point = out.len() - 5;
        out[point] = b'.';
    }
}

macro_rules! text_fields {
    ($($text:ty),*) => {$(
        impl Field for $text {
            #[inline]
            fn push_to(&self, out: &mut Vec<u8>) {
                out.extend_from_slice(self.as_ref());
            }
        }
    )*};
}
text_fields!([u8], Vec<u8>, str, String);

impl Field for char {
    #[inline]
    fn push_to(&self, out: &mut Vec<u8>) {
        match u8::try_from(*self) {
            Ok(byte) if byte.is_ascii() => out.push(byte),
            _ => self.encode_utf8(&mut [0; 4]).push_to(out),
        }
    }
}

impl<T: Field + ?Sized> Field for &T {
    #[inline]
    fn push_to(&self, out: &mut Vec<u8>) {
        (**self).push_to(out);
    }
}

/// A tuple of up to twelve fields.
pub trait Row {
    /// Appends the fields with tabs between them, and no line end.
    fn push_fields(&self, out: &mut Vec<u8>);
}

macro_rules! tuple_rows {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first: Field, $($rest: Field),*> Row for ($first, $($rest,)*) {
            #[inline]
            #[allow(non_snake_case)]
            fn push_fields(&self, out: &mut Vec<u8>) {
                let ($first, $($rest,)*) = self;
                $first.push_to(out);
                $(
                    out.push(b'\t');
                    $rest.push_to(out);
                )*
            }
        }
        tuple_rows!($($rest)*);
    };
}
tuple_rows!(A B C D E F G H I J K L);

/// Appends one line, as in `push_row(out, (name, start, end))`.
#[inline]
pub(crate) fn push_row(out: &mut Vec<u8>, row: impl Row) {
    row.push_fields(out);
    out.push(b'\n');
}

/// Spells out tabs and line ends as `\t`, `\n` and `\r`, so that `text` stays in its column.
pub fn escape(text: &[u8]) -> Vec<u8> {
    let mut escaped = Vec::with_capacity(text.len());
    push_escaped(text, &mut escaped);
    escaped
}

/// Appends `text` as [`escape`] spells it.
#[inline]
pub(crate) fn push_escaped(text: &[u8], escaped: &mut Vec<u8>) {
    if memchr::memchr3(b'\t', b'\n', b'\r', text).is_none() {
        return escaped.extend_from_slice(text);
    }
    for &byte in text {
        match byte {
            b'\t' => escaped.extend_from_slice(b"\\t"),
            b'\n' => escaped.extend_from_slice(b"\\n"),
            b'\r' => escaped.extend_from_slice(b"\\r"),
            _ => escaped.push(byte),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_written_as_the_standard_library_writes_it() {
        let edges = (0..19).flat_map(|power| [-1, 0, 1].map(|step| 10_i64.pow(power) + step));
        let halves = (0..10_000).flat_map(|half| [half, 10_000 * half, 10_001 * half, -half]);
        for number in edges.chain(halves) {
            let mut out = b"x".to_vec();
            number.push_to(&mut out);
            assert_eq!(out, format!("x{number}").as_bytes());
        }
        let shares =
            (0..=4000).flat_map(|part| [4000.0, 20_000.0, 0.3].map(|all| f64::from(part) / all));
        for number in shares.chain([-0.5, 0.99996, 9999.99996, 1e12]) {
            let mut out = Vec::new();
            number.push_to(&mut out);
            assert_eq!(out, format!("{number:.4}").as_bytes());
        }
    }
}
