import harness
import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsProcessingException,
)
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN, TOWN_FILES, write_model

DEMO = {
    "NETWORK": TOWN,
    "PIPES": TOWN_FILES / "pipes.geojson",
    "CATALOGUE": TOWN_FILES / "catalogue.csv",
    "TARIFF": TOWN_FILES / "tariff.csv",
    "BURSTS_FIELD": "bursts",
    "REPAIR_COST": 4000,
    "BUDGET": 250_000,
}


def test_the_town(tmp_path):
    outputs = {"OUTPUT": "plan.gpkg", "RENEWED_NETWORK": "new.inp", "REPORT": "plan.html"}
    result = run("renewal", **DEMO, **{name: tmp_path / file for name, file in outputs.items()})
    chosen = [row for row in rows(result["OUTPUT"]) if row["selected"]]
    assert 240_000 < result["INVESTMENT"] == pytest.approx(sum(row["capex"] for row in chosen))
    assert result["INVESTMENT"] <= 250_000
    assert result["SAVING_ESTIMATED"] == pytest.approx(sum(row["saving"] for row in chosen))
    renewed = by("pipe_id", run("economicfriction", NETWORK=tmp_path / "new.inp")["OUTPUT"])
    assert all(renewed[row["id"]]["diam_mm"] == row["d_new_mm"] for row in chosen)
    report = (tmp_path / "plan.html").read_text(encoding="utf-8")
    assert all(words in report for words in ("The plan pays", "Saving against investment", "Lowest pressure"))

    layer, context = opened(result["OUTPUT"]), QgsExpressionContext()
    label = QgsExpression(layer.labeling().settings().fieldName)
    for feature in layer.getFeatures():
        context.setFeature(feature)
        expected = f"#{feature['rank']}: {feature['diam_mm']:.0f}→" if feature["selected"] else ""
        assert (label.evaluate(context) or "").partition("→")[0] == expected.rstrip("→")
    image = harness.render([layer], size=(400, 260))[0]
    assert "#8e0f25" in {image.pixelColor(x, y).name() for x in range(400) for y in range(260)}


@pytest.mark.parametrize(("size", "with_sizes"), [((800, 500), False), ((1800, 900), True)])
def test_every_pipe_of_the_plan_is_labelled_with_what_fits(size, with_sizes):
    log = Log()
    layer = run("renewal", log, **{**DEMO, "BUDGET": 200_000, "TARIFF": None}, MIN_DIAMETER=97)["OUTPUT"]
    settings = harness.render([layer], size=size)[1]
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    labels = [label.labelText for label in results.labelsWithinRect(settings.visibleExtent())]
    assert len(labels) == sum(row["selected"] for row in rows(layer))
    assert {"→" in label for label in labels} == {with_sizes}
    assert "bill of the model's pumps" not in log.text  # friction is a thousandth of this plan's saving


@pytest.mark.parametrize(
    ("pipe", "parameters", "words"),
    [
        ("600 130", {}, "No pipe loses more head"),
        ("200 90", {"ENERGY_PRICE": 0}, "No pipe loses more head"),
        ("280 130", {}, "No replacement pays for itself"),
        ("200 90", {"BUDGET": 0}, "The budget of 0 buys none"),
        ("200 90", {"BUDGET": 100_000}, "the cheapest replacement that saves anything costs 105,000"),
        ("200 90", {"BUDGET": 200_000}, "for 197,000"),
        ("280 130", {"BUDGET": 1e6}, "The plan does not pay"),
        ("200 90", {"CATALOGUE": "400,200,16"}, "The plan pays if the reservoirs are pumping stations"),
        ("200 90", {"CATALOGUE": "100,20,16"}, "would save anything"),
        ("200 90", {"CATALOGUE": "400,200,6"}, "do not keep the pressures"),
        ("250 90", {"CATALOGUE": "400,200,1"}, "No size in the catalogue is rated"),
    ],
)
def test_every_case_gets_a_clear_answer(tmp_path, pipe, parameters, words):
    if "CATALOGUE" in parameters:
        (tmp_path / "one.csv").write_text("diameter_mm,price,pressure_bar\n" + parameters["CATALOGUE"])
        parameters = {"CATALOGUE": tmp_path / "one.csv"}
    log, model = Log(), write_model(tmp_path, pipes=f"P1 R A 1000 {pipe}")
    run("renewal", log, NETWORK=model, REPORT=tmp_path / "r.html", RENEWED_NETWORK=tmp_path / "n.inp", **parameters)
    assert words in log.text


