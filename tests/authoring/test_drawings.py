"""Drawings as an author writes them: composing, faults, and what they leave alone."""

import json
import re
import shutil

import pytest

import torquefit
from drawn import SVG, Drawn
from small_libraries import write_catalog, write_family, write_yaml
from support import MOTOR, ROOT, replace
from torquefit.authoring.check import check_library
from torquefit.render.drawings import draw

SIZES = {
    "columns": {"size": "text", "width": "inch", "rim": "mm", "mass": "kg"},
    "rows": [["A", 2, 80, 1], ["B", 3, None, 2]],
}
BODY = {"from": 0, "to": "size.width", "diameter": "size.rim"}
RULES = {"r": {"title": "r", "require": "size.mass <= 9 kg", "essential": True}}


def bench(folder, drawing, **sections):
    write_catalog(folder, sizes=SIZES)
    write_family(folder, "roller", drawing=drawing, rules=RULES, **sections)
    return folder


def findings(folder):
    return [(one.code, one.message) for one in check_library((folder,), False, ["en"]).findings]


def drawing_of(library, family, duty, **pick):
    return draw(library.why_not(duty, family, pick).configuration)


@pytest.mark.parametrize(
    ("drawing", "code", "words"),
    [
        ({"shapes": [{**BODY, "diameter": "size.mass"}]}, "unit", "mm against kg"),
        ({"shapes": [{**BODY, "to": 30}]}, "unit", "units clash"),
        ({"shapes": [{**BODY, "to": "size.widht"}]}, "unknown-name", "no column 'widht'"),
        ({"shapes": [{**BODY, "diamter": "3 mm"}]}, "unknown-key", "unknown key 'diamter'"),
        ({"shapes": [{**BODY, "shape": "cube"}]}, "bad-value", "'body', 'groove'"),
        ({"shapes": [{**BODY, "thickness": "3 mm"}]}, "unknown-key", "this body cannot have 'thickness'"),
        ({"shapes": [{**BODY, "count": 3}]}, "missing-key", "this body needs 'pitch'"),
        ({"shapes": [{**BODY, "shape": "teeth", "bore": "9 mm"}]}, "missing-key", "needs 'count'"),
        ({"shapes": [{"shape": "envelope", "to": "9 mm"}]}, "missing-key", "needs 'from'"),
        ({"shapes": [{"shape": "envelope"}]}, "missing-key", "has no size"),
        ({"dimensions": [{"diameter": "size.rim"}]}, "missing-key", "needs 'at'"),
        ({"dimensions": [{"length": "size.rim", "from": 0, "to": 0}]}, "unknown-key", "cannot have 'to'"),
        ({"dimensions": [{"length": "size.rim", "from": 0, "side": "left"}]}, "bad-value", "side 'left'"),
        ({"values": {"a": "b", "b": "a"}}, "cycle", "a → b → a"),
        ({"values": {"spare": "3 mm"}}, "unused", "'spare'"),
        ({"shapes": []}, "drawing", "no body"),
        ({"when": "true"}, "drawing", "for size=B: its 'diameter' is unknown"),
        ({"shapes": [{**BODY, "bore": "90 mm"}]}, "drawing", "for size=A: its diameter is not larger than its bore"),
        ({"shapes": [{**BODY, "count": 1e9, "pitch": "1 mm"}]}, "drawing", "limit of 50"),
        ({"shapes": [{**BODY, "bore": "1 mm * 1 kg / (size.mass - 1 kg)"}]}, "evaluation", "division by zero"),
        ({"dimensions": [{"diameter": "0.8 * size.rim", "at": 0}]}, "sketched-figure", "share"),
        ({"values": {"w": "size.rim / 3"}, "dimensions": [{"length": "2 * w", "to": 0}]}, "sketched-figure", "share"),
    ],
)
def test_check_names_the_fault(tmp_path, drawing, code, words):
    ((found, message),) = findings(bench(tmp_path, {"when": "known(size.rim)", "shapes": [BODY], **drawing}))
    assert found == code and words in message


