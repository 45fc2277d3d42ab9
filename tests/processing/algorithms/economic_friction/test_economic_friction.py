import json

import pytest
from command_line import profile_with_plugin, qgis_process
from looking import Page, colours_at
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingException
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN, TOWN_FILES, hazen_williams, shared, shared_rows, write_model

PIPE_FIELDS = "pipe_id length_m diam_mm q_lps q_eq_lps q_max_lps v_max_ms j_mkm j_max_mkm j0_mkm j0_own_mkm j_ratio"
PIPE_FIELDS = [*PIPE_FIELDS.split(), "candidate", "fric_kwh", "fric_cost", "d_econ_mm", "j_clean_mkm", "cause"]


def hand_j0(price=0.12, efficiency=0.75, hours=8760, installed=2.3 * 583.38, c=2, life=50, f=0.016, q=0.1):
    pipe_factor = installed * (0.0826 * f) ** (c / 5) * q ** (2 * c / 5)
    return 1000 * (0.2 * c * pipe_factor / (life * 9.81 * hours * price / efficiency * q)) ** (5 / (5 + c))


def fan(folder, diameters):
    """Parallel lines 100 m apart, each carrying 100 L/s."""
    names = range(len(diameters))
    return write_model(
        folder,
        junctions="\n".join(f"A{i} 0 100" for i in names),
        reservoirs="\n".join(f"R{i} 200" for i in names),
        pipes="\n".join(f"P{i} R{i} A{i} 1000 {mm} 130" for i, mm in enumerate(diameters)),
        coordinates="\n".join(f"R{i} 0 {100 * i}\nA{i} 1000 {100 * i}" for i in names),
    )


def test_one_pipe_by_hand(tmp_path):
    results = run("economicfriction", NETWORK=write_model(tmp_path), FRICTION_FACTOR=0.016, CRS="EPSG:25830")
    j, kwh = hazen_williams(0.1, 0.3), 9.81 * 0.1 * hazen_williams(0.1, 0.3) * 8760 / 0.75
    expected = {"J0": hand_j0(), "J_MEAN": j, "FRICTION_KWH": kwh, "FRICTION_COST": 0.12 * kwh, "CANDIDATES": 1}
    expected["TRANSPORT_INTENSITY"] = 9.81 * hand_j0() / 1000 / 0.75
    assert {name: results[name] for name in expected} == pytest.approx(expected, rel=1e-3)
    assert results["OUTPUT"].fields().names() == PIPE_FIELDS
    assert results["OUTPUT"].crs().authid() == "EPSG:25830"
    assert next(results["OUTPUT"].getFeatures()).geometry().asWkt() == "LineString (0 0, 1000 0)"


@pytest.mark.parametrize(
    ("parameters", "by_hand"),
    [
        ({"ENERGY_PRICE": 0.2}, {"price": 0.2}),
        ({"POWER_PRICE": 7.3, "CARBON_PRICE": 0.02}, {"price": 0.12 + 7.3 / 730 + 0.02}),
        ({"EFFICIENCY": 0.6, "HOURS": 2000}, {"efficiency": 0.6, "hours": 2000}),
        ({"COST_A0": 400, "INSTALL_FACTOR": 1.5, "COST_EXPONENT": 1.4}, {"installed": 600, "c": 1.4}),
        ({"LIFE_YEARS": 20, "FRICTION_FACTOR": 0.02}, {"life": 20, "f": 0.02}),
        ({"TARIFF": TOWN_FILES / "tariff.csv"}, {"price": (10 * 0.09 + 6 * 0.14 + 8 * 0.21) / 24}),
    ],
)
def test_each_parameter_reaches_j0(tmp_path, parameters, by_hand):
    results = run("economicfriction", NETWORK=write_model(tmp_path), **{"FRICTION_FACTOR": 0.016, **parameters})
    assert results["J0"] == pytest.approx(hand_j0(**by_hand), rel=1e-4)


def test_groups_take_their_materials_prices(tmp_path):
    catalogue = tmp_path / "catalogue.csv"
    catalogue.write_text("material,diameter_mm,price\nPE,100,10\nPE,200,40\nsteel,100,100\nsteel,200,200\n")
    pipes = memory_layer("LineString", "id:string,kind:string", [(None, "P0", "PE"), (None, "P1", "Steel")])
    results = run(
        "economicfriction",
        NETWORK=fan(tmp_path, [300, 300]),
        PIPES=pipes,
        GROUP_FIELD="kind",
        CATALOGUE=catalogue,
        FRICTION_FACTOR=0.016,
    )
    expected = [hand_j0(installed=1000, c=2), hand_j0(installed=1000, c=1)]
    assert [row["j0_mkm"] for row in rows(results["OUTPUT"])] == pytest.approx(expected, rel=1e-4)


