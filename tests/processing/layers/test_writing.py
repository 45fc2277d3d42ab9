"""Inputs are never changed, and a run writes everything or nothing."""

import os
import shutil
from pathlib import Path

import pytest
from osgeo import gdal
from postgis import postgis_server
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from running import Log, by, opened, rows, run
from samples import TOWN, TOWN_FILES, write_model

from gradeline.processing.reports.metadata import read_summary


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def town_geopackage(folder):
    import processing

    path = folder / "town.gpkg"
    processing.run(
        "native:savefeatures", {"INPUT": str(TOWN_FILES / "pipes.geojson"), "OUTPUT": str(path), "LAYER_NAME": "pipes"}
    )
    return path


@pytest.mark.parametrize("percentage", [0, 40, 99.9])
@pytest.mark.parametrize("name", ["out.gpkg", "out.shp"])
def test_cancel_leaves_nothing(tmp_path, percentage, name):
    log = Log(cancel_at=percentage)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("economicfriction", log, NETWORK=TOWN, OUTPUT=tmp_path / name, REPORT=tmp_path / "report.html")
    assert contents(tmp_path) == {}
    assert sum(later > percentage for later in log.percentages) <= 1


def test_cancel_puts_earlier_results_back(tmp_path):
    outputs = {"OUTPUT": tmp_path / "out.shp", "PERIODS": tmp_path / "periods.gpkg", "REPORT": tmp_path / "report.html"}
    run("economicfriction", NETWORK=TOWN, **outputs)
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("economicfriction", Log(cancel_at=100), NETWORK=TOWN, ENERGY_PRICE=0.3, **outputs)
    assert contents(tmp_path) == before


def test_a_table_is_added_beside_the_input_and_put_back_on_cancel(tmp_path):
    path = town_geopackage(tmp_path)
    common = {
        "NETWORK": TOWN,
        "PIPES": f"{path}|layername=pipes",
        "OUTPUT": f"ogr:dbname='{path}' table=\"result\" (geom)",
    }
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("economicfriction", Log(cancel_at=100), **common)
    assert len(opened(path).dataProvider().subLayers()) == 1
    first = by("id", run("economicfriction", **common)["OUTPUT"])
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("economicfriction", Log(cancel_at=100), ENERGY_PRICE=0.3, **common)
    assert by("id", f"{path}|layername=result") == first
    assert ("Energy price", "0.12 per kWh") in map(tuple, read_summary(opened(f"{path}|layername=result")).assumptions)
    again = run("economicfriction", ENERGY_PRICE=0.3, **common)["OUTPUT"]
    assert ("Energy price", "0.3 per kWh") in map(tuple, read_summary(opened(again)).assumptions)
    assert len(rows(f"{path}|layername=pipes")) == len(first)


def test_no_output_replaces_an_input_or_another_output(tmp_path):
    path, tariff = town_geopackage(tmp_path), shutil.copy(TOWN_FILES / "tariff.csv", tmp_path)
    model = shutil.copy(TOWN, tmp_path)
    before = contents(tmp_path)
    for parameters in (
        {"PIPES": path, "OUTPUT": path},
        {"PIPES": f"{path}|layername=pipes", "OUTPUT": tmp_path / "town"},
        {"PIPES": f"{path}|layername=pipes", "OUTPUT": f"ogr:dbname='{path}' table=\"PIPES\" (geom)"},
        {"TARIFF": tariff, "PERIODS": tariff},
        {"REPORT": model},
        {"OUTPUT": tmp_path / "both.gpkg", "PERIODS": tmp_path / "both.gpkg"},
    ):
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            run("economicfriction", NETWORK=model, **parameters)
    assert {name: data for name, data in contents(tmp_path).items() if name in before} == before


def test_a_missing_folder_is_found_before_solving(tmp_path):
    log = Log()
    with pytest.raises(QgsProcessingException, match="Choose a folder that exists"):
        run("economicfriction", log, NETWORK=TOWN, REPORT=tmp_path / "absent" / "report.html")
    assert not log.percentages


def test_loaded_outputs_are_styled(tmp_path):
    import processing

    parameters = {
        "NETWORK": str(write_model(tmp_path)),
        "OUTPUT": str(tmp_path / "a.gpkg"),
        "PERIODS": str(tmp_path / "b.csv"),
    }
    processing.runAndLoadResults("gradeline:economicfriction", parameters)
    table, pipes = sorted(QgsProject.instance().mapLayers().values(), key=lambda layer: layer.isSpatial())
    assert pipes.renderer().type() == "graduatedSymbol"
    assert table.attributeAlias(0) == "Period"
    assert "The network loses" in pipes.metadata().abstract()