def test_units_convert_and_an_unknown_size_has_no_drawing(tmp_path):
    dimensions = [{"length": "size.width", "from": 0, "title": "<b>&\x07"}, {"diameter": "size.rim", "at": 0}]
    bench(tmp_path, {"shapes": [BODY], "dimensions": dimensions}, designation="</title><script>{size}")
    library = torquefit.Library.load(tmp_path, builtin=False)
    drawn = Drawn(drawing_of(library, "roller", {}, size="A"))
    assert drawn.texts == ["50.8 <b>& ", "Ø80"] and "</title><script>A" in drawn.root.findtext(f"{SVG}title")
    assert drawing_of(library, "roller", {}, size="B") is None


def test_an_input_that_only_the_drawing_reads_has_no_part_in_the_selection(tmp_path):
    shaft = {"shape": "shaft", "side": "left", "to": 0, "diameter": "axle"}
    drawing = {"when": "known(size.rim)", "shapes": [BODY, shaft], "dimensions": [{"diameter": "axle", "at": 0}]}
    bench(tmp_path, drawing, inputs={"axle": {"title": "Axle", "unit": "mm", "demand": False}})
    assert findings(tmp_path) == []
    library = torquefit.Library.load(tmp_path, builtin=False)
    assert library.selector.model.families["roller"].inputs == {}
    assert library.options({}, "roller").questions == []
    assert library.select({"axle": 20}, "roller").unused == ["axle"]
    assert Drawn(drawing_of(library, "roller", {"axle": 20}, size="A")).texts == ["Ø20"]


def test_the_starter_and_the_documented_drawing_work(starter):
    (text,) = re.findall(
        r"```yaml\nformat: 1\n(.*?)```", (ROOT / "docs" / "drawings.md").read_text(encoding="utf-8"), re.S
    )
    write_yaml(starter / "rules", guard=text)
    write_yaml(
        starter / "rules",
        anew="""
            family: anew
            extends: hrc
            include: drawn_surroundings
            drawing: {replaces: true, shapes: [{from: 0, to: length, diameter: outer_diameter}]}
        """,
    )
    assert check_library((starter,), True, ["en"]).findings == []
    library, duty = torquefit.Library.load(starter), {**MOTOR, "shaft_driver": 28}
    assert sorted(Drawn(drawing_of(library, "acme", duty, size="A60")).texts) == ["16", "32", "80", "Ø28", "Ø52", "Ø75"]
    pick = {"size": "110", "hub_driver": "plain", "hub_driven": "plain"}
    base, extended, anew = (
        Drawn(drawing_of(library, name, duty, **pick)).texts for name in ("hrc", "hrc_guarded", "anew")
    )
    assert sorted(extended) == sorted([*base, "Ø132 guard"]) and sorted(anew) == ["119", "Ø28"]


def test_a_wrong_value_for_a_fragment_is_shown_in_the_authors_file(cli, starter):
    replace(path := starter / "rules" / "acme.yaml", "left_hub: dimensions.hub_length", "left_hub: size.rated_torque")
    (found,) = json.loads(cli("check", "--library", starter, "--format", "json").out)["findings"]
    line = path.read_text(encoding="utf-8").splitlines()[found["line"] - 1]
    assert (found["code"], found["file"]) == ("unit", str(path)) and "left_hub: size.rated_torque" in line


def test_a_library_that_does_not_suit_a_built_in_drawing_loads_and_gets_notes(tmp_path):
    shutil.copy(ROOT / "catalogs" / "veko.yaml", tmp_path)
    replace(tmp_path / "veko.yaml", "      b3: {", "      element_width: {")
    value = "outer_diameter: {formula: 1.1 * dimensions.diameter, replaces: true}"
    write_yaml(tmp_path, wide=f"family: wide\nextends: gear\nvalues:\n  {value}")
    library = torquefit.Library.load(tmp_path)
    assert drawing_of(library, "veko", MOTOR, size="150", variant="RN", springs=8) is None
    found, notes, _ = check_library((tmp_path,), True, ["en"])
    assert found == [] and "sketched-figure" in {note.code for note in notes}
    assert ["no column 'b3'" in note.message for note in notes if note.code == "no-drawing"] == [True]
