"""The built-in drawings: their figures against the catalogs' cells, their scale, and their layout."""

import re

import pytest

import torquefit
from drawn import SVG, Drawn
from printed_sizes import PRINTED, every_shape
from support import MOTOR, part
from torquefit.api import builtin_library
from torquefit.library import snapshot
from torquefit.render.drawings import draw
from torquefit.selector import Selector
from torquefit.wording import wording_for

HRC = {"size": "110", "hub_driver": "plain", "hub_driven": "taper"}
HARD_DUTIES = [
    ({"shaft_driver": 3, "shaft_driven": 3, "max_length": 9000, "max_diameter": 9000}, "de", "us"),
    ({"shaft_driver": 1999.5, "shaft_driven": 0.5, "shaft_gap": 0.1, "max_length": 20}, "en", "metric"),
    ({"shaft_driver": 28, "shaft_driven": 42, "shaft_gap": 3000, "max_diameter": 20}, "en", "us"),
    ({"shaft_driver": 38, "shaft_driven": 35, "shaft_gap": 25, "max_length": 150, "max_diameter": 160}, "de", "metric"),
]


def test_only_the_families_without_printed_dimensions_have_no_drawing():
    families = builtin_library().selector.model.families
    assert {name for name, family in families.items() if family.drawing} == set(PRINTED)
    assert set(families) - set(PRINTED) == {"indur", "ball_detent"}
    assert draw(part("indur", MOTOR, size="Minitork", variant="standard")) is None


@pytest.mark.parametrize("family", PRINTED)
def test_every_size_shows_the_catalogs_figures_to_scale(family):
    for configuration in every_shape(family):
        drawn, name = Drawn(draw(configuration)), configuration.designation
        lengths, diameters = ([round(one, 3) for one in some if one] for some in PRINTED[family](configuration.choice))
        assert sorted(one.size for one in drawn.figures if not one.is_diameter) == sorted(lengths), name
        assert {one.size for one in drawn.figures if one.is_diameter} == set(diameters), name
        assert drawn.clashes() == [], name

        xs, ys = zip(*drawn.corners(), strict=True)
        scale = 2 * max(ys) / max(diameters)
        for figure in (one for one in drawn.figures if "*" not in one.text):
            assert figure.scale == pytest.approx(scale, rel=0.005, abs=0.02 / figure.size), (name, figure.text)
            if not figure.is_diameter:  # Printed lengths are rounded, and a few discs' are up to 4 mm off.
                slack = 2.05 if family == "disc" else 0.55
                assert all(min(abs(end - x) for x in xs) < slack * scale + 0.1 for end in figure.ends), name
            elif " " not in figure.text:
                assert min(abs(figure.ends[1] - abs(y)) for y in ys) < 0.1, (name, figure.text)


@pytest.mark.parametrize("family", PRINTED)
def test_no_figure_meets_a_line_whatever_the_duty(family):
    for index, (duty, lang, units) in enumerate(HARD_DUTIES):
        for configuration in every_shape(family, duty, lang, units)[index % 3 :: 3]:
            drawn = Drawn(draw(configuration))
            assert drawn.clashes() == [], (configuration.designation, duty)
            assert int(drawn.root.get("width")) <= 400  # Or the figures would be under 10 px at 340 px.


def test_the_users_shafts_and_space_are_to_scale():
    duty = {**MOTOR, "shaft_driver": 38, "shaft_driven": 32, "shaft_gap": 31, "max_length": 140, "max_diameter": 150}
    drawn = Drawn(draw(part("hrc", duty, **HRC)))
    users = [figure for figure in drawn.figures if figure.is_users]
    assert {one.text for one in users} == {"Ø38", "Ø32", "31", "140 available", "Ø150 available"}
    scale = 2 * max(y for _, y in drawn.corners()) / 112
    xs, ys = zip(*drawn.corners(users=True), strict=True)
    for figure in users:
        assert figure.scale == pytest.approx(scale, rel=0.005)
        assert all(min(abs(end - one) for one in (ys if figure.is_diameter else xs)) < 0.1 for end in figure.ends)
    assert drawn.captions == ["Schematic. Dimensions in mm."]


def test_language_and_units():
    duty = {**MOTOR, "shaft_driver": "1 3/8 in", "max_length": "5 in"}
    drawn = Drawn(draw(torquefit.why_not(duty, "hrc", HRC, lang="de", units="us").configuration))
    assert {"Ø1,375", "5 verfügbar", "Ø4,409", "3,957"} <= set(drawn.texts)  # 112 mm and 100.5 mm.
    assert drawn.captions == ["Schematisch. Maße in Zoll."]
    assert drawn.root.findtext(f"{SVG}title").startswith("Seitenansicht von HRC 110")


@pytest.mark.parametrize(
    ("family", "duty", "pick", "shortened"),
    [
        ("disc", {"shaft_gap": 3000}, {"size": "53", "design": "B", "spacer": None}, {"3000*", "3049*"}),
        ("hrc", {"max_length": 1000, "max_diameter": 1120}, HRC, {"1000* available", "Ø1120* available"}),
    ],
)
def test_what_would_dwarf_the_part_is_shortened_and_says_so(family, duty, pick, shortened):
    drawn = Drawn(draw(part(family, {**MOTOR, **duty}, **pick)))
    assert {text for text in drawn.texts if "*" in text} == shortened and "* Drawn shortened." in drawn.captions
    assert max(y for _, y in drawn.corners()) > 35
    scales = [figure.scale for figure in drawn.figures if "*" not in figure.text]
    assert min(scales) == pytest.approx(max(scales), rel=0.005)


def test_a_sketched_length_is_not_set_against_the_space():
    drawn = Drawn(draw(part("l_jaw", {**MOTOR, "max_length": 45}, size="050", design="L", element="NBR")))
    assert sorted(drawn.texts) == ["15", "15", "Ø27"]


@pytest.mark.parametrize("family", PRINTED)
def test_the_svg_stands_alone(family):
    svg = draw(every_shape(family, HARD_DUTIES[-1][0])[-1])
    elements = list(Drawn(svg).root.iter())
    assert elements[0].get("role") == "img" and elements[1].tag == f"{SVG}title"
    assert {one.tag.removeprefix(SVG) for one in elements} <= {
        "svg",
        "title",
        "g",
        "path",
        "line",
        "rect",
        "circle",
        "text",
    }
    assert not re.search(r"\b(id|style|class|href)=|url\(|\b(nan|inf)\b", svg)


def test_a_cached_model_draws_the_same():
    model = snapshot.from_bytes(snapshot.to_bytes(builtin_library().selector.model, "de"))
    duty, fresh = {**MOTOR, "max_length": 140}, every_shape("hrc", {"max_length": 140}, "de")[0]
    answer = Selector(model).why_not(duty, "hrc", fresh.choice, wording_for("de"), None)
    assert draw(answer.configuration) == draw(fresh)
