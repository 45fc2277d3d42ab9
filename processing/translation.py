"""Makes `tr` speak QGIS's language. Nothing is installed in the application, so nothing is left on unloading."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..engine._core.text import Language, set_language

CONTEXT = "Gradeline"
_FOLDER = Path(__file__).parent.parent / "i18n"


def use_language(locale: str | None = None) -> None:
    """`locale` is a name such as es_MX; by default, QGIS's own. A language that we lack is English."""
    locale = locale or QgsApplication.locale()
    code = locale[:2].lower()
    translator = QTranslator()
    if not translator.load(str(_FOLDER / f"gradeline_{code}.qm")):
        set_language(Language())
        return
    # QGIS drops the country from the system's locale, and the decimal mark depends on it.
    system = QLocale.system()
    numbers = system if locale == code and system.name().startswith(code) else QLocale(locale)

    def translate(text: str) -> str:
        return translator.translate(CONTEXT.encode(), text.encode()) or text

    # Qt's rich text breaks a line at French's narrow no-break space, in the middle of a sum.
    group_mark = numbers.groupSeparator().replace("\u202f", "\xa0")
    set_language(Language(code, translate, numbers.decimalPoint(), group_mark))
