"""EPANET files as users bring them: each gives the result of its clean twin, or a message with the cure."""

import codecs
import locale
import os
import shutil
import subprocess
import tempfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from samples import TOWN, hazen_williams, model_text, write_model

from gradeline.engine import FrictionSettings, GradelineError, InputError, SolverMissing, economic_friction
from gradeline.engine._analyses.friction import sums
from gradeline.engine._epanet import source
from gradeline.engine._hydraulics import model

J = approx(hazen_williams(0.1, 0.3), rel=3e-4)
PIPE = "P1 R A 1000 300 130"


def warnings(result):
    return "\n".join(warning for warning in result.warnings if not warning.startswith("Gravity"))


def from_bytes(folder, raw):
    (folder / "model.inp").write_bytes(raw)
    return economic_friction(folder / "model.inp")


def refusal(folder, **sections):
    with pytest.raises(InputError) as caught:
        economic_friction(write_model(folder, **sections))
    return str(caught.value)


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *[(encoding, "Cañería_1") for encoding in ("utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-32")],
        *[("utf-16-be", "Tubería"), ("cp1252", "Ligação"), ("cp1252", "Grüße"), ("gbk", "管道1"), ("utf-8", "管" * 20)],
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, solver, encoding, name, newline):
    text = model_text(pipes=f"{name} R A 1000 300 130 ; {name}", vertices=f"{name} 5 5").replace("\n", newline)
    result = from_bytes(tmp_path, text.encode(encoding))
    assert (result.pipes["pipe_id"].tolist(), result.j_mean_mkm, warnings(result)) == ([name], J, "")
    assert len(result.pipes.shapes.xy) == 3


@pytest.mark.parametrize(
    "change",
    [
        lambda raw: raw + b"\0" * 5000,
        lambda raw: raw + b"\x1a",
        lambda raw: raw.rstrip(),
        lambda raw: raw.lower(),
        lambda raw: raw.replace(b" ", b"\t"),
        lambda raw: raw.replace(b"\n", b"\r\r\n"),
        lambda raw: raw.replace(b"\n", b"  \n  "),
        lambda raw: raw.replace(b"[PIPES]", codecs.BOM_UTF8 + b"[PIPES]"),
        lambda raw: raw.replace(b"[PIPES]", b"\x0c\n[PIPES]"),
        lambda raw: b"Exported on Monday\n[TITLE]\n[draft] of 2020\nby us\n" + raw,
        lambda raw: b"[PIPES]\n" + PIPE.encode() + b"\n" + raw.replace(PIPE.encode(), b""),
    ],
)
def test_untidy_bytes(tmp_path, solver, change):
    result = from_bytes(tmp_path, change(model_text().encode()))
    assert (result.j_mean_mkm, warnings(result)) == (J, "")


def test_a_legacy_byte_does_not_spoil_a_utf8_file(tmp_path):
    raw = model_text(pipes="Cañería R A 1000 300 130\nX R A 1000 300 130").encode().replace(b"\nX", b"\n\xd8")
    assert from_bytes(tmp_path, raw).pipes["pipe_id"].tolist() == ["Cañería", "Ø"]


def test_folders_with_any_name(tmp_path, solver, monkeypatch):
    folder = tmp_path / "Año 2020 管网"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    assert economic_friction(write_model(folder, "añil.INP")).j_mean_mkm == J
    assert os.listdir(folder) == ["añil.INP"]


def test_ids_stay_text(tmp_path, solver):
    names = ["067", "67", "Main St", "1e3", "~g0", "{x}", "NAN", "a[1]"]
    path = write_model(
        tmp_path,
        junctions='"Town hall" 0 800',
        reservoirs="INF 100",
        pipes="\n".join(f'"{name}" INF "Town hall" 1000 300 130' for name in names),
        status='"Main St" OPEN',
        coordinates='INF 0 0\n"Town hall" 1 1',
    )
    result = economic_friction(path)
    assert (result.pipes["pipe_id"].tolist(), result.j_mean_mkm, warnings(result)) == (names, J, "")


def test_without_units_a_model_is_in_gallons(tmp_path, solver):
    path = write_model(tmp_path, junctions="A 0 1585.03", pipes="P1 R A 1000 11.811 130", options=None)
    result = economic_friction(path)
    assert result.j_mean_mkm == J
    assert "no UNITS line" in warnings(result)


@pytest.mark.parametrize("value", ["1", "1." + "0" * 40])
def test_long_pattern_lines_are_read_whole(tmp_path, solver, value):
    pattern = "day " + f"{value} " * 47 + "49 ; " + "comment " * 200
    result = economic_friction(write_model(tmp_path, junctions="A 0 1 day", patterns=pattern, times="DURATION 48"))
    assert result.pipes["q_lps"] == approx([2], rel=1e-4)


