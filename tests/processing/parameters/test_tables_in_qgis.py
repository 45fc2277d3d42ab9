"""Tables as real spreadsheets and layers, and users' text in the spreadsheets that we write."""

import csv
import zipfile
from xml.sax.saxutils import escape

import pytest
import samples
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from running import Log, memory_layer, rows, run

HEADER = ["Desde", "Hasta", "Precio (€/kWh)"]
MEAN_PRICE = (10 * 0.09 + 14 * 0.2) / 24


class Clock(float):
    """Hours, in a cell formatted as a time."""


def write_xlsx(path, table, settings=""):
    def cell(place, value):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        timed = isinstance(value, Clock)
        return f'<c r="{place}" s="{int(timed)}"><v>{value / 24 if timed else value}</v></c>'

    body = "".join(
        f'<row r="{n}">{"".join(cell(f"{c}{n}", v) for c, v in zip("ABCDE", row) if v is not None)}</row>'
        for n, row in enumerate(table, 1)
        if row
    )
    base = "http://schemas.openxmlformats.org"
    main, links = f'xmlns="{base}/spreadsheetml/2006/main"', f"{base}/officeDocument/2006/relationships"
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{base}/package/2006/content-types"><Override PartName="/xl/sheet.xml" '
        'ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>',
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{links}">{settings}<sheets>'
        '<sheet name="Hoja1" sheetId="1" r:id="a"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{base}/package/2006/relationships"><Relationship Id="a" '
        f'Type="{links}/worksheet" Target="sheet.xml"/></Relationships>',
        "xl/styles.xml": f'<styleSheet {main}><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/></cellXfs></styleSheet>',
        "xl/sheet.xml": f"<worksheet {main}><sheetData>{body}</sheetData></worksheet>",
    }
    return zipped(path, parts)


def write_ods(path, table):
    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        if isinstance(value, Clock):
            kind = f'"time" office:time-value="PT{value:02.0f}H00M00S"'
        else:
            kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return f"<table:table-cell office:value-type={kind}><text:p>{escape(str(value))}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row or [None]))}</table:table-row>" for row in table)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    content = (
        f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="Hoja1">{body}'
        "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(path, {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def zipped(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


@pytest.fixture(params=["xlsx", "ods"])
def sheet(request, tmp_path):
    write = write_xlsx if request.param == "xlsx" else write_ods
    return lambda table: write(tmp_path / f"tarifa.{request.param}", table)


@pytest.fixture
def assess(tmp_path):
    model = samples.write_model(tmp_path)
    return lambda log=None, **parameters: run("economicfriction", log, NETWORK=model, **parameters)


def mean_price(result):
    return result["FRICTION_COST"] / result["FRICTION_KWH"]


@pytest.mark.parametrize("above", [[], [["Tarifa 2025"]], [["Tarifa", 2025], []], [[], [None, "Tarifa"], [], []]])
@pytest.mark.parametrize(
    "body",
    [
        [[22, 8, 0.09], [8, 22, 0.2]],
        [[Clock(0), Clock(8), 0.09], [], [Clock(8), Clock(22), 0.2], [Clock(22), Clock(24), 0.09]],
        [[Clock(22), 8, "0,09 €"], ["8:00", Clock(22), 0.2], [], ["Fuente: la última factura"]],
    ],
    ids=["numbers", "times", "mixed"],
)
def test_tariff_in_a_spreadsheet(assess, sheet, above, body):
    assert mean_price(assess(TARIFF=sheet([*above, HEADER, *body]))) == pytest.approx(MEAN_PRICE)


@pytest.mark.parametrize("above", [[], [["Tarifa 2025"], []], [[], []]])
def test_a_refusal_names_the_row_of_the_sheet(assess, sheet, above):
    with pytest.raises(QgsProcessingException, match=f"tarifa.*row {len(above) + 4}: “free”"):
        assess(TARIFF=sheet([*above, HEADER, [22, 8, 0.09], [], [8, 22, "free"]]))


def test_catalogue_in_a_spreadsheet(assess, sheet):
    path = sheet([["Precios"], ["Diámetro", "Precio"], [500, "1.250,00 €"], ["DN100", 50], ["Total", 1300]])
    before = path.read_bytes()
    assert assess(CATALOGUE=path)["J0"] == pytest.approx(assess(COST_A0=5000, INSTALL_FACTOR=1)["J0"])
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("encoding", "name"), [("cp1251", "Труба стальная"), ("cp932", "ダクタイル鋳鉄管"), ("cp949", "덕타일 주철관")]
)
def test_a_catalogues_names_survive_its_code_page(tmp_path, encoding, name):
    (tmp_path / "sizes.csv").write_bytes(f"name,diameter_mm,price\n{name},600,50\n".encode(encoding))
    sized = run("sizepipes", NETWORK=samples.write_model(tmp_path), CATALOGUE=tmp_path / "sizes.csv", MIN_PRESSURE=1)
    assert [row["size_name"] for row in rows(sized["OUTPUT"])] == [name]


