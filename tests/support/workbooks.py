"""Reading a workbook without the library that wrote it."""

import re
import zipfile
from xml.etree import ElementTree


def workbook(path):
    """Each sheet's rows, as dictionaries by heading, straight from the XML: a number is a float only if stored so."""
    with zipfile.ZipFile(path) as book:
        parts = {name: ElementTree.fromstring(book.read(name)) for name in book.namelist()}
    assert not any(part.findall(".//{*}f") for part in parts.values())  # a formula
    texts = ["".join(one.itertext()).strip("\n") for one in parts["xl/sharedStrings.xml"]]
    sheets = {}
    for place, sheet in enumerate(parts["xl/workbook.xml"].findall(".//{*}sheet"), 1):
        header, *rows = (
            {
                re.sub(r"\d", "", cell.get("r")): texts[int(value)] if cell.get("t") == "s" else float(value)
                for cell in row
                if (value := cell.findtext("{*}v"))
            }
            for row in parts[f"xl/worksheets/sheet{place}.xml"].findall(".//{*}row")
        )
        sheets[sheet.get("name")] = [{header[column]: value for column, value in row.items()} for row in rows]
    return sheets
