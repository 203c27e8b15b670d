//! Tab-separated rows, formatted without `core::fmt`.

/// A value that can stand in a column.
pub trait Field {
    /// Appends the value's text.
    fn push_to(&self, out: &mut Vec<u8>);
}

macro_rules! integer_fields {
    ($($integer:ty),*) => {$(
        impl Field for $integer {
            #[inline]
            fn push_to(&self, out: &mut Vec<u8>) {
                out.extend_from_slice(itoa::Buffer::new().format(*self).as_bytes());
            }
        }
    )*};
}
integer_fields!(u32, u64, u128, usize, i32, i64);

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
