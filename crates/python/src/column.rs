//! One column of a table, in one buffer.

use stringkin::seqio::rows::Kind;

/// The kinds, by their numbers in a pickle.
pub(crate) const KINDS: [Kind; 3] = [Kind::Number, Kind::Text, Kind::Decimal];

/// The columns that have no value in a row without an occurrence.
const PLACE: [&str; 4] = ["target", "target_start", "strand", "genome"];

#[derive(Clone)]
pub(crate) struct Column {
    pub(crate) name: String,
    pub(crate) kind: Kind,
    /// Texts that each end a line, 64-bit numbers with -1 for `*`, or the bits of doubles.
    pub(crate) values: Vec<u8>,
}

impl Column {
    pub(crate) fn numbers(&self) -> impl Iterator<Item = i64> {
        self.values.as_chunks().0.iter().map(|&bytes| i64::from_le_bytes(bytes))
    }

    pub(crate) fn decimals(&self) -> impl Iterator<Item = f64> {
        self.numbers().map(|bits| f64::from_bits(bits.cast_unsigned()))
    }

    pub(crate) fn is_text(&self) -> bool {
        self.kind == Kind::Text
    }

    pub(crate) fn is_place(&self) -> bool {
        PLACE.contains(&&*self.name)
    }
}

/// The column `target_start` among `all`, if some row has no occurrence.
pub(crate) fn places(all: &[Column]) -> Option<&Column> {
    let starts = all.iter().find(|column| column.name == "target_start")?;
    starts.numbers().any(|start| start < 0).then_some(starts)
}
