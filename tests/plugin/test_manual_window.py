import pytest
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QColor, QDesktopServices, QImage, QTextDocument

from gradeline.plugin.manual import CONTENTS, ManualWindow


@pytest.fixture
def page(qgis, tmp_path):
    docs = tmp_path / "José #1"
    (docs / "methods").mkdir(parents=True)
    (docs / "README.md").write_text("# Contents\n\n[Método](methods/one.md)", encoding="utf-8")
    filler = "A line.\n\n" * 200
    text = f"# Método\n\n![map](../wide.png)\n\n{filler}## J0, the `limit`\n\nFound.\n\n{filler}"
    (docs / "methods" / "one.md").write_text(text, encoding="utf-8")
    picture = QImage(3000, 1500, QImage.Format.Format_RGB32)
    picture.fill(QColor("red"))
    picture.save(str(docs / "wide.png"))
    window = ManualWindow(contents=docs / "README.md")
    window.show()
    yield window.page
    window.close()


def test_links_lead_between_folders_and_back(page):
    page.anchorClicked.emit(QUrl("methods/one.md"))
    assert page.toPlainText().startswith("Método")
    page.verticalScrollBar().setValue(900)
    page.anchorClicked.emit(QUrl("../README.md"))
    assert page.toPlainText().startswith("Contents")
    page.go_back()
    assert page.toPlainText().startswith("Método")
    assert page.verticalScrollBar().value() == 900


def test_a_link_to_a_heading_scrolls_to_it(page):
    page.go(QUrl("methods/one.md#j0-the-limit"))
    assert page.cursorForPosition(page.viewport().rect().topLeft()).block().text() == "J0, the limit"


def test_a_wide_picture_fits_the_window(page):
    page.go(QUrl("methods/one.md"))
    picture = page.document().resource(QTextDocument.ResourceType.ImageResource, QUrl("../wide.png"))
    assert 500 < picture.width() < page.viewport().width()
    assert page.horizontalScrollBar().maximum() == 0


def test_find_starts_again_at_the_top(page):
    page.go(QUrl("methods/one.md"))
    for text in ("Found", "Método"):
        page.find_next(text)
        assert page.textCursor().selectedText() == text


def test_other_links_go_to_the_system_and_a_missing_page_says_so(page, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: opened.append(url.fileName()))
    page.go(QUrl("wide.png"))
    assert opened == ["wide.png"]
    page.go(QUrl("gone.md"))
    assert page.toPlainText().startswith("Cannot read")


@pytest.mark.parametrize("path", sorted(CONTENTS.parent.rglob("*.md")), ids=lambda path: path.stem)
def test_each_page_shows_to_its_last_word(qgis, path):
    """Qt swallows the rest of a page after something that looks like an open HTML tag."""
    window = ManualWindow(contents=path)
    last_line = path.read_text(encoding="utf-8").strip("`\n").splitlines()[-1]
    words = [word for word in last_line.split() if word.isalpha()]
    assert all(word in window.page.toPlainText()[-2 * len(last_line) :] for word in words)