def test_two_runs_at_once_on_worker_threads_agree(tmp_path):
    algorithm = QgsApplication.processingRegistry().algorithmById("gradeline:economicfriction")
    loop, finished, held = QEventLoop(), [], []

    def done(_, results):
        finished.append(results)
        if len(finished) == 2:
            loop.quit()

    for run_number in range(2):
        output = QgsProcessingOutputLayerDefinition(str(tmp_path / f"{run_number}.gpkg"))
        parameters = {"NETWORK": str(TOWN), "OUTPUT": output, "REPORT": str(tmp_path / f"{run_number}.html")}
        context, log = QgsProcessingContext(), Log()
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
        task.executed.connect(done)
        held.append((context, log, task))
        QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert rows(finished[0]["OUTPUT"]) == rows(finished[1]["OUTPUT"]) != []


@pytest.mark.parametrize("name", [None, "many.gpkg"])
def test_each_of_many_features_has_its_own_values_and_shape(tmp_path, name):
    count, undrawn = 3234, 2700
    model = write_model(
        tmp_path,
        junctions="\n".join(f"N{i} 0 0.01" for i in range(1, count + 1)),
        reservoirs="N0 100",
        pipes="\n".join(f"P{i} N{i - 1} N{i} {i} 300 130" for i in range(1, count + 1)),
        coordinates="\n".join(f"N{i} {i} 0" for i in range(count + 1) if i != undrawn),
    )
    layer = opened(run("economicfriction", NETWORK=model, OUTPUT=name and tmp_path / name)["OUTPUT"])
    lines = {i: f"LineString ({i - 1} 0, {i} 0)" for i in range(1, count + 1) if i not in (undrawn, undrawn + 1)}
    for pipes in (layer, run("economicfriction", NETWORK=model, PIPES=layer)["OUTPUT"]):
        found = [(one["pipe_id"], round(one["length_m"]), one.geometry().asWkt()) for one in pipes.getFeatures()]
        found = [(pipe, length, wkt.replace("LineString EMPTY", "")) for pipe, length, wkt in found]  # in a file
        assert found == [(f"P{i}", i, lines.get(i, "")) for i in range(1, count + 1)]


def test_cancel_between_two_batches_leaves_nothing(tmp_path):
    pipes = "\n".join(f"P{i} R A 1000 300 130" for i in range(4000))
    model = write_model(tmp_path, pipes=pipes)
    with pytest.raises(QgsProcessingException):
        run("economicfriction", Log(cancel_at=90), NETWORK=model, OUTPUT=tmp_path / "many.gpkg")
    assert list(tmp_path.iterdir()) == [model]


def test_a_table_on_a_server_is_written_whole_and_never_over_the_input():
    with postgis_server() as connection:
        options = ["GEOMETRY_NAME=geom", "FID=gid"]
        gdal.VectorTranslate(f"PG:{connection}", str(TOWN_FILES / "pipes.geojson"), layerCreationOptions=options)

        def table(name):
            return f'{connection} sslmode=disable table="public"."{name}" (geom)'

        pipes = QgsVectorLayer(table("pipes"), "pipes", "postgres")
        with pytest.raises(QgsProcessingException, match="would overwrite pipes"):
            run("economicfriction", NETWORK=TOWN, PIPES=pipes, OUTPUT=f"postgres://{table('pipes')}")
        run("economicfriction", Log(cancel_at=86), NETWORK=TOWN, PIPES=pipes, OUTPUT=f"postgres://{table('result')}")
        written = rows(QgsVectorLayer(table("result"), "result", "postgres"))
        assert sorted(row["pipe_id"] for row in written) == sorted(row["id"] for row in rows(pipes)) != []
        del pipes


def test_a_write_that_fails_on_a_server_leaves_the_old_table(tmp_path):
    with postgis_server() as connection:
        server = QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(connection, {})
        result = f'postgres://{connection} table="public"."Last year\'s" (geom)'
        run("economicfriction", NETWORK=TOWN, OUTPUT=result)

        def state():
            tables = server.executeSql("SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1")
            return tables, server.executeSql('''SELECT count(*), sum(j0_mkm) FROM "Last year's"''')

        before = state()
        # The user may no longer add rows to a new table, as when a quota is reached.
        server.executeSql(
            "CREATE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql AS $$ DECLARE made text; BEGIN "
            "FOR made IN SELECT object_identity FROM pg_event_trigger_ddl_commands() WHERE object_type = 'table' LOOP "
            "EXECUTE format('ALTER TABLE %s ADD CHECK (false)', made); END LOOP; END $$; "
            "CREATE EVENT TRIGGER quota ON ddl_command_end WHEN TAG IN ('CREATE TABLE') EXECUTE FUNCTION refuse()"
        )
        with pytest.raises(QgsProcessingException, match="Cannot write"):
            run("economicfriction", NETWORK=TOWN, ENERGY_PRICE=0.5, OUTPUT=result)
        assert state() == before and before[1][0][0] > 100
        server.executeSql("DROP EVENT TRIGGER quota")
        run("economicfriction", NETWORK=TOWN, ENERGY_PRICE=0.5, OUTPUT=result)
        assert state()[0] == before[0] and state()[1] != before[1]


