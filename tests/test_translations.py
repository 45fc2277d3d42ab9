import re
from string import Formatter

import pytest
from qgis.PyQt.QtGui import QTextDocument
from samples import TOWN
from translate import FOLDER, read_translations, source_texts

from gradeline.engine._core.text import labelled, number, tr

# By locale: the trade's words for the hydraulic gradient, a length, a legend and a burst.
WORDS = {
    "es_ES": ("pendiente hidráulica", "Longitud (m)", "Leyenda", "rotura"),
    "fr_FR": ("gradient hydraulique", "Longueur (m)", "Légende", "casse"),
    "pt_PT": ("gradiente hidráulico", "Comprimento (m)", "Legenda", "rotura"),
}


def placeholders(text):
    return sorted((name, form) for _, name, form, _ in Formatter().parse(text) if name is not None)


@pytest.fixture
def speak(qgis):
    from qgis.core import QgsApplication

    from gradeline.processing.translation import use_language

    def speak(locale):
        use_language(locale)
        QgsApplication.processingRegistry().providerById("gradeline").refreshAlgorithms()

    yield speak
    speak("en")


@pytest.fixture(params=WORDS)
def locale(request):
    return request.param


@pytest.fixture
def texts(locale):
    return read_translations(FOLDER / f"gradeline_{locale[:2]}.ts")


def test_every_text_is_translated_and_none_is_stale(texts):
    assert {text for text, translated in texts.items() if translated} ^ set(source_texts()) == set()


def test_placeholders_match(texts):
    assert [text for text, translated in texts.items() if placeholders(text) != placeholders(translated)] == []


def test_public_names_are_not_translated(texts):
    name = re.compile(r"\b(?:[a-z0-9]+(?:_[a-z0-9]+)+|[A-Z]+(?:_[A-Z]+)+)\b")
    assert [text for text, translated in texts.items() if set(name.findall(text)) - set(name.findall(translated))] == []


def test_the_compiled_file_is_current(speak, locale, texts):
    speak(locale)
    assert {text: tr(text) for text in texts} == texts


@pytest.mark.parametrize(
    ("country", "written"), [("es_ES", "12.345,6"), ("es_MX", "12,345.6"), ("fr_FR", "12 345,6"), ("pt_BR", "12.345,6")]
)
def test_numbers_follow_the_country(speak, country, written):
    speak(country)
    assert re.sub(r"\s", " ", number(12345.6, 1)) == written


def test_a_french_sum_and_colon_cannot_be_broken_across_lines(speak):
    speak("fr_FR")
    document = QTextDocument()
    document.setHtml(labelled("Coût", number(2_466_361)))
    assert document.toRawText() == "Coût\xa0: 2\xa0466\xa0361"


def test_no_dialog_text_escapes_translation(speak, locale, texts):
    from qgis.core import QgsApplication

    speak(locale)
    shown = []
    for algorithm in QgsApplication.processingRegistry().providerById("gradeline").algorithms():
        shown += [algorithm.displayName(), algorithm.group(), algorithm.shortDescription()]
        shown += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            shown += [parameter.description(), parameter.help(), *getattr(parameter, "options", list)()]
    words = {text for text in shown if re.search(r"[a-z]{4}", text)}
    assert words - set(texts.values()) == set()


def test_a_run_speaks_the_language_and_keeps_its_names(speak, locale, tmp_path):
    from looking import Page, pdf_pages
    from running import Log, run
    from samples import TOWN_FILES

    gradient, length, legend, burst = WORDS[locale]
    speak(locale)
    results = run("economicfriction", NETWORK=TOWN, REPORT=tmp_path / "report.html")
    layer, log = results["OUTPUT"], Log()
    assert gradient in Page(results["REPORT"]).text
    assert layer.attributeAlias(layer.fields().lookupField("length_m")) == length
    assert "Candida" in layer.renderer().ranges()[-1].label()
    assert legend in pdf_pages(run("mapreport", LAYERS=[layer], OUTPUT=tmp_path / "map.pdf")["OUTPUT"])[0]
    run("burstforecast", log, PIPES=TOWN_FILES / "pipes.geojson", BURSTS=TOWN_FILES / "bursts.geojson")
    assert burst in log.text
