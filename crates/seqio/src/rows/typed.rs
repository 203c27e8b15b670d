//! Rows as structs whose fields are named columns, so that one sink can take rows of every kind.

use super::fields::escape;

/// A result whose fields are columns. [`columns!`](crate::columns) implements it.
pub trait TypedRow {
    /// All its columns, in order. There are at most 64.
    const COLUMNS: &'static [Column];

    /// Hands `cells` the value of each column that `layout` shows.
    fn put(&self, layout: Layout, cells: &mut impl Cells);
}

/// Makes a struct a [`TypedRow`](crate::rows::TypedRow), by listing the fields that are its columns.
///
/// Those after a `;` are optional: a [`Layout`](crate::rows::Layout) may leave them out. `as` names a
/// function that turns a field into a [`Cell`](crate::rows::Cell).
///
/// ```
/// use stringkin_seqio::rows::{Layout, Sink, Takes, Tsv};
///
/// struct Hit<'a> { name: &'a [u8], is_reverse: bool, score: Option<u64>, rank: usize }
/// fn sign(is_reverse: bool) -> char { if is_reverse { '-' } else { '+' } }
/// stringkin_seqio::columns!(Hit { name, is_reverse as sign; score, rank });
///
/// let mut out = Vec::new();
/// let mut tsv = Tsv::new(&mut out).header(true);
/// let mut part = tsv.begin(Layout::of::<Hit>(|optional| optional == "score"))?;
/// part.push(&Hit { name: b"a", is_reverse: true, score: None, rank: 1 });
/// tsv.take(&mut part)?;
/// drop(tsv);
/// assert_eq!(out, b"name\tis_reverse\tscore\na\t-\t*\n");
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
#[macro_export]
macro_rules! columns {
    ($row:ident {
        $($field:ident $(as $cell:path)?),+ $(; $($optional:ident $(as $optional_cell:path)?),+)?
    }) => {
        #[allow(unused_parens)]
        impl $crate::rows::TypedRow for $row<'_> {
            const COLUMNS: &'static [$crate::rows::Column] = &[
                $($crate::rows::Column::of(stringify!($field), |row: Self| $($cell)?(row.$field)),)+
                $($($crate::rows::Column::of(stringify!($optional), |row: Self| {
                    $($optional_cell)?(row.$optional)
                })
                .optional(),)+)?
            ];

            #[inline]
            fn put(&self, _layout: $crate::rows::Layout, cells: &mut impl $crate::rows::Cells) {
                $($crate::rows::Cell::put($($cell)?(self.$field), cells);)+
                let mut _column = [$(stringify!($field)),+].len();
                $($(
                    if _layout.shows(_column) {
                        $crate::rows::Cell::put($($optional_cell)?(self.$optional), cells);
                    }
                    _column += 1;
                )+)?
            }
        }
    };
}

/// What the values of a column are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Whole numbers.
    Number,
    /// Texts.
    Text,
    /// Numbers with a fraction, such as shares.
    Decimal,
}

/// The name and the kind of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column {
    name: &'static str,
    kind: Kind,
    is_optional: bool,
}

impl Column {
    /// The column whose values `cell` would give.
    pub const fn of<R, C: Cell>(name: &'static str, _cell: fn(R) -> C) -> Self {
        Self { name, kind: C::KIND, is_optional: false }
    }

    /// The same, but only there if it is asked for.
    #[must_use]
    pub const fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    /// Its name in a header.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// What it holds.
    pub fn kind(self) -> Kind {
        self.kind
    }
}

/// The columns of one search: those of its kind of row that are shown, and perhaps the query's file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Layout {
    all: &'static [Column],
    /// A bit for each of `all`.
    shown: u64,
    has_file: bool,
}

impl Layout {
    /// The columns of `R`, with those optional ones for whose names `is_asked` holds.
    pub fn of<R: TypedRow>(is_asked: impl Fn(&str) -> bool) -> Self {
        const { assert!(R::COLUMNS.len() <= u64::BITS as usize) };
        let bits = R::COLUMNS.iter().map(|column| !column.is_optional || is_asked(column.name));
        let shown = bits.rfold(0, |shown, bit| shown << 1 | u64::from(bit));
        Self { all: R::COLUMNS, shown, has_file: false }
    }

    /// Whether a last column `file` has the [file](crate::rows::Query::file) of each row's query.
    pub fn with_file(self, has_file: bool) -> Self {
        Self { has_file, ..self }
    }

    /// The value of [`Layout::with_file`].
    #[inline]
    pub fn has_file(self) -> bool {
        self.has_file
    }

    /// Whether the column at this place in [`TypedRow::COLUMNS`] is shown.
    #[inline]
    pub fn shows(self, column: usize) -> bool {
        column < self.all.len() && self.shown >> column & 1 == 1
    }

    /// The columns that are shown, in order.
    pub fn columns(self) -> impl Iterator<Item = Column> {
        let shown = self.all.iter().enumerate().filter(move |&(at, _)| self.shows(at));
        let file = Column { name: "file", kind: Kind::Text, is_optional: true };
        shown.map(|(_, &column)| column).chain(self.has_file.then_some(file))
    }
}

/// Takes the values of a row, one column after another.
pub trait Cells {
    /// A text.
    fn text(&mut self, text: &[u8]);

    /// A whole number.
    fn number(&mut self, number: u64);

    /// A number with a fraction, which TSV spells with four decimals.
    fn decimal(&mut self, number: f64);

    /// No value, which TSV spells `*`.
    fn none(&mut self);
}

/// A type of field that can be a column.
pub trait Cell {
    /// What its values are.
    const KIND: Kind;

    /// Makes one call to `cells`.
    fn put(self, cells: &mut impl Cells);
}

macro_rules! cells {
    ($($type:ty, $kind:ident, |$value:ident, $cells:ident| $put:expr;)*) => {$(
        impl Cell for $type {
            const KIND: Kind = Kind::$kind;

            #[inline]
            fn put(self, $cells: &mut impl Cells) {
                let $value = self;
                $put
            }
        }
    )*};
}
cells! {
    &[u8], Text, |text, cells| cells.text(text);
    &str, Text, |text, cells| cells.text(text.as_bytes());
    char, Text, |letter, cells| match u8::try_from(letter) {
        Ok(byte) if byte.is_ascii() => cells.text(&[byte]),
        _ => cells.text(letter.encode_utf8(&mut [0; 4]).as_bytes()),
    };
    u64, Number, |number, cells| cells.number(number);
    usize, Number, |number, cells| cells.number(number as u64);
    f64, Decimal, |number, cells| cells.decimal(number);
    Unescaped<'_>, Text, |text, cells| match memchr::memchr3(b'\t', b'\n', b'\r', text.0) {
        None => cells.text(text.0),
        Some(_) => cells.text(&escape(text.0)),
    };
}

impl<C: Cell> Cell for Option<C> {
    const KIND: Kind = C::KIND;

    #[inline]
    fn put(self, cells: &mut impl Cells) {
        match self {
            Some(cell) => cell.put(cells),
            None => cells.none(),
        }
    }
}

/// A text that may hold tabs and line ends, which are [spelled out](escape) in its column.
#[derive(Clone, Copy, Debug)]
pub struct Unescaped<'a>(pub &'a [u8]);
