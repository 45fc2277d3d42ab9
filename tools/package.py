"""Builds the plugin's zip, dist/gradeline-<version>.zip: tools/python tools/package.py [FOLDER]"""

from __future__ import annotations

import argparse
import configparser
import sys
import zipfile
from pathlib import Path

from harness import ROOT

_CONTENTS = (
    "LICENSE",
    "README.md",
    "__init__.py",
    "metadata.txt",
    "docs/**/*.md",
    "docs/**/*.png",
    "engine/**/*.csv",
    "engine/**/*.py",
    "example/*",
    "i18n/*.qm",
    "icons/*.svg",
    "plugin/**/*.py",
    "processing/**/*.css",
    "processing/**/*.js",
    "processing/**/*.py",
    "processing/models/*.model3",
)
_MAX_BYTES = 25_000_000  # what QGIS's plugin repository accepts
_FOR_THE_PUBLISHER = ("author", "email", "repository", "tracker", "homepage")


def metadata() -> configparser.SectionProxy:
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"]


def build(folder: Path) -> Path:
    """The same files always give the same bytes."""
    files = {file.relative_to(ROOT).as_posix() for pattern in _CONTENTS for file in ROOT.glob(pattern)}
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"gradeline-{metadata()['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name in sorted(name for name in files if "/." not in name):
            entry = zipfile.ZipInfo(f"gradeline/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / name).read_bytes(), zipfile.ZIP_DEFLATED)
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist")
    path = build(parser.parse_args().folder)
    if path.stat().st_size > _MAX_BYTES:
        sys.exit(f"{path} is over the plugin repository's limit of {_MAX_BYTES:,} bytes.")
    print(path)
    if blank := [key for key in _FOR_THE_PUBLISHER if not metadata()[key]]:
        print(f"It installs as it is. To publish it, first fill in metadata.txt: {', '.join(blank)}.", file=sys.stderr)


if __name__ == "__main__":
    main()
