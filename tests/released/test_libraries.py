"""Libraries and duty files written for the release open whole, and give the released answers."""

import json
import re
import shutil
import zipfile

import pytest

import torquefit
from released.answers import ARCHIVE, DUTY_FILES, LIBRARIES, answer, as_read, departures, recorded

USERS = sorted(path.name for path in LIBRARIES.iterdir())
GEARWORKS = LIBRARIES / "gearworks"
FAMILIES = {"veko", "indur", "sk", "spiderflex", "tyreflex", "hrc"}
MOTOR = {"power": 10, "speed": 1450, "load": "medium", "shaft_driver": 42}
ENGINE = {"power": 150, "speed": 1500, "cylinders": 6, "sae": 14, "inertia_driver": 1.8, "inertia_driven": 2.4}
SMALL = {"torque": "0.3 Nm", "speed": 100, "shaft_driver": 6}
with zipfile.ZipFile(ARCHIVE) as archive:
    FILES = [name for name in archive.namelist() if name.endswith(".yaml")]


# The release sized a machine that a library does not name as a milder one, or refused it.
CORRECTED = {
    ("disc", "cooling_tower", None),
    ("gear", "crusher", None),
    ("ring", "crusher", "light"),
    ("ring", "cooling_tower", "light"),
}


def is_corrected(question):
    return (question["family"], *map(question["duty"].get, ("driven_machine", "load"))) in CORRECTED


def changed(library, cases):
    assert cases
    return [
        f"{case['call']} {case['question']}: {line}"
        for case in cases
        if not is_corrected(case["question"])
        for line in departures(case["answer"], answer(library, case["call"], case["question"]))
    ]


def fitting(selection):
    return {result.family for result in selection.families if result.status in ("feasible", "consult")}


@pytest.mark.parametrize("name", USERS)
def test_a_users_library_gives_the_released_answers(name):
    library = torquefit.Library.load(LIBRARIES / name)
    assert changed(library, recorded(f"libraries/{name}")) == []
    assert fitting(library.select(MOTOR)) >= {"veko", "spiderflex", "tyreflex", "hrc"}


@pytest.mark.parametrize(
    ("name", "family", "machine", "its_class"),
    [
        ("discs", "disc", "cooling_tower", "medium"),
        ("gearworks", "gear", "crusher", "heavy"),
        ("gensets", "ring", "crusher", "heavy"),
    ],
)
def test_a_machine_that_a_users_catalog_does_not_name_counts_as_its_class(name, family, machine, its_class):
    library, duty = torquefit.Library.load(LIBRARIES / name), {"power": 120, "speed": 1450}
    named, classed, milder = (
        [part.designation for part in library.select(duty | more, family).families[0].feasible]
        for more in ({"driven_machine": machine}, {"load": its_class}, {"power": 20})
    )
    assert named == classed != milder


@pytest.mark.parametrize("name", USERS)
def test_a_users_examples_pass(cli, name):
    for family in {case["question"]["family"] for case in recorded(f"libraries/{name}")}:
        ran = cli("test", "--library", LIBRARIES / name, "--family", family)
        assert ran.status == 0, ran.out + ran.err
        assert re.search(r"\b[1-9]\d* passed", ran.out)


def test_a_users_inputs_do_not_stop_the_other_families():
    duty = MOTOR | {"job": "A-2024/117", "ratio": 2, "efficiency": 95}
    assert fitting(torquefit.Library.load(GEARWORKS).select(duty)) >= {"gear", "veko", "hrc"}


def test_a_replaced_input_and_family_take_the_place_of_the_built_in_ones():
    library = torquefit.Library.load(LIBRARIES / "distributor")
    assert library.families.count("hrc") == 1
    # Renold's factors for 24 hours: 2 for the new default, heavy, and 1.25 for the new synonym of light.
    for typed, factor in ({}, 2), ({"shock class": "U"}, 1.25):
        best = library.select({"power": 10, "speed": 1450, **typed}, "tyreflex").families[0].best
        assert best.values["duty_factor"].value == factor


def test_a_users_template_gets_the_documented_variables(cli):
    duty = ["job=4711", "power=15kW", "speed=1450", "ratio=20", "efficiency=95", "shaft_driver=70"]
    own = ["--library", GEARWORKS, "--templates", GEARWORKS / "templates"]
    ran = cli("select", *duty, *own, "--family", "gear", "--lang", "de", "--format", "md")
    lines = ran.out.splitlines()
    assert ran.status == 0, ran.err
    assert {"# Gearworks offer (de)", "Order: 4711", "Size: G20 of 3", "Mass: 13.5 kg"} <= set(lines)
    assert "Check: capacity pass" in lines
    assert any(line.startswith("Assumed: ") and "mittel" in line for line in lines)
    assert lines[-1].startswith("Repeat: torquefit select") and "ratio=20" in lines[-1]


def test_a_users_template_has_its_values_escaped():
    duty = {"job": "<b>", "power": 15, "speed": 1450, "ratio": 20}
    why = torquefit.Library.load(GEARWORKS).why_not(duty, "gear", {"size": "G10"})
    page = torquefit.report(why, "html", templates=GEARWORKS / "templates")
    assert "<h1>G10: rejected</h1>" in page and '<p id="capacity">' in page and '<p class="assumed">' in page
    assert "&lt;b&gt;" in page and "<b>" not in page


@pytest.mark.parametrize("builtin", [False, True], ids=["alone", "over the built-in library"])
def test_a_copy_of_the_released_library_gives_the_released_answers(copy, builtin):
    library = torquefit.Library.load(copy, builtin=builtin)
    assert set(library.families) >= FAMILIES
    assert changed(library, recorded("copy")) == []


@pytest.mark.parametrize("name", FILES)
def test_a_copy_of_one_released_file_works_over_the_built_in_library(copy, tmp_path, name):
    shutil.copy(copy / name, tmp_path)
    for table in (copy / name).parent.glob(f"{(copy / name).stem}-*.csv"):
        shutil.copy(table, tmp_path)
    library = torquefit.Library.load(tmp_path)
    answered = set()
    for duty in MOTOR, ENGINE, SMALL:
        selection = library.select(duty)
        answered |= fitting(selection)
        # Checks are worked out only when read.
        assert all(result.best.checks for result in selection.families if result.best)
    assert answered >= FAMILIES


@pytest.mark.parametrize("path", DUTY_FILES, ids=lambda path: path.name)
def test_a_duty_file_is_read_as_it_was(cli, path):
    ran = cli("select", path, "--family", "tyreflex", "--format", "json")
    assert ran.out, ran.err
    assert departures(recorded("duties")[path.name], as_read(json.loads(ran.out))) == []


@pytest.mark.parametrize(
    ("found", "count"),
    [
        ({"a": [1.0000001, "x"], "b": True, "added": 1}, 0),
        ({"a": [1.001, "x"], "b": True}, 1),
        ({"a": [None, "y"], "b": 1}, 3),
        ({"a": [1, "x", "z"], "b": True}, 1),
        ({"a": [1, "x"]}, 1),
    ],
)
def test_the_comparison_allows_only_additions_and_rounding(found, count):
    assert len(departures({"a": [1, "x"], "b": True}, found)) == count