def test_other_long_lines(tmp_path, solver):
    path = write_model(tmp_path, title="word " * 400, pipes="P1 R A 1000" + " " * 1100 + "300 130 ;" + "x y " * 400)
    assert economic_friction(path).j_mean_mkm == J


@pytest.mark.parametrize(
    "sections",
    [
        {"leakage": ";Pipe Area Expansion"},
        {"leakage": "P1 0 0.0"},
        {"options": "UNITS LPS\nBACKFLOW ALLOWED YES"},
        {"options": "UNITS SI\nSEGMENTS 100\nVERIFY old.ver\nQUALITY TRACE deleted"},
        {"junctions": "A 0 50", "demands": "MULTIPLY 2"},
        {"quality": "deleted 1", "tags": "LINK deleted x", "report": "NODES deleted"},
    ],
)
def test_what_only_one_version_reads(tmp_path, solver, sections):
    assert economic_friction(write_model(tmp_path, **sections)).j_mean_mkm == J


@pytest.mark.parametrize("curve", ["50 100", "60 50 100 30 150 200"])
def test_pumps_of_epanet_1(tmp_path, solver, curve):
    """50 m at 100 L/s, against 50 m less the pipe's loss."""
    lift = 100 + 50 - hazen_williams(0.1, 0.3)
    sections = {"junctions": "A 0 0", "reservoirs": f"R 100\nT {lift}", "pipes": "P1 A T 1000 300 130"}
    assert economic_friction(write_model(tmp_path, pumps=f"U R A {curve}", **sections)).j_mean_mkm == J


@pytest.mark.parametrize(
    ("sections", "feature"),
    [
        ({"leakage": "P1 1 0"}, "LEAKAGE"),
        ({"options": "UNITS LPS\nBACKFLOW ALLOWED NO"}, "BACKFLOW"),
        ({"options": "UNITS CMS", "junctions": "A 0 0.1"}, "CMS"),
        ({"junctions": "A 0 100\nB 0 1", "valves": "V A B 100 PCV 50"}, "PCV"),
        ({"controls": "LINK P1 CLOSED AT TIME 0 DISABLED"}, "DISABLED"),
    ],
)
def test_a_feature_of_2_3_says_how_to_get_it(tmp_path, solver, sections, feature):
    path = write_model(tmp_path, **sections)
    if solver.version >= (2, 3):
        assert economic_friction(path).pipes["q_lps"] == approx([100], rel=0.05)
    else:
        with pytest.raises(SolverMissing, match=f"{feature}.*needs EPANET 2.3.*Install"):
            economic_friction(path)


@pytest.mark.parametrize(
    ("sections", "words", "placed"),
    [
        ({"coordinates": "R 0 0\nA 1 1\ngone 2 2"}, "ignored: gone", True),
        ({"vertices": "gone 2 2"}, "ignored: gone", True),
        ({"vertices": "P1 2\nP1 3 4 5"}, "ignored: P1", True),
        ({"coordinates": "R 0 0\nA 1,5 2,5"}, "ignored: A", False),
        ({"coordinates": "R 5 5\nA nan 1"}, "ignored: A", False),
        ({"coordinates": "R 5 5"}, "no coordinates for 1", False),
        ({"coordinates": "R 0 0\nA 0 0"}, "no coordinates for 1", False),
        ({"coordinates": None}, "no coordinates for 1", False),
    ],
)
def test_a_faulty_map_costs_no_figures(tmp_path, solver, sections, words, placed):
    result = economic_friction(write_model(tmp_path, **sections))
    assert result.j_mean_mkm == J
    assert words in warnings(result)
    assert result.pipes.shapes.missing.tolist() == [not placed]