def test_a_split_pipe_returns_to_one_feature_and_ids_stay_text(tmp_path):
    pipes = "a R A 600 200 90 ;gradeline:id=<b>\nb A B 400 200 90 ;gradeline:id=<b>"
    model = write_model(tmp_path, junctions="A 0 50\nB 0 50", pipes=pipes)
    line = "LineString(0 0, 1000 0)"
    layer = memory_layer("LineString", "id:string,bursts:string", [(line, "<b>", "0,5"), (line, "other", None)])
    result = run(
        "renewal", NETWORK=model, PIPES=layer, BURSTS_FIELD="bursts", REPAIR_COST=1000, REPORT=tmp_path / "r.html"
    )
    main, other = rows(result["OUTPUT"])
    assert (main["capex"], main["saving"]) == pytest.approx((result["INVESTMENT"], result["SAVING_ESTIMATED"]))
    assert main["payback_y"] == pytest.approx(main["capex"] / main["saving"])
    assert other["selected"] is None
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count(">&lt;b&gt;</td>") == 2  # in the plan, and at risk


def test_cancel_writes_nothing(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("renewal", Log(cancel_at=40), **DEMO, OUTPUT=tmp_path / "p.gpkg", RENEWED_NETWORK=tmp_path / "n.inp")
    assert not list(tmp_path.iterdir())


def test_the_model_is_never_overwritten(tmp_path):
    model = write_model(tmp_path)
    with pytest.raises(QgsProcessingException, match="overwrite"):
        run("renewal", NETWORK=model, RENEWED_NETWORK=model)


def test_a_table_without_geometry_in_the_readers_money_and_units(tmp_path):
    table = tmp_path / "mains.csv"
    table.write_text("id;length_m;diameter;burst_year;cut_cost;saving\nA;1609,344;150;2;500;mine\nB;900;150;1;0;\n")
    log, given = Log(), {"REPAIR_COST": 5000, "JOB_COST": 1000, "BUDGET": 150_000, "CURRENCY": "$", "UNITS": 1}
    result = run("renewal", log, PIPES=table, REPORT=tmp_path / "r.html", **given)
    assert result["INVESTMENT"] == pytest.approx(1609.344 * 86 + 1000) and result["SAVING_BILLED"] is None
    assert (
        "1.00 miles in all, for $139,404. The plan avoids $10,000 a year in repairs. It saves $10,000 a year in cash."
        in log.text
    )
    assert "already pay, but do not fit in the budget: 1, 0.56 miles in all, for $78,400" in log.text
    assert [(row["selected"], row["reason"]) for row in rows(result["OUTPUT"])] == [(1, "bursts"), (0, "bursts")]
    assert "mine" in rows(result["OUTPUT"])[0].values()


@pytest.mark.parametrize("basis", [0, 1, 2])
def test_on_any_basis_the_verdict_leads_with_the_bill(basis):
    log = Log()
    billed = run("renewal", log, **DEMO, ENERGY_BASIS=basis, FIRE_FLOW=10)["SAVING_BILLED"]
    lead = next(line for line in log.lines if line.startswith("Pipes to renew"))
    assert f"The pumps' bill {'falls' if billed > -0.5 else 'rises'} by {abs(billed):,.0f} a year. The plan" in lead
