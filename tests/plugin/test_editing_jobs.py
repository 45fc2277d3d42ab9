"""Editing a programme in the panel. Six streets cost 10,000 each, and the budget buys two a year for two years."""

import pytest
from looking import pdf_pages
from postgis import postgis_server
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication
from running import by, memory_layer, opened, rows, run

from gradeline.engine import InputError
from gradeline.processing.reports.metadata import read_summary
from gradeline.processing.reports.programme_totals import counted_features, up_to_date

STREETS = ("Ash", "Birch", "Cedar", "Érable", "Fir", "Gum")
OUTPUTS = ("OUTPUT", "YEARS_OUTPUT", "JOBS")
TERMS = {"BUDGET": 22_000, "YEARS": 2, "FIRST_YEAR": 2030, "INFLATION": 0.1}


def mains():
    features = [
        (f"LineString (500000 {4e6 + 50 * n}, 500100 {4e6 + 50 * n})", f"P{n}", name, 10_000, 900 - n, 0.1)
        for n, name in enumerate(STREETS)
    ]
    return memory_layer("LineString", "id:string,street:string,capex:double,saving:double,burst_year:double", features)


def load(desk, places=None):
    made = run("programme", PIPES=mains(), **TERMS, **(places or dict.fromkeys(OUTPUTS, "TEMPORARY_OUTPUT")))
    return [desk.select(opened(made[name])) for name in OUTPUTS]


def pick(menu, year):
    next(action for action in menu.actions() if action.text() == str(year)).trigger()


def left(page):
    return [page.years.item(row, 3).text() for row in range(page.years.rowCount())]


def on_pipes(pipes):
    return [(row["job_id"], row["job_year"]) for row in rows(pipes)]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "one file"])
def test_a_move_reaches_every_layer_and_its_file_and_is_undone(desk, tmp_path, suffix):
    places = {name: tmp_path / f"{name}.{'gpkg' if name == 'YEARS_OUTPUT' else suffix}" for name in OUTPUTS}
    if suffix == "one file":
        places = {name: f"ogr:dbname='{tmp_path.as_posix()}/all.gpkg' table=\"{name}\" (geom)" for name in OUTPUTS}
    layers, page = load(desk, places), desk.panel.jobs
    before, verdict = [rows(layer) for layer in layers], desk.panel.verdict.toPlainText()
    assert left(page) == ["2,000", "0"]
    page.select([1])
    pick(page.move_menu, 2031)
    assert left(page) == ["12,000", "11,000 over"]
    pipes, years, jobs = (opened(layer.source()) for layer in layers)
    assert (on_pipes(pipes)[0], by("job_id", jobs)[1]["cost"]) == ((1, 2031), pytest.approx(11_000))
    assert [row["cost"] for row in rows(years)] == pytest.approx([10_000, 33_000])
    for summary in map(read_summary, (pipes, years, jobs)):
        assert dict(summary.figures)["Investment"] == "43,000"
        assert "11,000 over its budget" in summary.warnings[0] and "were edited" in summary.warnings[1]
        assert [chart.title for chart in summary.charts] == ["How each year's budget is spent"]
    page.undo_button.click()
    assert ([rows(layer) for layer in layers], desk.panel.verdict.toPlainText()) == (before, verdict)
    assert not page.undo_button.isEnabled()


def test_a_programme_in_postgis_is_edited_there(desk):
    with postgis_server() as connection:
        sources = [
            f'{connection} table="public"."{name.lower()}"' + " (geom)" * ("YEARS" not in name) for name in OUTPUTS
        ]
        run("programme", PIPES=mains(), **TERMS, **{name: f"postgres://{one}" for name, one in zip(OUTPUTS, sources)})
        for source in sources:
            desk.select(QgsVectorLayer(source, "result", "postgres"))
        desk.panel.jobs.select([1])
        pick(desk.panel.jobs.move_menu, 2031)
        pipes, years, jobs = (QgsVectorLayer(source, "again", "postgres") for source in sources)
        assert (by("id", pipes)["P0"]["job_year"], by("job_id", jobs)[1]["cost"]) == (2031, pytest.approx(11_000))
        assert by("year", years)[2031]["cost"] == pytest.approx(33_000)
        assert dict(read_summary(jobs).figures)["Investment"] == "43,000"
        del pipes, years, jobs
        QgsProject.instance().clear()


def test_approving_changes_no_total_and_dropping_frees_the_pipes(desk):
    (pipes, _, jobs), page = load(desk), desk.panel.jobs
    before = read_summary(jobs)
    page.select([1, 2])
    page.status_buttons["approved"].click()
    after = read_summary(pipes)
    assert (after.verdict, after.warnings, len(after.listings)) == (
        before.verdict,
        before.warnings,
        len(before.listings),
    )
    assert "approved" in after.listings[0].rows[1]
    page.select([3])
    page.status_buttons["dropped"].click()
    assert (left(page), rows(pipes)[2]["why_not"]) == (["2,000", "11,000"], "Its job, 3, was dropped.")
    assert [one.label() for one in jobs.renderer().categories()] == ["2030", "2031", "Dropped"]
    page.status_buttons["proposed"].click()
    assert (on_pipes(pipes)[2], rows(pipes)[2]["why_not"]) == ((3, 2031), None)


