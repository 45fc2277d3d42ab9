import gzip
from pathlib import Path

import pytest
from browser import Browser
from looking import pdf_pages
from running import memory_layer, opened, rows, run
from samples import TOWN
from two_pipes import NARROW, WIDE, assessed

from gradeline.processing.reports.html.page import stored_page

HIGHLIGHT, INK, CTRL = "#ffe066", "#1c2733", 2
SCRIPT = "</script><script>document.title='run'</script><img src=x onerror=\"document.title='run'\"><!--"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    made = Browser(tmp_path_factory.mktemp("chromium"))
    yield made
    made.close()


@pytest.fixture
def show(browser, tmp_path):
    def open_report(**more):
        browser.open(assessed(tmp_path, REPORT=tmp_path / "report.html", **more)["REPORT"])

    yield open_report
    assert browser.errors == []


def middle(box):
    return (box[0] + box[2]) / 2, (box[1] + box[3]) / 2


def test_a_click_gives_the_figures_and_a_street_stays_text(browser, show, tmp_path):
    show(street=SCRIPT, UNITS=1, CURRENCY="<b>$")
    assert browser.text("#legend") == "Ample: J under half of J0 Candidate: J over 5 × J0"
    browser.click("#map", middle(browser.drawn(NARROW)))
    details = browser.text("#details")
    assert details.startswith(f"Pipe Narrow Street {SCRIPT} Diameter (in) 9.8 Mean flow (gpm) 1,585.0 ")
    assert "Friction cost (<b>$ a year)" in details
    assert browser.ask("document.title") != "run"
    assert browser.requests == [(tmp_path / "report.html").as_uri()]


def test_it_pans_zooms_and_keeps_its_scale(browser, show):
    show()
    start = browser.drawn(WIDE)
    assert browser.text("#scale") == "100 m"
    assert 10 * browser.box("#scale")[2] == pytest.approx(start[2] - start[0], rel=0.02)
    left, top, width, height = browser.box("#map")
    x, y = left + width / 2, top + height / 2
    browser.drag((x, y), (x + 20, y - 50))
    assert middle(browser.drawn(WIDE)) == pytest.approx((middle(start)[0] + 20, middle(start)[1] - 50), abs=1)
    browser.mouse("mouseWheel", x, y, deltaX=0, deltaY=250, modifiers=CTRL)
    far = browser.drawn(WIDE)
    assert far[2] - far[0] == pytest.approx((start[2] - start[0]) / 2, rel=0.03)
    browser.click("#zoom-all")
    assert browser.drawn(WIDE) == start


def test_the_wheel_alone_scrolls_the_page(browser, show):
    show()
    start, (left, top, *_), scrolled = browser.drawn(WIDE), browser.box("#map"), browser.ask("scrollY")
    browser.mouse("mouseWheel", left + 200, top + 200, deltaX=0, deltaY=120)
    assert browser.drawn(WIDE) == start and browser.ask("scrollY") > scrolled


def test_no_key_is_swallowed_and_the_map_works_by_keyboard(browser, show):
    show()
    browser.ask("window.swallowed = []; addEventListener('keydown', e => e.defaultPrevented && swallowed.push(e.key))")
    browser.click("tr[data-key=Narrow]")
    browser.key("f", 70, CTRL)
    browser.key("Tab", 9)
    assert browser.ask("swallowed") == [] and browser.ask("document.activeElement.dataset?.key") != "Narrow"
    browser.key("Escape", 27)
    assert browser.ask("document.getElementById('details').hidden")
    browser.ask("document.getElementById('map').focus()")
    near = browser.drawn(NARROW)
    browser.key("-", 189)
    far = browser.drawn(NARROW)
    assert far[2] - far[0] == pytest.approx((near[2] - near[0]) / 2, rel=0.05)
    browser.key("Enter", 13)
    assert browser.text("#details").startswith("Pipe Narrow")


def test_a_double_click_on_a_row_keeps_its_pipe(browser, show):
    show()
    browser.click("tr[data-key=Narrow]")
    left, top, *_ = browser.box("#map")
    for kind in ("mousePressed", "mouseReleased"):
        browser.mouse(kind, left + 200, top + 60, button="left", clickCount=2)
    assert browser.text("#details").startswith("Pipe Narrow") and browser.drawn(HIGHLIGHT)


def test_a_street_is_named_on_the_map_and_can_be_searched_for(browser, show):
    show(street="Calle Órbita")
    assert browser.drawn(INK)
    for typed, answer in (("orbita", "Calle Órbita"), ("nowhere", "Nothing on the map")):
        browser.ask("(box => (box.value = '', box.focus()))(document.getElementById('search'))")
        browser.send("Input.insertText", text=typed)
        browser.key("Enter", 13)
        assert answer in browser.text("#details")


def test_on_a_phone_nothing_is_covered_or_cut_off(browser, show):
    browser.send("Emulation.setDeviceMetricsOverride", width=390, height=844, deviceScaleFactor=1, mobile=True)
    try:
        show()
        browser.click("tr[data-key=Narrow]")
        assert browser.ask("details.getBoundingClientRect().top >= map.getBoundingClientRect().bottom")
        assert (
            browser.ask("Math.max(...[...document.querySelectorAll('td')].map(td => td.getBoundingClientRect().right))")
            <= 390
        )
        assert browser.ask("document.querySelector('picture img').naturalWidth") < 450
        browser.click("#close-details")
        assert browser.ask("details.hidden")
    finally:
        browser.send("Emulation.clearDeviceMetricsOverride")


