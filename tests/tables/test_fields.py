import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from stagesim_gui.tables import fields
from stagesim_gui.tables.ages import AgeBand
from stagesim_gui.tables.fields import CellError, Field, as_text

CHANCE = fields.probability("p", "P")
COUNT = Field("n", "N", "people")
AMOUNT = Field("a", "A")
AGES = fields.age_band()


@pytest.mark.parametrize(
    ("field", "raw", "value"),
    [
        (CHANCE, 1, 1.0),
        (CHANCE, " 0.25\u00a0", 0.25),
        (CHANCE, "0,125", 0.125),
        (CHANCE, "85%", 0.85),
        (CHANCE, "1e-3", 0.001),
        (CHANCE, 0.1 + 0.2, 0.3),
        (COUNT, "1,234,567", 1234567),
        (COUNT, "50 000", 50000),
        (COUNT, "50,000", 50000),
        (AMOUNT, "1.234", 1.234),
        (AGES, "10-14", AgeBand(10, 14)),
        (AGES, "85+", AgeBand(85, 120)),
        (AGES, "85 and over", AgeBand(85, 120)),
        (fields.choice("c", "C", ("16", "high_risk")), 16, "16"),
        (fields.choice("c", "C", ("16", "high_risk")), "High Risk", "high_risk"),
        (fields.share("s", "S", optional=True), " ", None),
    ],
)
def test_reads(field, raw, value):
    assert field.parse(raw) == value


@pytest.mark.parametrize(
    ("field", "raw", "message"),
    [
        (CHANCE, 1.3, "expected a probability from 0 to 1, but found 1.3"),
        (fields.rate("r", "R"), -0.1, r"a number from 0 to 50 \(per year\), but found -0.1"),
        (CHANCE, "high", "found 'high'"),
        (CHANCE, None, "found an empty cell"),
        (CHANCE, True, "found True"),
        (COUNT, "nan", "found 'nan'"),
        (COUNT, float("inf"), "found inf"),
        (COUNT, "1e999", "found '1e999'"),
        (COUNT, "1_0", "found '1_0'"),
        (COUNT, "5%", "found '5%'"),
        (COUNT, "1.234", "could be 1234 or 1.234"),
        (AMOUNT, "1,234", "could be 1234 or 1.234"),
        (fields.whole("w", "W", "", (1, 9)), 2.5, "a whole number from 1 to 9"),
        (AGES, datetime.datetime(2014, 10, 1), "age band .* found a date"),
        (AGES, "24-20", "age band"),
    ],
)
def test_refuses(field, raw, message):
    with pytest.raises(CellError, match=message):
        field.parse(raw)


@given(st.floats(0, 1e300))
def test_a_number_survives_text_and_a_spreadsheets_rounding(number):
    value = AMOUNT.parse(number)
    assert value == pytest.approx(number, rel=1e-11)
    assert AMOUNT.parse(as_text(value)) == AMOUNT.parse(float(f"{value:.15g}")) == value


@given(st.text())
def test_text_is_settled_by_one_reading(raw):
    note = fields.text("t", "T", optional=True)
    assert note.parse(note.parse(raw)) == note.parse(raw)
