"""Cross-checks between figures that the catalogs print apart."""

import pytest
from hypothesis import given, settings

import torquefit
from reference import TABLES, sk, veko
from strategies import cases
from support import all_offered, keys
from torquefit.api import builtin_library

HEAT = dict(zip(["3", "6", "13", "20", "40", "75", "150", "240", "360", "601", "950", "1500", "2200"],
                [35, 65, 100, 135, 175, 290, 430, 645, 895, 1420, 1800, 2050, 3100], strict=True))  # fmt: skip


@pytest.mark.parametrize(
    ("family", "count"),
    [
        ("veko", 584),
        ("sk", 237),
        ("indur", 4),
        ("hrc", 32),
        ("tyreflex", 48),
        ("curved_jaw", 3 * (10 * 4 + 6 * 5)),
        ("l_jaw", (16 + 14 + 10) + (14 + 11 + 7) + (6 * 7 + 7 * 5) + (23 + 6) + 8 * 3),  # L, SW, SWQ, RRL, RRS
        ("disc", 11 + 35 + 11),
        ("gear", 24),
        ("ball_detent", 5 * 11 * 5 * 2),
    ],
)
def test_configurations_with_no_rule_applied(family, count):
    library = builtin_library()
    assert (
        library.selector.solver(library.selector.model.families[family]).offered({}).count
        == len(all_offered(family))
        == count
    )


def test_veko_lengths_add_up():
    for body in TABLES["veko.bodies"].rows:
        half = TABLES["veko.elastic_halves"].lookup(body["size"])
        assert body["L2"] == body["b1"] + TABLES["veko.flanges"].lookup(body["size"])["V"]
        assert half["L1"] == body["L2"] + half["S1"] + half["L3"]


def test_each_row_of_slip_times_is_a_constant_amount_of_heat():
    rows = TABLES["veko.slip_times"].rows
    assert {row["size"] for row in rows} == set(HEAT)
    assert [row.key for row in rows if abs(row["time"] - HEAT[row["size"]] / row["power"]) > 0.5] == []


@pytest.mark.parametrize(("double", "single"), [("4002", "4000"), ("6302", "6300")])
def test_doubled_sizes_are_twice_the_single(double, single):
    for shore in (50, 60, 70):
        two, one = (TABLES["sk.elements"].lookup(size, shore) for size in (double, single))
        assert all(two[name] == 2 * one[name] for name in ("nominal_torque", "vibratory_torque", "stiffness"))
    two, one = (TABLES["sk.sizes"].lookup(size) for size in (double, single))
    assert two["power_loss"] == 2 * one["power_loss"]
    if double == "6302":
        assert (two["max_torque"], two.readings[0].other) == (28000, 2 * one["max_torque"])
    else:
        assert two["max_torque"] == 2 * one["max_torque"]


def test_the_five_flywheel_tables_have_the_same_rows():
    types = {}
    for row in TABLES["sk.parts"].rows:
        if row["sae"]:
            types.setdefault(row["variant"][:2].replace("12", "11"), []).append((row["size"], row["sae"]))
    assert len(types) == 5 and len(types["11"]) == 14
    assert all(rows == types["11"] for rows in types.values())


@settings(max_examples=200)
@given(cases(("veko", "sk")))
def test_the_rule_files_agree_with_a_separate_implementation(case):
    family, duty, _ = case
    if family == "veko" and duty["load"] == "very_heavy":
        # Without a service factor it is unknown whether any setting both holds and protects.
        duty.pop("protected_torque", None)
    result = torquefit.select(duty, family).families[0]
    verdicts = {tuple(c.values()): {"veko": veko, "sk": sk}[family](duty, **c) for c in all_offered(family)}
    for verdict in ("feasible", "consult"):
        assert set(keys(getattr(result, verdict))) == {key for key in verdicts if verdicts[key] == verdict}