@pytest.mark.parametrize(
    "text",
    [
        "Von;Bis;Preis;Monate\n22;8;0,09;Mai bis Apr\n8;22;0,2;alle",
        "Début;Fin;Prix;Mois\n22;8;0,09;juil-juin\n8;22;0,2;",
    ],
)
def test_a_tariff_in_other_languages(assess, tmp_path, text):
    (tmp_path / "tariff.csv").write_bytes(text.encode("cp1252"))
    assert mean_price(assess(TARIFF=tmp_path / "tariff.csv")) == pytest.approx(MEAN_PRICE)


def measured(pipes):
    return [(row["pipe_id"], row["length_m"]) for row in rows(run("frictionfromflows", PIPES=pipes)["OUTPUT"])]


def test_mains_in_a_sheet_with_a_title_and_a_row_of_units(sheet):
    header, units = ["id", "flow", "diameter", "roughness", "length"], [None, "L/s", "mm", "-", "ft"]
    path = sheet([["Mains"], [], header, units, ["007", 10.125, 150, 130, 100.125], ["8", 9, 150, 130, 10]])
    assert measured(path) == [("007", pytest.approx(30.5181)), ("8", pytest.approx(3.048))]


@pytest.mark.parametrize(("name", "above"), [("mains.csv", "Mains\n\n"), ("mains.txt", ""), ("mains.csv", "")])
def test_mains_in_a_text_file_that_qgis_misreads(tmp_path, name, above):
    (tmp_path / name).write_text(f"{above}id,flow,diameter,roughness,length\nA\0,10,150,130,100\n")
    assert measured(tmp_path / name) == [("A", 100)]


def test_dates_counted_from_1904_are_doubted(tmp_path):
    table = [["id", "flow", "diameter", "roughness", "length"], ["A", 10, 150, 130, 100]]
    path = write_xlsx(tmp_path / "mains.xlsx", table, '<workbookPr date1904="1"/>')
    run("frictionfromflows", log := Log(), PIPES=path)
    assert any("1904 date system" in warning for warning in log.warnings)


def test_a_broken_spreadsheet_is_refused(assess, tmp_path):
    (tmp_path / "tarifa.xlsx").write_bytes(b"PK not a workbook")
    with pytest.raises(QgsProcessingException, match=r"tarifa\.xlsx"):
        assess(TARIFF=tmp_path / "tarifa.xlsx")


@pytest.mark.parametrize("provider", [None, "ogr", "delimitedtext"])
def test_untidy_csv_as_a_path_or_a_layer(assess, tmp_path, provider):
    path = tmp_path / "tarifa año.csv"
    path.write_bytes("Tarifa, 2025\n\nDesde;Hasta;Precio (€/kWh)\n22:00;8:00;0,09\n8:00;22:00;0,2\n".encode("cp1252"))
    source = f"{path.as_uri()}?type=csv&geomType=none" if provider == "delimitedtext" else str(path)
    assert mean_price(assess(TARIFF=QgsVectorLayer(source, "t", provider) if provider else path)) == pytest.approx(
        MEAN_PRICE
    )


def test_selected_rows_of_a_layer(assess):
    table = [(None, 0, 24, 5.0), (None, 22, 8, 0.09), (None, 8, 22, 0.2)]
    layer = QgsProject.instance().addMapLayer(memory_layer("None", "from:int,to:int,price:double", table))
    layer.selectByExpression("price < 1")
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert mean_price(assess(TARIFF=selected)) == pytest.approx(MEAN_PRICE)


TEXTS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "of:=1+1", "-5", "067", 'a,"b"']


def write_texts(assess, path, log=None):
    layer = memory_layer("LineString", "id:string,note:string", [("LineString(0 0, 1 1)", "P1", t) for t in TEXTS])
    layer.dataProvider().renameAttributes({1: "=note"})
    layer.updateFields()
    return assess(log, PIPES=layer, OUTPUT=path)["OUTPUT"]


def test_text_is_no_formula_in_a_csv(assess, tmp_path):
    log = Log()
    with open(write_texts(assess, tmp_path / "out.csv", log), encoding="utf-8-sig", newline="") as file:
        assert [row["'=note"] for row in csv.DictReader(file)] == [f"'{text}" for text in TEXTS[:4]] + TEXTS[4:]
    assert "apostrophe" in log.text


@pytest.mark.parametrize(("suffix", "formula"), [("xlsx", b"<f>"), ("ods", b"table:formula")])
def test_text_is_no_formula_in_a_spreadsheet(assess, tmp_path, suffix, formula):
    written = rows(write_texts(assess, tmp_path / f"out.{suffix}"))
    assert [row["=note"].lstrip("'") for row in written] == TEXTS
    with zipfile.ZipFile(tmp_path / f"out.{suffix}") as archive:
        assert not any(formula in archive.read(name) for name in archive.namelist())
