import re
from string import Formatter

import pytest
from samples import TOWN
from translate import FOLDER, read_translations, source_texts

from gradeline.engine._core.text import number, tr

SPANISH = read_translations(FOLDER / "gradeline_es.ts")


def placeholders(text):
    return sorted(name for _, name, _, _ in Formatter().parse(text) if name is not None)


@pytest.fixture
def spanish(qgis):
    from qgis.core import QgsApplication

    from gradeline.processing.translation import use_language

    provider = QgsApplication.processingRegistry().providerById("gradeline")

    def speak(locale):
        use_language(locale)
        provider.refreshAlgorithms()

    speak("es_ES")
    yield speak
    speak("en")


def test_every_text_has_spanish_and_none_is_stale():
    assert sorted(text for text, spanish in SPANISH.items() if spanish) == sorted(source_texts())


def test_placeholders_match():
    assert [text for text, spanish in SPANISH.items() if placeholders(text) != placeholders(spanish)] == []


def test_the_compiled_file_is_current(spanish):
    assert {text: tr(text) for text in SPANISH} == SPANISH


def test_numbers_follow_the_country(spanish):
    assert number(12345.6, 1) == "12.345,6"
    spanish("es_MX")
    assert number(12345.6, 1) == "12,345.6"


def test_no_dialog_text_escapes_translation(spanish):
    from qgis.core import QgsApplication

    shown = []
    for algorithm in QgsApplication.processingRegistry().providerById("gradeline").algorithms():
        shown += [algorithm.displayName(), algorithm.group(), algorithm.shortDescription()]
        shown += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            shown += [parameter.description(), parameter.help(), *getattr(parameter, "options", list)()]
    words = {text for text in shown if re.search(r"[a-z]{4}", text)}
    assert words - set(SPANISH.values()) == set()


def test_a_run_speaks_spanish_and_keeps_its_names(spanish, tmp_path):
    from looking import Page, pdf_pages
    from running import Log, run

    log = Log()
    results = run("economicfriction", log, NETWORK=TOWN, REPORT=tmp_path / "report.html")
    layer = results["OUTPUT"]
    assert "La red pierde" in log.text
    assert "pendiente hidráulica" in Page(results["REPORT"]).text
    assert layer.attributeAlias(layer.fields().lookupField("length_m")) == "Longitud (m)"
    assert "Candidata" in layer.renderer().ranges()[-1].label()
    assert "Leyenda" in pdf_pages(run("mapreport", LAYERS=[layer], OUTPUT=tmp_path / "map.pdf")["OUTPUT"])[0]
