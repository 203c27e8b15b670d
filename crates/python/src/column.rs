//! One column of a table, in one buffer.

use stringkin::seqio::rows::Kind;

/// The kinds, by their numbers in a pickle.
pub(crate) const KINDS: [Kind; 3] = [Kind::Number, Kind::Text, Kind::Decimal];

/// The columns of texts that have no value in a row without an occurrence.
const PLACE: [&str; 3] = ["target", "strand", "genome"];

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

    /// The column among `all` that has -1 in each row where this one has no value, if it lacks any.
    pub(crate) fn nulls<'c>(&'c self, all: &'c [Self]) -> Option<&'c Self> {
        let own = match self.kind {
            Kind::Number => self,
            _ if PLACE.contains(&&*self.name) => {
                all.iter().find(|column| column.name == "target_start")?
            }
            _ => return None,
        };
        (own.kind == Kind::Number && own.numbers().any(|number| number < 0)).then_some(own)
    }
}
