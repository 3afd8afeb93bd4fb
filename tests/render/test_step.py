"""The CAD file, read back by a real kernel: its solids, their volumes, and the catalog's sizes."""

import math
import re

import pytest
from fastapi.testclient import TestClient

import torquefit
from cad_kernel import is_closed, solids_in
from printed_sizes import PRINTED, every_shape
from support import MOTOR, part
from torquefit.render.cad import step_of
from torquefit.web.app import create_app

# The width of the keyway and its depth in the hub, from DIN 6885-1.
KEYWAYS = {12: (4, 1.8), 14: (5, 2.3), 19: (6, 2.8), 24: (8, 3.3), 28: (8, 3.3), 38: (10, 3.3), 42: (12, 3.3)}
KEYWAYS |= {55: (16, 4.3), 60: (18, 4.4), 90: (25, 5.4), 100: (28, 6.4)}
SHAFTS = [(12, 14), (24, 19), (38, 42), (60, 55), (90, 100)]
PUMP = {"power": 7.5, "speed": 1450, "driven_machine": "centrifugal pump", "shaft_driver": 38, "shaft_driven": 28}
MADE = """
format: 1
family: made
title: Made
inputs: {left: {title: Left, unit: mm}, right: {title: Right, unit: mm}}
choices: {size: {range: [1, 1]}}
rules: {r: {title: R, require: 1 <= 2}}
drawing:
  shapes:
    - {shape: shaft, side: left, to: 30 mm, diameter: left, keyway_width: 6 mm, keyway_depth: 2.8 mm}
    - {shape: shaft, side: right, to: 40 mm, diameter: right}
"""
HUBS = """
    - {shape: body, from: 0, to: 20 mm, diameter: 40 mm, bore: 10 mm}
    - {shape: body, from: 20 mm, to: 30 mm, diameter: 60 mm, bore: 10 mm}
    - {shape: body, from: 30 mm, to: 40 mm, diameter: 60 mm, bore: 30 mm, fill: elastic}
    - {shape: body, from: 40 mm, to: 70 mm, diameter: 50 mm, bore: 10 mm, fill: counterpart}
"""


def disc(diameter):
    return math.pi * diameter**2 / 4


def keyed(diameter, width, depth):
    radius, half = diameter / 2, width / 2
    cap = half * math.sqrt(radius**2 - half**2) + radius**2 * math.asin(half / radius)
    return disc(diameter) + width * (radius + depth) - cap


def made(tmp_path, shapes, **duty):
    (tmp_path / "made.yaml").write_text(MADE + shapes.lstrip("\n"))
    text = step_of(torquefit.Library.load(tmp_path, builtin=False).why_not(duty, "made", {"size": 1}).configuration)
    assert is_closed(text)
    return text, solids_in(text, tmp_path)


def hub(solids, side):
    return next((one for one in solids if one.name == f"{side} hub"), None)


def remarks(text):
    return text.splitlines()[2]


def test_an_authors_drawing_gives_solids_with_the_volumes_of_the_formula(tmp_path):
    _, solids = made(tmp_path, HUBS, left=19, right=24)
    bore = keyed(19, 6, 2.8)
    assert {one.name: one.volume for one in solids} == pytest.approx(
        {
            "Left hub": 20 * (disc(40) - bore) + 10 * (disc(60) - bore),
            "Element": 10 * (disc(60) - disc(30)),
            "Right hub": 30 * (disc(50) - disc(24)),
        },
        rel=1e-8,
    )
    assert all(one.is_valid for one in solids)


def test_a_sleeve_takes_both_bores_and_a_hub_without_a_shaft_has_none(tmp_path):
    text, solids = made(tmp_path, "    - {shape: body, from: 0, to: 70 mm, diameter: 50 mm, bore: 10 mm}", left=19)
    assert [one.volume for one in solids] == pytest.approx([35 * (disc(50) - keyed(19, 6, 2.8)), 35 * disc(50)])
    assert "A hub whose shaft is not given has no bore." in remarks(text)


def test_the_kernel_and_the_count_of_edges_notice_a_broken_file(tmp_path):
    text, solids = made(tmp_path, HUBS, left=19, right=24)
    turned = re.sub(r"(ORIENTED_EDGE\('',\*,\*,#\d+),\.T\.", r"\1,.F.", text, count=1)
    assert not is_closed(turned) and not all(one.is_valid for one in solids_in(turned, tmp_path))
    assert solids_in(text.replace(".MILLI.", ".CENTI."), tmp_path)[0].volume == pytest.approx(1000 * solids[0].volume)