def test_a_job_of_the_selected_pipes_holds_when_it_is_planned_again(desk):
    (pipes, _, jobs), page = load(desk), desk.panel.jobs
    with pytest.raises(InputError, match="Select the job's pipes"):
        page.editor.add(2031)
    pipes.selectByExpression("id IN ('P0', 'P5')")
    with pytest.raises(InputError, match="other jobs: 1"):
        page.editor.add(2031)
    before = rows(pipes)
    for undo in (True, False):
        pipes.selectByExpression("id = 'P5'")
        pick(page.add_menu, 2031)
        assert (page.selected(), on_pipes(pipes)[5], left(page)[1]) == ([5], (5, 2031), "11,000 over")
        if undo:
            page.undo_button.click()
            assert (rows(pipes), jobs.featureCount()) == (before, 4)
    desk.panel.plan_button.click()
    [(tool, values)] = desk.opened
    made = run(tool, **values, JOBS="TEMPORARY_OUTPUT")
    assert by("job_id", made["JOBS"])[5] == by("job_id", jobs)[5]
    assert list(by("job_id", made["JOBS"])) == [1, 2, 3, 5]


def test_the_search_finds_a_street_or_a_number_and_hidden_jobs_are_not_edited(desk):
    load(desk)
    page, lists = desk.panel.jobs, desk.panel.lists
    page.select([1, 2, 3, 4])
    for text, found in (("erab", [4]), ("2031", [3, 4]), ("birch 2031", [])):
        page.search.setText(text)
        assert page.selected() == found
    lists.search.setText("cedar")
    assert [lists.table.isRowHidden(row) for row in range(4)] == [True, True, False, True]


def test_the_cost_shows_at_the_default_width(desk):
    load(desk)
    desk.panel.resize(desk.panel.sizeHint())
    desk.panel.show()
    for page in (desk.panel.jobs, desk.panel.lists):
        desk.panel.tabs.setCurrentWidget(page)
        QApplication.processEvents()
        assert page.table.horizontalHeaderItem(3).text().startswith("Cost")
        assert page.table.columnViewportPosition(3) + page.table.columnWidth(3) <= page.table.viewport().width()


def test_an_edit_in_the_attribute_table_is_followed_once_it_is_saved(desk):
    (pipes, _, jobs), page = load(desk), desk.panel.jobs
    jobs.startEditing()
    jobs.changeAttributeValue(1, jobs.fields().indexOf("job_year"), 2031)
    with pytest.raises(InputError, match="unsaved edits"):
        page.editor.set_status([2], "done")
    jobs.commitChanges()
    QApplication.processEvents()
    assert (on_pipes(pipes)[0], left(page)) == ((1, 2031), ["12,000", "11,000 over"])


def test_a_pdf_of_jobs_that_were_edited_elsewhere_has_one_set_of_totals(qgis, tmp_path):
    made = run("programme", PIPES=mains(), **TERMS, JOBS=tmp_path / "jobs.gpkg")
    jobs = opened(made["JOBS"])
    jobs.dataProvider().changeAttributeValues({4: {jobs.fields().indexOf("status"): "dropped"}})
    summary = up_to_date(read_summary(jobs), [jobs])
    assert (dict(summary.figures)["Investment"], len(counted_features(summary, jobs))) == ("31,000", 3)
    text = " ".join(pdf_pages(run("mapreport", LAYERS=[made["JOBS"], made["OUTPUT"]])["OUTPUT"]))
    assert "31,000" in text and "42,000" not in text


def test_a_run_that_writes_over_the_jobs_starts_afresh(desk, tmp_path):
    places = {name: tmp_path / f"{name}.gpkg" for name in OUTPUTS}
    load(desk, places)
    page = desk.panel.jobs
    page.select([1])
    page.status_buttons["dropped"].click()
    run("programme", PIPES=mains(), **{**TERMS, "BUDGET": 11_000}, **places)
    QApplication.processEvents()
    assert (page.table.rowCount(), left(page), page.undo_button.isEnabled()) == (2, ["1,000", "0"], False)


def test_it_stops_editing_when_the_jobs_leave_the_project(desk):
    pipes, _, jobs = load(desk)
    desk.panel.show_layer(pipes)
    QgsProject.instance().removeMapLayer(jobs.id())
    assert desk.panel.jobs.editor is None and "42,000" in desk.panel.verdict.toPlainText()


def test_on_a_small_screen_nothing_overlaps_and_a_year_over_its_budget_can_be_read(desk):
    """A screen of 768 pixels leaves a panel about 520."""
    load(desk)
    page = desk.panel.jobs
    desk.panel.tabs.setCurrentWidget(page)
    page.select([1])
    pick(page.move_menu, 2031)
    page.reason.setText("A long reason. " * 40)
    desk.panel.resize(desk.panel.sizeHint().width(), 520)
    desk.panel.show()
    QApplication.processEvents()
    assert desk.panel.height() == 520
    assert page.years.geometry().bottom() < page.search.geometry().top() < page.table.geometry().top()
    assert page.table.viewport().height() >= 3 * page.table.rowHeight(0)
    assert page.years.columnWidth(3) >= page.years.sizeHintForColumn(3)