def test_periods_follow_the_tariff():
    periods = rows(
        run("economicfriction", NETWORK=TOWN, TARIFF=TOWN_FILES / "tariff.csv", PERIODS="memory:")["PERIODS"]
    )
    prices = [0.09] * 8 + [0.14] * 2 + [0.21] * 4 + [0.14] * 4 + [0.21] * 4 + [0.09] * 2
    assert [period["price"] for period in periods] == pytest.approx(prices)
    assert sum(period["hours_year"] for period in periods) == pytest.approx(8760)


def test_free_energy_gives_no_j0_and_says_so(tmp_path):
    log = Log()
    results = run("economicfriction", log, NETWORK=write_model(tmp_path), ENERGY_BASIS=1, REPORT=tmp_path / "r.html")
    assert not results["J0"]
    assert rows(results["OUTPUT"])[0]["j0_mkm"] is None
    assert "no economic gradient J0" in log.text
    assert "no economic gradient J0" in Page(results["REPORT"]).text


def test_a_reference_network():
    expected = next(row for row in shared_rows("expected/friction.csv") if row["network"] == "ky4.inp")
    results = run("economicfriction", NETWORK=shared("networks/ky4.inp"), FRICTION_FACTOR=0.016, DURATION=0)
    assert results["J0"] == pytest.approx(float(expected["j0_mkm"]), rel=0.005)
    assert results["OUTPUT"].featureCount() == int(expected["pipes"])


@pytest.mark.parametrize("output", ["memory:", "pipes.gpkg", "pipes.shp", "pipes.geojson"])
def test_colours_turn_at_one_also_when_a_file_is_opened_later(tmp_path, output):
    # By hand, J is 0.53, 0.89, 1.58, 4.04 and 15.6 m/km, and J0 is 1.26.
    destination = output if output == "memory:" else tmp_path / output
    model = fan(tmp_path, [500, 450, 400, 330, 250])
    layer = opened(
        run("economicfriction", NETWORK=model, FRICTION_FACTOR=0.016, CRS="EPSG:25830", OUTPUT=destination)["OUTPUT"]
    )
    colours = colours_at(layer, [(500, 100 * i) for i in range(5)])
    assert colours == ["#92c5de", "#4393c3", "#f4a582", "#d6604d", "#8e0f25"]
    assert layer.attributeAlias(layer.fields().lookupField("j_mkm")) == "Actual gradient J (m/km)"


def test_the_log_ends_with_the_verdict_and_the_bar_moves(tmp_path):
    log = Log()
    run("economicfriction", log, NETWORK=fan(tmp_path, [500, 300]), FRICTION_FACTOR=0.016)
    assert f"above the economic J0 = {hand_j0():.2f} m/km" in log.text
    assert "1 of 2 pipes, 1.0 km" in log.text
    assert any("Gravity" in warning for warning in log.warnings)
    log = Log()
    run("economicfriction", log, NETWORK=TOWN)
    assert len(set(log.percentages)) > 24
    assert log.percentages == sorted(log.percentages)


def test_the_report_is_whole_and_keeps_ids_as_text(tmp_path):
    name = "<i>$a$&[%1%]"
    results = run(
        "economicfriction", NETWORK=write_model(tmp_path, pipes=f"{name} R A 1000 300 130"), REPORT=tmp_path / "r.html"
    )
    page = Page(results["REPORT"])
    for text in (name, "Assumptions", "Cost against gradient", "J0 by hour", "Worst pipes", "0.12 per kWh"):
        assert text in page.text
    assert "i" not in page.tags
    assert [address[:5] for address in page.addresses] == ["data:"] * 2
    context = QgsExpressionContext()
    context.setFeature(next(results["OUTPUT"].getFeatures()))
    assert "&lt;i&gt;$a$&amp;[%1%]" in QgsExpression.replaceExpressionText(results["OUTPUT"].mapTipTemplate(), context)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"EFFICIENCY": 75}, "For 75 %, type 0.75"),
        ({"ENERGY_PRICE": "0,15"}, "must be a number"),
        ({"HOURS": 0}, "must be above 0"),
        ({"GROUP_FIELD": "material"}, "needs its layer"),
        ({"CRS": "EPSG:nowhere"}, "CRS"),
        ({"NETWORK": "no-such.inp"}, "no-such.inp"),
    ],
)
def test_bad_parameters_are_explained(parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as raised:
        run("economicfriction", **{"NETWORK": TOWN, **parameters})
    assert "Traceback" not in str(raised.value)


def test_from_the_command_line(tmp_path):
    output = tmp_path / "out.gpkg"
    arguments = [f"NETWORK={write_model(tmp_path)}", "FRICTION_FACTOR=0.016", f"OUTPUT={output}"]
    done = qgis_process(
        profile_with_plugin(tmp_path / "profile"), "--json", "run", "gradeline:economicfriction", "--", *arguments
    )
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["results"]["J0"] == pytest.approx(hand_j0(), rel=1e-4)
    assert by("pipe_id", output)["P1"]["candidate"] == 1
    assert opened(output).renderer().type() == "graduatedSymbol"
