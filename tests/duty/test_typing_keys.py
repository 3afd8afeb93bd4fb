"""The keys by which a library says how its inputs are typed, on a product that is no coupling."""

import pytest

import torquefit
from small_libraries import write_catalog, write_family

INPUTS = {
    "mass": {"title": "Mass", "unit": "kg"},
    "falls": {"title": "Falls of rope", "quotient": True, "default": 1},
    "pull": {
        "title": "Pull",
        "unit": "N",
        "lower_end": "least_pull",
        "convert": {"input": "mass", "formula": "mass * 10 [m/s^2] / falls"},
        "rewrite": [{"pattern": r"^(\d+)k$", "to": r"\1 kN"}],
        "refuse": [{"pattern": "heavy", "message": "Weigh it.", "unless_given": "mass"}],
    },
    "least_pull": {"title": "Least pull", "unit": "N"},
}


def load(folder, notes=(), **pull):
    write_catalog(folder, sizes={"columns": {"size": "text", "most": "N"}, "rows": [["A", 9000]]})
    rules = {"holds": {"title": "Holds", "require": "max_given(pull, least_pull) <= size.most"}}
    write_family(folder, "rope", inputs=INPUTS | {"pull": INPUTS["pull"] | pull}, rules=rules, notes=list(notes))
    return torquefit.Library.load(folder, builtin=False)


@pytest.mark.parametrize(
    ("duty", "read"),
    [
        ({"pull": "3k"}, {"pull": 3000}),
        ({"pull": "1-2 kN"}, {"pull": 2000, "least_pull": 1000}),
        ({"pull": "0.5 t", "falls": "4:2"}, {"pull": 2500, "falls": 2}),
        ({"pull": "500 kg", "mass": 7}, {"pull": 5000, "mass": 7}),
        ({"pull": "quite heavy", "mass": 7}, {"mass": 7}),
    ],
)
def test_the_keys_work_for_any_input(tmp_path, duty, read):
    found = load(tmp_path).select(duty).duty
    assert {name: one.value for name, one in found.items() if one.origin == "given"} == read


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        ({"pull": "quite heavy"}, "Weigh it."),
        ({"pull": "-5 kg"}, "pull: '-5 kg' is out of range"),
        ({"pull": "5 kg", "Pull": 3}, "given twice"),
    ],
)
def test_refusals(tmp_path, duty, words):
    with pytest.raises(torquefit.InputError, match=words):
        load(tmp_path).select(duty)


def test_a_note_offers_a_value_in_the_inputs_unit(tmp_path):
    library = load(tmp_path, [{"text": "Most pull 2 kN.", "offer": {"input": "pull", "value": "2 kN"}}])
    assert library.select({}).to_dict()["suggestions"] == [{"input": "pull", "value": 2000, "text": "Most pull 2 kN."}]
    assert library.select({"pull": 5}).suggestions == []


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"rewrite": [{"pattern": "(", "to": ""}]}, "not a valid regular expression"),
        ({"rewrite": [{"pattern": "(a+)+b", "to": ""}]}, "may not repeat a group"),
        ({"rewrite": [{"pattern": ".*.*.*.*b", "to": ""}]}, "at most 3 open repeats"),
        ({"rewrite": [{"pattern": "(a)", "to": r"\2"}]}, "does not go with the pattern"),
        ({"refuse": [{"message": "No."}]}, "give 'words' or 'pattern'"),
        ({"lower_end": "least_pul"}, "did you mean 'least_pull'"),
        ({"lower_end": "mass"}, "cannot take the start of a range"),
        ({"convert": {"input": "mass", "formula": "mass"}}, "kg"),
        ({"values": [1, 2]}, "without a list of values"),
        ({"notes": [{"text": "Try it.", "offer": {"input": "pull", "value": "size.most"}}]}, "cannot read a choice"),
    ],
)
def test_a_faulty_key_is_named(tmp_path, keys, words):
    with pytest.raises(torquefit.LibraryError, match=words):
        load(tmp_path, **keys)