@pytest.mark.parametrize("gap", ["", "\n; a comment\n"])
def test_bends_keep_their_order(tmp_path, gap):
    path = write_model(
        tmp_path,
        pipes=f"{PIPE}\nP2 A R 1000 300 130",
        coordinates=f"A 9 0\n{gap}R 0 0",
        vertices=f"P2 7 -1\nP1 3 1\n{gap}P2 2 -1",
    )
    shapes = economic_friction(path).pipes.shapes
    assert shapes.xy.tolist() == [[0, 0], [3, 1], [9, 0], [9, 0], [7, -1], [2, -1], [0, 0]]
    assert shapes.offsets.tolist() == [0, 3, 7]


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"pipes": "P1 R B 1000 300 130"}, ["model.inp", "line 8", "undefined node B"]),
        ({"pipes": "Caño R Peñón 1000 300 130"}, ["line 8", "undefined node Peñón"]),
        ({"pipes": f"{PIPE}\n{PIPE}"}, ["line 9", "duplicate"]),
        ({"pipes": "P1 R A 1000 300"}, ["line 8", "at least 6"]),
        ({"pipes": f"{PIPE}\nP2;R;A;1000;300;130"}, ["line 9", "at least 6"]),
        ({"pipes": "P1 R A 1000\xa0300 130"}, ["line 8", "no-break"]),
        ({"pipes": "P1 R A 1000,5 300 130"}, ["line 8", "decimal point"]),
        ({"pipes": "P1 R A 1000 0 130"}, ["line 8"]),
        ({"pipes": "P1 R A nan 300 130"}, ["line 8", "“nan” is not a number"]),
        ({"pipes": "P1 R A 1000 1e999 130"}, ["line 8", "is not a number"]),
        ({"pipes": "P1 R A 1000 300 Inf"}, ["line 8", "is not a number"]),
        ({"junctions": "A NaN 100"}, ["line 2", "is not a number"]),
        ({"junctions": "A 0 100 day", "patterns": "day 1 -nan(ind)"}, ["is not a number"]),
        ({"junctions": "A 0 100 day"}, ["line 2", "pattern"]),
        ({"junctions": "A 0 100\nB 0 1"}, ["nconnected node", "B"]),
        ({"junctions": "A 0 100\nB 0 1\nC 0 1", "pipes": f"{PIPE}\nP2 B C 1 100 130"}, ["no pipes lead", "B, C"]),
        ({"junctions": "A 0 100\nR 0 0", "reservoirs": None}, ["no tanks or reservoirs"]),
        ({"rules": "RULE 1\nIF TANK T LEVEL > 1\nTHEN PIPE P1 STATUS IS OPEN"}, ["IF TANK T"]),
        ({"demnads": "A 5"}, ["no section [DEMNADS]"]),
        ({"pipes": "; none yet"}, ["nothing under [PIPES]"]),
        ({"pipes": "P1 R A 1000 0.0001 130"}, ["placeholder", "P1", "Size new pipes"]),
        ({"junctions": "A 0 0"}, ["No water flows"]),
        ({"status": "P1 CLOSED"}, ["No water flows"]),
        ({"times": "DURATION 3000 DAYS\nHYDRAULIC TIMESTEP 0:01"}, ["4,320,000 hydraulic steps", "[TIMES]"]),
    ],
)
def test_refusals_name_the_place(tmp_path, solver, sections, words):
    message = refusal(tmp_path, **sections)
    assert [word for word in words if word not in message] == [], message


def test_many_faults_are_counted_not_listed(tmp_path, solver):
    message = refusal(tmp_path, pipes="\n".join(f"P{i} R A 10 wide 130" for i in range(500)))
    assert message.count("•") == 10
    assert ("490 more" in message) == (solver.version > (2, 2))  # EPANET 2.2 itself stops at the tenth


@pytest.mark.parametrize("raw", [b"", b"\0" * 100, bytes(range(256)) * 9, b"id,length\n1,2\n"])
def test_a_file_of_another_kind(tmp_path, raw):
    with pytest.raises(InputError, match="not an EPANET model"):
        from_bytes(tmp_path, raw)


def test_a_missing_file_or_a_folder(tmp_path):
    for path in (tmp_path / "none.inp", tmp_path):
        with pytest.raises(InputError, match="Cannot read"):
            economic_friction(path)


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"options": "UNITS LPS\nHEADLOSS D-W"}, "roughness does not suit"),
        ({"options": "UNITS GPM"}, "reads diameters in inches"),
        ({"options": "UNITS LPS\nSPECIFIC GRAVITY 1.2"}, "SPECIFIC GRAVITY is 1.2"),
        ({"options": "UNITS LPS\nPRESSURE PSI"}, "read valve settings differently"),
        ({"end": "[DEMANDS]\nA 5"}, "What follows [END] in model.inp is ignored, as EPANET ignores it: [DEMANDS]"),
    ],
)
def test_what_epanet_accepts_and_the_user_may_not_mean(tmp_path, solver, sections, words):
    assert words in warnings(economic_friction(write_model(tmp_path, **sections)))


@given(st.floats(0, 0.999))
def test_a_file_cut_short_never_passes_in_silence(tmp_path, share):
    raw = TOWN.read_bytes()
    try:
        result = from_bytes(tmp_path, raw[: int(share * len(raw))])
    except InputError:
        return
    assert "may have been cut short" in warnings(result)


