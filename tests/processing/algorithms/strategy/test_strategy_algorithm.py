"""The long-term need of the town, after the other renewal tools."""

import pytest
from running import Log, opened, rows, run
from samples import TOWN_FILES

TABLES = dict.fromkeys(("NEED", "OPTIONS"), "TEMPORARY_OUTPUT")


def test_it_takes_the_plans_prices_and_agrees_with_the_programmes_outlook(qgis):
    forecast = run("burstforecast", PIPES=TOWN_FILES / "pipes.geojson", BURSTS=TOWN_FILES / "bursts.geojson")["OUTPUT"]
    plan = run("renewal", PIPES=forecast, REPAIR_COST=10_000, CATALOGUE=TOWN_FILES / "catalogue.csv")["OUTPUT"]
    programme = run("programme", PIPES=plan, BUDGET=30_000, FIRST_YEAR=2027, OUTLOOK="TEMPORARY_OUTPUT")
    made = run("strategy", log := Log(), PIPES=programme["OUTPUT"], FIRST_YEAR=2027, YEARS=31, **TABLES)
    assert made["REPLACEMENT_VALUE"] == pytest.approx(sum(row["capex"] for row in rows(plan)))
    for budget, field, within in ((0, "no_renewal", 1e-9), (30_000, "planned", 0.15)):
        bursts = [row["bursts"] for row in rows(made["OPTIONS"]) if row["budget"] == budget]
        assert bursts == pytest.approx([row[field] for row in rows(programme["OUTLOOK"])], rel=within)
    assert "In the long run, these mains need" in log.text and len(rows(made["NEED"])) == 31
    assert "life_left" in opened(made["OUTPUT"]).renderer().classAttribute()


def test_plain_mains_get_no_bursts_and_a_warning_of_example_prices(qgis):
    made = run("strategy", log := Log(), PIPES=TOWN_FILES / "pipes.geojson", BUDGET_LEVELS="10000, 20000", **TABLES)
    assert {(row["budget"], row["bursts"]) for row in rows(made["OPTIONS"])} == {(0, None), (1e4, None), (2e4, None)}
    assert "example prices" in log.warnings[0]
    again = run("strategy", PIPES=made["OUTPUT"])["OUTPUT"]
    assert again.fields().names() == made["OUTPUT"].fields().names()
