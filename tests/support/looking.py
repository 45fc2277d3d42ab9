"""Reading what a user would see: the text of a PDF or a report, and the colours of a map."""

import subprocess
from html.parser import HTMLParser

import harness


def pdf_pages(path):
    """The text of each page, with its white space folded."""
    text = subprocess.run(["pdftotext", "-raw", str(path), "-"], capture_output=True, text=True, check=True).stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


class Page(HTMLParser):
    """An HTML report's visible `text`, its `tags` and the `addresses` that it loads."""

    def __init__(self, path):
        super().__init__()
        self.text, self.tags, self.addresses = "", set(), []
        with open(path, encoding="utf-8") as file:
            self.feed(file.read())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data + " "


def colours_at(layer, points):
    """The colour of the rendered layer at each point."""
    image, settings = harness.render([layer], size=(2400, 1600))
    pixels = [settings.mapToPixel().transform(x, y) for x, y in points]
    return [image.pixelColor(int(pixel.x()), int(pixel.y())).name() for pixel in pixels]
