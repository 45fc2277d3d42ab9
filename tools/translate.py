"""Brings i18n/*.ts up to date with the source, and compiles them. Translate what is new in Qt Linguist."""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from harness import ROOT

SOURCES = [ROOT / "engine", ROOT / "processing", ROOT / "plugin", ROOT / "tools" / "make_models.py"]
FOLDER = ROOT / "i18n"


def source_texts() -> list[str]:
    """The first argument of each `tr`, `mark` and `notice`. Qt's extractor knows none, nor joins adjacent literals."""
    texts = []
    for file in sorted(file for path in SOURCES for file in (path.rglob("*.py") if path.is_dir() else [path])):
        calls = [node for node in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in ("tr", "mark", "notice") and call.args:
                literals = [node for node in _branches(call.args[0]) if isinstance(node, ast.Constant)]
                texts += [node.value for node in literals if isinstance(node.value, str) and node.value]
    return list(dict.fromkeys(texts))


def _branches(node: ast.expr) -> list[ast.expr]:
    return [*_branches(node.body), *_branches(node.orelse)] if isinstance(node, ast.IfExp) else [node]


def read_translations(path: Path) -> dict[str, str]:
    """The finished ones."""
    messages = ElementTree.parse(path).iter("message")
    finished = (message for message in messages if message.find("translation[@type]") is None)
    return {message.findtext("source", ""): message.findtext("translation", "") for message in finished}


def write_translations(path: Path, known: dict[str, str]) -> int:
    """Returns how many texts are left to translate."""
    root = ElementTree.Element("TS", version="2.1", language=path.stem.split("_", 1)[1], sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Gradeline"
    texts = source_texts()
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    xml = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{xml}\n', "utf-8")
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, "-silent", str(path)], check=True)
    return sum(not known.get(text) for text in texts)


def main() -> None:
    for path in sorted(FOLDER.glob("*.ts")):
        print(f"{path.name}: {write_translations(path, read_translations(path))} texts to translate")


if __name__ == "__main__":
    main()
