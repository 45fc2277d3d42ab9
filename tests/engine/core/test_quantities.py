import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gradeline.engine._core import quantities as q
from gradeline.engine._core.fields import CAPEX, Field
from gradeline.engine._core.reader import Reader, reader, writing_for

US = Reader("$", us_customary=True)


@pytest.mark.parametrize(
    ("quantity", "value", "decimals", "metric", "us"),
    [
        (q.LENGTH, 304.8, 0, "305 m", "1,000 ft"),
        (q.DISTANCE, 16.09344, 1, "16.1 km", "10.0 miles"),
        (q.DIAMETER, 152.4, 0, "152 mm", "6 in"),
        (q.DIAMETER, 150, None, "150 mm", "5.906 in"),
        (q.FLOW, 63.0902, 1, "63.1 L/s", "1,000 gpm"),
        (q.PRESSURE, 14.07, 1, "14.1 m", "20.0 psi"),  # 2.31 ft of water to the psi
        (q.GRADIENT, 2.5, 2, "2.50 m/km", "2.50 ft/kft"),
        (q.VELOCITY, 1.524, 2, "1.52 m/s", "5.00 ft/s"),
        (q.VOLUME, 3785.41, 0, "3,785 m³", "1,000 kgal"),
        (q.PER_100_KM_YEAR, 10, 1, "10.0 per 100 km a year", "16.1 per 100 miles a year"),
        (q.LENGTH, None, 0, "–", "–"),
        (q.DIAMETER, float("nan"), None, "–", "–"),
    ],
)
def test_quantities_by_hand(quantity, value, decimals, metric, us):
    assert quantity.text(value, decimals) == metric
    with writing_for(US):
        assert quantity.text(value, decimals) == us


@pytest.mark.parametrize(
    ("currency", "text"), [("", "-1,200"), ("$", "-$1,200"), ("EUR", "-1,200 EUR"), ("{0}%s", "-1,200 {0}%s")]
)
def test_money(currency, text):
    with writing_for(Reader(currency)):
        assert q.money(-1200) == text
        assert CAPEX.heading == f"Investment ({currency or 'money'})"


def test_a_label_tells_its_quantity_and_the_alias_stays_metric():
    pressure, head = Field("", "Lowest pressure (m)"), Field("", "Head (m)")
    with writing_for(US):
        assert (pressure.heading, pressure.text(10), pressure.alias) == (
            "Lowest pressure (psi)",
            "14.22",
            pressure.label,
        )
        assert (head.heading, head.text(10)) == ("Head (ft)", "32.81")
        assert q.heading("b in H = a + b·Q² (m per (L/s)²)") == "b in H = a + b·Q² (ft per gpm²)"
        assert q.stated("Price (money per metre)", 100) == ("Price ($ per foot)", "30.5")
        assert q.stated("Stock (furlongs)", 7) == ("Stock (furlongs)", "7")
        assert Field("due_year", "Due", int, 0).text(2031.0) == "2031"


@given(st.floats(0.01, 1e4), st.floats(0.01, 1e4))
def test_a_rate_times_a_length_is_the_same_in_any_units(rate, length):
    with writing_for(US):
        for per, along in ((q.PER_KM, q.DISTANCE), (q.PER_METRE, q.LENGTH), (q.PER_VOLUME, q.VOLUME)):
            assert per.value(rate) * along.value(length) == pytest.approx(rate * length)


def test_two_runs_at_once_keep_their_own_units():
    both, written = threading.Barrier(2), {}

    def run(someone):
        with writing_for(someone):
            both.wait(30)
            written[someone] = q.money(100, per=q.PER_METRE)
            both.wait(30)

    threads = [threading.Thread(target=run, args=(someone,)) for someone in (US, Reader("EUR"))]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert written == {US: "$30.5 per foot", Reader("EUR"): "100 EUR per metre"}
    assert reader() == Reader()
