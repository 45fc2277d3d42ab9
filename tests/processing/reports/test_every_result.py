"""All that people read of every analysis, as a reader in the United States meets it."""

import re
from dataclasses import asdict

import harness
import pytest
from every_result import ANALYSES, PIPES, Results
from looking import pdf_pages
from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QColor
from running import opened, run
from workbooks import workbook

from gradeline.processing.reports.metadata import read_summary

METRIC = re.compile(
    r"(?<![\w'’])(mm|m|km|L/s|m/s|m/km|m³|[Mm]etres?|[Ll]itres?|[Kk]ilometres?)(?!\w)|\(money\b|\bmoney (a|an|per) "
)
ABOUT_MONEY = re.compile(r"(?i)\b(cost|investment|saving|budget|price|net present value)\b")
AMOUNT = re.compile(r"-?[\d,.]+")
# These say what the user's own data is in.
OF_THE_INPUT = re.compile(r"(Unit of \w+\W+|one value in )(L/s|mm|m)\b")


@pytest.fixture(scope="module")
def results(qgis, tmp_path_factory):
    return Results(tmp_path_factory.mktemp("results"), UNITS=1, CURRENCY="$")


def texts_in(data):
    if isinstance(data, dict):
        data = [*data.values()]
    if isinstance(data, (list, tuple)):
        return [text for one in data for text in texts_in(one)]
    return [data] if isinstance(data, str) else []


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()] if layer.isSpatial() else []


def metric_in(texts):
    text = OF_THE_INPUT.sub("", re.sub(r"iVBORw0KGgo[\w+/]+", "a PNG", " | ".join(texts)))
    return sorted({text[max(0, found.start() - 40) : found.end() + 10] for found in METRIC.finditer(text)})


def test_no_analysis_is_left_out():
    provider = QgsApplication.processingRegistry().providerById("gradeline")
    ours = [one for one in provider.algorithms() if one.parameterDefinition("WORKBOOK") and hasattr(one, "analyse")]
    assert {one.name() for one in ours} == set(ANALYSES)


@pytest.mark.parametrize("name", ANALYSES)
def test_no_metric_unit_is_left(results, name):
    made, files, log = results.of(name)
    layers = [opened(file) for file in files]
    texts = [*log.lines, *texts_in({**asdict(read_summary(layers[0])), "record": None})]
    for layer in layers:
        texts += [*legend(layer), layer.mapTipTemplate()]
        if layer.labelsEnabled():
            texts += [layer.labeling().settings(one).fieldName for one in layer.labeling().subProviders()]
    for sheet in workbook(made["WORKBOOK"]).values():
        texts += [*{heading for row in sheet for heading in row}, *texts_in(sheet)]
    assert metric_in(texts) == []


@pytest.mark.parametrize("name", ANALYSES)
def test_no_sum_lacks_its_currency(results, name):
    summary = read_summary(opened(results.of(name)[1][0]))
    pairs = [*summary.figures, *summary.assumptions]
    pairs += [pair for one in summary.listings for row in one.rows[:1] for pair in zip(one.header, row)]
    sums = [label for label, value in pairs if ABOUT_MONEY.search(label) and AMOUNT.fullmatch(value)]
    assert [
        label for label in sums if "$" not in label and not re.search(r"\(|count|exponent|rank|^Bursts", label)
    ] == []


@pytest.mark.parametrize("name", ANALYSES)
def test_each_layer_is_drawn_from_its_file_under_a_legend_in_words(results, name):
    for layer in filter(lambda layer: layer.isSpatial() and layer.featureCount(), map(opened, results.of(name)[1])):
        stored = [field for field in layer.fields().names() if "_" in field]
        assert [label for label in legend(layer) if any(field in label for field in stored)] == []
        layer.setLabelsEnabled(False)
        picture = harness.render([layer], size=(200, 150))[0]
        blank = picture.copy()
        blank.fill(QColor("white"))
        assert picture != blank, layer.source()


@pytest.mark.parametrize("name", ANALYSES)
def test_it_prints_in_a_few_pages_and_the_first_has_the_verdict(results, name):
    files = results.of(name)[1]
    pages = pdf_pages(run("mapreport", LAYERS=[*files, str(PIPES)], MAX_PAGES=0, PAGE_SIZE=2)["OUTPUT"])
    summary = read_summary(opened(files[0]))
    assert "".join("".join(summary.verdict).split()) in "".join(pages[0].split())
    assert len(pages) <= (1 if name == "buildnetwork" else 6)  # it has no map or chart
    assert "Assumptions" in "".join(pages[:2])
    assert metric_in(pages) == []
