"""The flow diagram and the tornado, at the sizes of the report and of the printed map."""

from itertools import combinations

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from pytest import approx

from gradeline.processing.reports.charts import KINDS, draw
from gradeline.processing.reports.summary import Chart, Series

SIZES = [(8.6, 3.9), (4.5, 2.6)]


def drawn(chart, size):
    figure = Figure(figsize=size, constrained_layout=True)
    canvas, axes = FigureCanvasAgg(figure), figure.subplots()
    KINDS[chart.kind](axes, chart)
    canvas.draw()
    return axes, canvas.get_renderer()


def flow(label):
    streams = [Series("Natural (gravedad)", ["11,000,000 (100.0 %)"], [11e6], "in")]
    streams += [Series(label, ["10,000,000 (90.9 %)"], [kwh], "out") for kwh in (1e7, 9e5, 1e5, 10, 10, 10, 10, 1)]
    return Chart("flow", "", "", "kWh", streams)


def tornado(names):
    sides = [Series("Low", names, [1.5, 1.0, 2.2]), Series("High", names, [2.5, 4.0, None])]
    return Chart("tornado", "", "J0", "", [*sides, Series("Today", [""], [2.0])])


@pytest.mark.parametrize("size", SIZES)
def test_a_full_flow_diagrams_labels_are_inside_and_apart(size):
    axes, renderer = drawn(flow("Válvulas y pérdidas menores"), size)
    boxes = [text.get_window_extent(renderer) for text in axes.texts]
    assert all(axes.figure.bbox.contains(*corner) for box in boxes for corner in box.corners())
    assert not any(a.padded(-1).overlaps(b.padded(-1)) for a, b in combinations(boxes, 2))


@pytest.mark.parametrize("size", SIZES)
def test_a_tornado_has_its_widest_swing_on_top(size):
    axes, _ = drawn(tornado(["middling", "wide", "narrow"]), size)
    assert [label.get_text() for label in axes.get_yticklabels()] == ["narrow", "middling", "wide"]
    assert [bar.get_x() + bar.get_width() for bar in axes.patches] == approx([2.2, 1.5, 1.0, 2.0, 2.5, 4.0])


def test_dollars_are_not_formulas():
    for chart in (flow(r"$\oops{$"), tornado([r"$\oops{$", "<b>", "_x"])):
        assert draw(chart, "png", SIZES[1]).startswith(b"\x89PNG")