def sample(parts):
    return parts[:: max(1, len(parts) // 5)]


@pytest.mark.parametrize("some", [sample, pytest.param(list, marks=pytest.mark.slow)], ids=["sample", "all"])
@pytest.mark.parametrize("family", PRINTED)
def test_every_drawing_gives_valid_solids_of_the_catalogs_length_and_diameter(family, some, tmp_path):
    for configuration in some(every_shape(family)):
        text, name = step_of(configuration), configuration.designation
        solids, (lengths, diameters) = solids_in(text, tmp_path), PRINTED[family](configuration.choice)
        assert len(solids) >= 2 and is_closed(text) and all(one.is_valid and one.volume > 0 for one in solids), name
        assert max(one.diameters[-1] for one in solids) == max(filter(None, diameters)), name
        # A brake drum may reach past its hub, and the catalog's length is that of the hubs.
        measured = [one for one in solids if "hub" in one.name] if family == "steel_jaw" else solids
        length = max(one.end for one in measured) - min(one.start for one in measured)
        is_printed = family not in ("l_jaw", "disc") or lengths[-1] is not None
        lengths = lengths[:4] if family == "steel_jaw" else lengths
        assert ("The overall length is not known" not in remarks(text)) == is_printed, name
        assert not is_printed or length == pytest.approx(max(filter(None, lengths))), name


@pytest.mark.parametrize("family", PRINTED)
def test_every_family_has_the_users_bores_and_keyways(family, tmp_path):
    seen = 0
    for left, right in SHAFTS:
        parts = every_shape(family, {"shaft_driver": left, "shaft_driven": right})
        fitting = [one for one in parts if not any("bore" in c.rule and c.status == "fail" for c in one.checks)]
        for configuration in fitting[:1] + fitting[-1:]:
            text, name = step_of(configuration), (configuration.designation, left, right)
            solids = solids_in(text, tmp_path)
            assert is_closed(text) and all(one.is_valid for one in solids), name
            for side, shaft in (("Left", left), ("Right", right)):
                if (solid := hub(solids, side)) is None:
                    assert family in ("veko", "sk", "bowex"), name  # These may sit on one shaft only.
                    continue
                seen, (width, depth) = seen + 1, KEYWAYS[shaft]
                assert solid.diameters[0] == shaft, name
                places = [solid.start + (solid.end - solid.start) * step / 20 for step in range(1, 20)]
                place = next(one for one in places if solid.holds(0, -shaft / 2 - 0.01, one))
                top, flank = shaft / 2 + depth, width / 2
                points = [(0, top - 0.01), (flank - 0.01, top - 0.01), (0, top + 0.01), (flank + 0.01, top - 0.01)]
                filled = [solid.holds(*one, place) for one in points]
                if family in ("bellows", "servo_disc", "servo_jaw"):
                    assert solid.holds(0, shaft / 2 + 0.01, place), name  # A clamping hub has no keyway.
                else:
                    assert filled == [False, False, True, True], name
    assert seen >= 2


def test_an_inch_shaft_has_the_keyway_of_its_standard(tmp_path):
    duty = {**MOTOR, "shaft_driver": "1 3/8 in", "shaft_driven": 28}
    solid = hub(
        solids_in(step_of(part("hrc", duty, size="110", hub_driver="plain", hub_driven="plain")), tmp_path), "Left"
    )
    # ANSI B17.1, table 5: 1.518 in from the bottom of the bore to the top of a keyway 5/16 in wide.
    top, flank, place = (1.518 - 1.375 / 2) * 25.4, 5 / 32 * 25.4, solid.start + 1
    assert solid.diameters[0] == 34.925
    points = [(flank - 0.02, top - 0.02), (0, top + 0.02), (flank + 0.02, top - 0.02)]
    assert [solid.holds(*one, place) for one in points] == [False, True, True]


def test_the_command_and_the_service_give_the_recommended_part(cli, tmp_path):
    flags = [f"{name}={value}" for name, value in PUMP.items()]
    assert cli("select", *flags, "--out", tmp_path / "mine.step").status == 0
    written, designation = (
        (tmp_path / "mine.step").read_text(),
        torquefit.select(PUMP).recommendation.configuration.designation,
    )
    assert f"PRODUCT('{designation}, envelope for installation'" in written
    assert [hub(solids_in(written, tmp_path), side).diameters[0] for side in ("Left", "Right")] == [38, 28]
    answer = TestClient(create_app()).post("/api/v1/report", json={"duty": PUMP, "format": "step"})
    assert answer.headers["content-type"].startswith("model/step")
    assert answer.text.partition("DATA;")[2] == written.partition("DATA;")[2]


def test_no_file_is_made_of_a_part_that_does_not_fit_or_has_no_drawing(cli, tmp_path):
    out = ["power=500", "speed=1450", "--out", tmp_path / "mine.step"]
    assert "no part that fits" in cli("why-not", "--family", "hrc", "--pick", "size=70", *out).err
    assert not (tmp_path / "mine.step").exists()
    with pytest.raises(torquefit.InputError, match="no drawing"):
        step_of(part("indur", MOTOR, size="Minitork", variant="standard"))


def test_a_name_cannot_end_a_string_of_the_file(tmp_path):
    (tmp_path / "shop.yaml").write_text("format: 1\nshop: {name: \"O'Neil\\\\ Söhne');#1=X(\"}", encoding="utf-8")
    text, solids = made(tmp_path, HUBS, left=19, right=24)
    assert r"('O''Neil\\ S\X2\00F6\X0\hne'');#1=X(')" in text and len(solids) == 3
