"""Friction, the audit, the sensitivity and the pumping main, as a reader in the United States meets them."""

import html
import re

import pytest
from running import Log, memory_layer, opened, run
from samples import TOWN, write_model

US = {"UNITS": 1, "CURRENCY": "$"}
METRIC = re.compile(r"[\d(] ?(mm|m|km|L/s|m/s|m/km|m³)(?!\w)|/m³|per (m³|km)|\bmoney a year")


def read(algorithm, folder, **parameters):
    log = Log()
    result = run(algorithm, log, **US, REPORT=folder / "report.html", **parameters)
    page = re.sub(r"(?s)<(script|style).*?</\1>|<[^>]*>", " ", (folder / "report.html").read_text(encoding="utf-8"))
    return result, log.text + html.unescape(page)


@pytest.mark.parametrize("algorithm", ["economicfriction", "energyaudit", "sensitivity"])
def test_no_metric_unit_is_left(tmp_path, algorithm):
    _, text = read(algorithm, tmp_path, NETWORK=TOWN)
    assert [text[max(0, found.start() - 30) : found.end()] for found in METRIC.finditer(text)] == []
    assert re.search(r"\$\d", text)


def test_warnings_and_verdicts_are_converted_and_fields_are_not(tmp_path):
    """8.581 m are lost from a head of 5 m, which leaves −3.581 m: −5.1 psi. The pipe is 0.6 miles long."""
    path = write_model(tmp_path, junctions="A 0 5", reservoirs="R 5", pipes="P1 R A 1000 100 100")
    result, text = read("economicfriction", tmp_path, NETWORK=path)
    assert all(words in text for words in ("8.58 ft of head per 1,000 ft", "-5.1 psi", "0.6 miles"))
    assert next(opened(result["OUTPUT"]).getFeatures())["length_m"] == pytest.approx(1000)


def test_a_pumping_main(tmp_path):
    """Martin-Candilejo et al. (2019), Table 3, case (d): 400 mm, and 7,055 for a metre of head, so 2,150 for a foot."""
    navas = {"FLOW": 164, "VOLUME": 1.5e6, "STATIC_HEAD": 39.7, "ENERGY_PRICE": 0.072, "LIFE_YEARS": 31}
    route = memory_layer("LineString", "id:string", [("LineString(0 0, 1700 0)", "main")])
    more = {"DISCOUNT_RATE": 0.03, "BUILD_YEARS": 2.5, "LENGTH": 1700, "ROUTE": route, "ROUTE_OUTPUT": "memory:"}
    result, text = read("pumpingmain", tmp_path, **navas, **more)
    assert all(words in text for words in ("Lay 15.75 in", "$385,900", "5,577 ft", "$2,150"))
    assert METRIC.findall(text) == []
    assert "' in'" in opened(result["ROUTE_OUTPUT"]).labeling().settings().fieldName
