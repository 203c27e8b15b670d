//! Columns for pandas, polars and any other reader of Arrow's C stream interface.

use std::io::Write;
use std::sync::Arc;

use arrow_array::builder::LargeStringBuilder;
use arrow_array::ffi_stream::FFI_ArrowArrayStream;
use arrow_array::{ArrayRef, Float64Array, Int64Array, RecordBatch, RecordBatchIterator};
use arrow_buffer::NullBuffer;
use stringkin::seqio::rows::Kind;

use crate::column::Column;
use crate::failure::{Outcome, refusal};
use crate::memory::expect_room;

/// Arrow's texts are UTF-8, so any other byte is written as in `\xff`.
fn texts(values: &[u8], nulls: Option<&NullBuffer>) -> ArrayRef {
    let mut valid = Vec::new();
    let lines = str::from_utf8(values).unwrap_or_else(|_| {
        for chunk in values.utf8_chunks() {
            let _ = write!(valid, "{}{}", chunk.valid(), chunk.invalid().escape_ascii());
        }
        str::from_utf8(&valid).unwrap_or_default()
    });
    let rows = memchr::memchr_iter(b'\n', lines.as_bytes()).count();
    let mut array = LargeStringBuilder::with_capacity(rows, lines.len() - rows);
    for (row, line) in lines.split_terminator('\n').enumerate() {
        array.append_option(nulls.is_none_or(|nulls| nulls.is_valid(row)).then_some(line));
    }
    Arc::new(array.finish())
}

pub(crate) fn stream(columns: &[Column], rows: usize) -> Outcome<FFI_ArrowArrayStream> {
    // Arrow's builders have no error for a refusal. A text needs an offset of 8 bytes.
    let bytes = |column: &Column| column.values.len() + usize::from(column.is_text()) * 8 * rows;
    expect_room(columns.iter().map(bytes).sum(), 1)?;
    let arrays = columns.iter().map(|column| {
        let nulls = column
            .nulls(columns)
            .map(|own| NullBuffer::from_iter(own.numbers().map(|number| number >= 0)));
        let nulls = nulls.as_ref();
        let array = match column.kind {
            Kind::Text => texts(&column.values, nulls),
            Kind::Decimal => Arc::new(Float64Array::from_iter_values(column.decimals())),
            _ => Arc::new(Int64Array::new(column.numbers().collect(), nulls.cloned())),
        };
        (&column.name, array, true)
    });
    let batch = RecordBatch::try_from_iter_with_nullable(arrays).map_err(refusal)?;
    let schema = batch.schema();
    Ok(FFI_ArrowArrayStream::new(Box::new(RecordBatchIterator::new([Ok(batch)], schema))))
}