def test_a_result_on_a_server_keeps_its_style_and_summary(tmp_path):
    model = shutil.copy(TOWN, tmp_path / "O'Brien %1 %2 \\ <&>.inp")
    with postgis_server() as connection:
        pipes, periods = (f'{connection} table="public"."{name}"' for name in ("result", "periods"))
        for price in (0.12, 0.3):
            log = Log()
            outputs = {"OUTPUT": f"postgres://{pipes} (geom)", "PERIODS": f"postgres://{periods}"}
            run("economicfriction", log, NETWORK=model, ENERGY_PRICE=price, **outputs)
            layer = QgsVectorLayer(f"{pipes} (geom)", "result", "postgres")
            assert layer.renderer().type() == "graduatedSymbol"
            assert layer.attributeAlias(layer.fields().lookupField("length_m")) == "Length (m)"
            assert model.stem in read_summary(layer).subject
            assert ("Energy price", f"{price} per kWh") in map(tuple, read_summary(layer).assumptions)
            assert read_summary(QgsVectorLayer(periods, "periods", "postgres")) == read_summary(layer)
            as_the_browser_adds_it = QgsVectorLayer(f"type=LineString {pipes} (geom)", "result", "postgres")
            assert read_summary(as_the_browser_adds_it) == read_summary(layer)
            assert "did not keep" not in log.text
            del layer, as_the_browser_adds_it


def test_a_folder_that_only_seems_writable_is_found_before_solving():
    log = Log()
    with pytest.raises(QgsProcessingException, match="that you may write in"):
        run("economicfriction", log, NETWORK=TOWN, OUTPUT="/proc/result.gpkg")
    assert not log.percentages


def test_an_old_output_that_is_locked_stays_whole(tmp_path, monkeypatch):
    """Linux locks nothing, so the system is made to answer as Windows does for a file that another program holds."""
    run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / "out.shp")
    before, rename = contents(tmp_path), os.rename

    def as_on_windows(source, target):
        if str(source).endswith(".dbf"):
            raise PermissionError(13, "The file is being used by another process")
        rename(source, target)

    monkeypatch.setattr(os, "rename", as_on_windows)
    with pytest.raises(QgsProcessingException, match=r"Cannot write .*out\.dbf .*Close it in other programs"):
        run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / "out.shp")
    assert contents(tmp_path) == before


def test_a_drive_that_numbers_no_files_still_tells_them_apart(tmp_path, monkeypatch):
    """As WebDAV does, on which `samefile` takes all files for one."""
    path, stat = town_geopackage(tmp_path), Path.stat
    run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / "out.gpkg")
    monkeypatch.setattr(Path, "stat", lambda *a, **k: os.stat_result((stat(*a, **k)[0], 0, *stat(*a, **k)[2:])))
    assert rows(run("economicfriction", NETWORK=TOWN, PIPES=path, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"])
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("economicfriction", NETWORK=TOWN, PIPES=path, OUTPUT=path)


@pytest.mark.parametrize("exceptions", [gdal.DontUseExceptions, gdal.UseExceptions])
def test_a_damaged_geopackage_gets_a_plain_message_and_stays(tmp_path, exceptions):
    path, were_on = tmp_path / "old.gpkg", gdal.GetUseExceptions()
    path.write_bytes(b"SQLite format 3\0" + b"x" * 500)
    before = contents(tmp_path)
    exceptions()
    try:
        with pytest.raises(QgsProcessingException, match=r"^Cannot write .*old\.gpkg"):
            run("economicfriction", NETWORK=TOWN, OUTPUT=f"ogr:dbname='{path}' table=\"result\" (geom)")
    finally:
        (gdal.UseExceptions if were_on else gdal.DontUseExceptions)()
    assert contents(tmp_path) == before


def test_a_shapefile_is_written_without_a_word_from_ogr(tmp_path, capfd):
    said = []
    gdal.PushErrorHandler(lambda kind, number, text: said.append(text))
    try:
        run("economicfriction", NETWORK=TOWN, PIPES=TOWN_FILES / "pipes.geojson", OUTPUT=tmp_path / "out.shp")
    finally:
        gdal.PopErrorHandler()
    assert "width" not in "".join([*said, capfd.readouterr().err])


def test_a_table_that_is_named_as_a_shapefile_is_found_as_its_dbf(qgis, tmp_path):
    written = run("economicfriction", NETWORK=TOWN, PERIODS=tmp_path / "periods.shp")["PERIODS"]
    assert written == str(tmp_path / "periods.dbf") and len(rows(written)) == 24
