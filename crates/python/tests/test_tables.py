"""Tables, as pandas, polars and NumPy take them."""

import tracemalloc

import numpy
import pandas
import polars
import pyarrow
import pytest
import stringkin
from stringkin import _table


def pandas_rows(frame):
    return frame.astype(object).where(frame.notna(), None).to_dict("records")


@pytest.mark.parametrize("method", ["mems", "matching_statistics"])
def test_data_frames_have_the_rows_of_the_table(world, method, monkeypatch):
    table = getattr(world.index.batch(world.reads), method)(with_genome=True)
    rows = list(table)
    assert any(row["target"] is None for row in rows) == (method == "matching_statistics")
    assert table.to_polars().to_dicts() == polars.DataFrame(table).to_dicts() == rows
    assert pyarrow.table(table).to_pylist() == rows
    with_arrow = table.to_pandas()
    monkeypatch.setattr(_table, "find_spec", lambda name: None)
    for frame in [with_arrow, table.to_pandas()]:
        assert pandas_rows(frame) == rows
        assert pandas.api.types.is_integer_dtype(frame["target_start"])


def test_an_empty_table_keeps_its_columns(world):
    table = world.index.batch([world.reads["foreign"]]).mems()
    assert (len(table), list(table["target"])) == (0, [])
    assert "start" in table and "count" not in table
    assert tuple(table.to_pandas().columns) == tuple(table.to_polars().columns) == table.columns
    assert repr(table) == "query  start  end  target  target_start  strand\n(0 rows)"


def test_numpy_takes_a_column_of_numbers(world):
    table = world.index.batch(world.reads).mems()
    starts = numpy.asarray(table["start"])
    assert starts.dtype == numpy.int64 and starts.tolist() == [row["start"] for row in table]


def test_arrow_gets_a_name_that_is_not_utf_8_as_text():
    index = stringkin.Index.from_records([(b"a\xffb", "ACGTTTGA")])
    table = index.batch(["GTTTG"]).mems(min_len=5)
    assert (table["target"], table.to_polars()["target"][0]) == (["a\udcffb"], "a\\xffb")


@pytest.mark.parametrize("convert", ["to_pandas", "to_polars"])
def test_a_data_frame_takes_no_python_object_for_a_row(world, convert):
    reads = {f"read{number}": world.reads["repeat"] for number in range(20_000)}
    table = world.index.batch(reads).mems()
    getattr(world.index.batch(world.reads).mems(), convert)()
    tracemalloc.start()
    try:
        frame = getattr(table, convert)()
        blocks = sum(stat.count for stat in tracemalloc.take_snapshot().statistics("filename"))
    finally:
        tracemalloc.stop()
    assert len(frame) >= len(reads) > 20 * blocks
