"""The files that we write open in EPANET as they are, and keep what the user put in them."""

import pytest
import samples
from pytest import approx
from samples import model_text, write_model

from gradeline.engine._economics.catalogue import Size
from gradeline.engine._epanet.codes import Count
from gradeline.engine._epanet.document import LINK_SECTIONS
from gradeline.engine._epanet.portable import portable
from gradeline.engine._epanet.project import open_project
from gradeline.engine._epanet.source import read_document
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.resizing import resized


class AsWritten(str):
    """Gives `open_project` the very bytes of a file, with none of the mending that our own runs have."""

    def encode(self, encoding):
        return str.encode(self, "latin-1")


def assert_opens(solver, document):
    raw = document.to_bytes()
    with open_project(solver, AsWritten(raw.decode("latin-1"))) as project:
        assert project.count(Count.LINKS) == len(document.ids(*LINK_SECTIONS))
    return raw


@pytest.mark.parametrize(
    "sections",
    [
        {"leakage": "", "options": "UNITS LPS\nBACKFLOW ALLOWED YES"},
        {"options": "UNITS LPS\nHYDRAULICS USE missing.hyd"},
        {"coordinates": "R 0 0\nA 1,5 2\ngone 1 1", "vertices": "gone 1 1", "tags": "NODE gone x\nLINK P1 old"},
        {"quality": "gone 1", "sources": "gone CONCEN 1", "mixing": "gone MIXED"},
        {"patterns": "day " + "1.000 " * 300, "title": "word " * 400},
        {"demands": "MULTIPLY 2", "pumps": "U R A 50 100"},
        {"reservoirs": None, "reservoir": "R 100"},
        {"pipes": "; see below", "status": "P1 OPEN", "pipe": "P1 R A 1000 300 130"},
    ],
)
def test_mended_files_open(tmp_path, solver, sections):
    assert_opens(solver, portable(read_document(write_model(tmp_path, **sections))))


def test_public_networks_open_with_their_comments(solver):
    for path in sorted(samples.shared("networks").iterdir()):
        if path.name not in ("simplenet.inp", "BWSN_Network_2.inp"):
            original = read_document(path)
            written = assert_opens(solver, portable(original)).decode(original.encoding)
            comments = {line.partition(";")[2] for line in original.text().split("\n")}
            assert [comment for comment in comments if comment not in written] == [], path.name


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_sound_file_is_written_byte_for_byte(tmp_path, encoding):
    raw = model_text(title="Añora", pipes=";ID\tNode1\n Caño\tR A 1000 300 130 ; de 1950", times="").encode(encoding)
    (tmp_path / "model.inp").write_bytes(raw)
    assert portable(read_document(tmp_path / "model.inp")).to_bytes() == raw


def test_a_resized_pipe_is_written_in_the_users_units(tmp_path, solver):
    path = write_model(tmp_path, pipes="P1 R A 1000 12 1 2.5 CV ; cast iron", options="UNITS GPM\nHEADLOSS D-W")
    with open_model(path) as model:
        document = resized(model.network, {0: Size(508, 100, roughness_mm=0.1524)})
    assert_opens(solver, document)
    (row,) = document.rows("PIPES")
    assert [float(token) for token in row.tokens[3:7]] == approx([1000, 20, 0.5, 2.5])
    assert (row.tokens[7], row.comment) == ("CV", " cast iron")