@given(st.integers(0), st.sampled_from(["", "x", "-1", "0", '"', "1e30", "ñ", "[", ";", "\n", "1:2:3:4:5", "*"]))
def test_a_slip_of_the_keyboard_gives_a_result_or_a_message(tmp_path, solver, place, typed):
    words = model_text(patterns="1 1 2", times="DURATION 2:00", demands="A 5 1").replace("\n", " \n ").split(" ")
    words[place % len(words)] = typed
    try:
        assert from_bytes(tmp_path, " ".join(words).encode()).friction_kwh >= 0
    except GradelineError as error:
        assert "model.inp" in str(error)


@pytest.mark.parametrize(
    ("sections", "reason"),
    [
        ({"times": "DURATION 1:00:00:00"}, "is not a time"),
        ({"controls": "LINK P1 CLOSED AT TIME 1:00:00:00"}, "is not a time"),
        ({"rules": "RULE 1\nIF SYSTEM CLOCKTIME > 1:00:00:00 PM\nTHEN PIPE P1 STATUS IS OPEN"}, "is not a time"),
        ({"rules": "RULE 1\nIF SYSTEM TIME > 1\nTHEN PIPE P1 STATUS IS OPEN\nPRIORITY"}, "at least 2 values"),
        ({"junctions": "A 0 100\n" + "=" * 300}, "over 100 characters"),
    ],
)
def test_what_would_crash_epanet_is_refused_first(tmp_path, solver, sections, reason):
    with pytest.raises(InputError, match=rf"line \d+: .*{reason}"):
        economic_friction(write_model(tmp_path, **sections))


@pytest.mark.parametrize("option", ["SAVE", "USE"])
def test_a_model_touches_no_other_file(tmp_path, solver, monkeypatch, option):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "theirs").write_text("kept")
    path = write_model(tmp_path, options=f"UNITS LPS\nHYDRAULICS {option} theirs\nMAP map", report="FILE theirs")
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    assert economic_friction(path).j_mean_mkm == J
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


@pytest.mark.parametrize("bar", ["read-only", "deleted"])
def test_a_working_directory_that_takes_no_files(tmp_path, solver, monkeypatch, bar):
    """Permissions do not bind root, but nobody can write into a deleted folder."""
    work, scratch = tmp_path / "work", tmp_path / "scratch"
    work.mkdir(0o555)
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.chdir(work)
    if bar == "deleted":
        work.rmdir()
    assert economic_friction(write_model(tmp_path, times="DURATION 3")).j_mean_mkm == J
    refusal(tmp_path, pipes="P1 R B 1000 300 130")
    assert [*scratch.iterdir(), *tmp_path.glob("work/*")] == []


@pytest.fixture(scope="module")
def spanish_locale(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locales")
    if shutil.which("localedef"):
        subprocess.run(["localedef", "-i", "es_ES", "-f", "ISO-8859-1", folder / "es_ES"], capture_output=True)
    if not (folder / "es_ES" / "LC_NUMERIC").exists():
        pytest.skip("localedef cannot build es_ES here")
    return folder


def test_a_comma_decimal_locale(tmp_path, solver, spanish_locale, monkeypatch):
    path = write_model(tmp_path, junctions="A 0.5 40", options="UNITS LPS\nDEMAND MULTIPLIER 2.5")
    monkeypatch.setenv("LOCPATH", str(spanish_locale))
    before = locale.setlocale(locale.LC_NUMERIC)
    locale.setlocale(locale.LC_NUMERIC, "es_ES")
    try:
        assert economic_friction(path).j_mean_mkm == J
        assert locale.localeconv()["decimal_point"] == ","
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)


def test_a_file_over_the_size_limit_is_not_read(tmp_path):
    with (tmp_path / "huge.inp").open("wb") as file:
        file.truncate(1_000_000_001)
    with pytest.raises(InputError, match="limit of 1,000 MB"):
        economic_friction(tmp_path / "huge.inp")


def test_limits_on_links_groups_and_steps(tmp_path, monkeypatch):
    pipes = "\n".join(f"P{i} R A 1000 300 130\n; a comment is no link" for i in range(3))
    monkeypatch.setattr(source, "MAX_LINKS", 3)
    monkeypatch.setattr(sums, "MAX_GROUPS", 2)
    monkeypatch.setattr(model, "MAX_STEPS", 2)
    assert "over 3 links" in refusal(tmp_path, pipes=pipes, pumps="U R A POWER 1")
    with pytest.raises(InputError, match="3 different values"):
        economic_friction(write_model(tmp_path, pipes=pipes), FrictionSettings(groups={f"P{i}": i for i in range(3)}))
    controls = "LINK P1 CLOSED AT TIME 0:10\nLINK P1 OPEN AT TIME 0:20"
    assert "3 hydraulic steps" in refusal(tmp_path, pipes=pipes, times="DURATION 1", controls=controls)