def test_in_print_the_scale_stays_true_and_the_figures_leave_the_map(browser, show):
    show()
    browser.click("tr[data-key=Narrow]")
    share = browser.box("#scale")[2] / browser.box("#map")[2]
    browser.send("Emulation.setEmulatedMedia", media="print")
    try:
        browser.ask("document.body.style.width = '680px'")  # as on A4, of which the script hears nothing
        assert browser.box("#scale")[2] / browser.box("#map")[2] == pytest.approx(share, rel=0.02)
        assert browser.ask("details.getBoundingClientRect().top >= map.getBoundingClientRect().bottom")
        assert browser.ask("[...document.querySelectorAll('table')].every(table => table.offsetWidth <= 680)")
    finally:
        browser.send("Emulation.setEmulatedMedia", media="")


def test_a_row_finds_its_pipe(browser, show):
    show()
    browser.click("tr[data-key=Narrow]")
    centre = tuple(side / 2 for side in browser.box("#map")[2:])
    assert middle(browser.drawn(HIGHLIGHT)) == pytest.approx(centre, abs=2)
    assert middle(browser.drawn(NARROW)) == pytest.approx(centre, abs=2)
    assert browser.text("#details").startswith("Pipe Narrow Street High Street")


@pytest.mark.parametrize(
    ("kind", "crs", "shape", "output"),
    [
        ("MultiLineStringZ", "EPSG:25830", "MULTILINESTRING Z((0 {y} 5, 400 {y} 5),(400 {y} 5, 1000 {y} 6))", "a.shp"),
        ("CompoundCurve", "EPSG:25830", "COMPOUNDCURVE(CIRCULARSTRING(0 {y}, 500 {y}.5, 1000 {y}))", "a.gpkg"),
        ("LineString", "EPSG:4326", "LINESTRING(0 {latitude}, 0.01792 {latitude})", "a.csv"),
    ],
)
def test_any_geometry_and_format_keeps_its_shape(browser, show, tmp_path, kind, crs, shape, output):
    shapes = [shape.format(y=4_000_000 + north, latitude=60 + north / 111_412) for north in (0, 400)]
    show(kind=kind, crs=crs, shapes=shapes, OUTPUT=tmp_path / output)
    wide, narrow = browser.drawn(WIDE), browser.drawn(NARROW)
    assert (middle(wide)[1] - middle(narrow)[1]) / (wide[2] - wide[0]) == pytest.approx(0.4, abs=0.01)


def test_a_pipe_with_no_geometry_is_said_to_be_missing(browser, show):
    show(shapes=["LINESTRING(500000 4000000, 501000 4000000)", None])
    browser.click("tr[data-key=Narrow]")
    assert browser.text("#details") == "This row is not on the map."


def test_a_programmes_jobs_lie_on_the_network(browser, tmp_path):
    shapes = (f"LINESTRING(500000 {y}, 500200 {y})" for y in (4_000_000, 4_000_400))
    pipes = memory_layer("LineString", "capex:double,saving:double", [(shape, 1000.0, 500.0) for shape in shapes])
    made = run("programme", PIPES=pipes, BUDGET=1000, YEARS=1, JOBS="memory:", REPORT=tmp_path / "a.html")
    browser.open(made["REPORT"])
    assert browser.ask("[...document.querySelectorAll('#legend input')].map(box => box.checked)") == [True, True]
    assert "Not in the programme" in browser.text("#legend")


def test_the_classes_are_those_that_qgis_draws(tmp_path):
    from qgis.core import QgsRenderContext

    from gradeline.processing.reports.html.looks import looks

    layers = [run(algorithm, NETWORK=TOWN)["OUTPUT"] for algorithm in ("economicfriction", "energyaudit")]
    layers.append(run("sizepipes", NETWORK=TOWN, SIZE_IDS="P1,P2,P168")["OUTPUT"])
    nested = layers[1].clone()  # as a user might restyle it
    root = nested.renderer().rootRule()
    root.children()[0].appendChild(type(root)(None, filterExp="FALSE"))
    for layer in (*layers, nested):
        table = rows(layer)
        found = looks(layer, lambda name, table=table: [row[name] for row in table], len(table))
        renderer, context, expected = layer.renderer().clone(), QgsRenderContext(), []
        renderer.startRender(context, layer.fields())
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            expected.append(renderer.symbolsForFeature(feature, context)[0].color().name())
        renderer.stopRender(context)
        assert [found.legend[place]["colour"] for place in found.classes] == expected
        assert len(set(expected)) > 1


def test_a_file_that_release_1_0_wrote_still_opens(browser, tmp_path):
    """The same two pipes, assessed by commit 387e137."""
    path = tmp_path / "old.gpkg"
    path.write_bytes(gzip.decompress((Path(__file__).parent / "written_by_1_0.gpkg.gz").read_bytes()))
    layer = opened(path)
    assert layer.customProperty("gradeline/summary").startswith('{"format":1,')
    first, second, third = pdf_pages(run("mapreport", LAYERS=[str(path)])["OUTPUT"])
    assert "1.26 m/km" in first
    assert "Candidate: J over 5 × J0" in first
    assert "0.12 per kWh" in second
    assert "Narrow" in third
    (tmp_path / "old.html").write_text(stored_page([layer]), "utf-8")
    browser.open(tmp_path / "old.html")
    browser.click("tr[data-key=Narrow]")
    assert browser.text("#details").startswith("Pipe Narrow Diameter (mm) 250 Mean flow (L/s) 100.00")


def test_the_map_has_the_network_though_only_its_nodes_are_written(browser, tmp_path):
    made = run("capacity", NETWORK=TOWN, REPORT=tmp_path / "report.html")
    assert "PIPES_OUTPUT" not in made
    browser.open(made["REPORT"])
    assert "Pipes by the failures that they cause" in browser.text("body")
    assert browser.errors == []
