"""The figures of a check, and a rule whose condition is unknown."""

import pytest

import torquefit
from small_libraries import write_catalog, write_family

SIGNS = {"below": "<", "at_most": "<=", "above": ">", "at_least": ">="}
CONDITIONS = {"missing": "wet", "empty": "size.empty > 1", "beyond": "catalog.curve(gap).y > 1"}
OUTCOMES = ("fail", "consult", "warn")


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    folder = tmp_path_factory.mktemp("checks")
    write_catalog(
        folder,
        sizes={"columns": {"size": "text", "gap": "cm", "empty": "number"}, "rows": [["A", 4, None]]},
        curve={"columns": {"x": "mm", "y": "number"}, "between": "linear", "rows": [[1, 1], [2, 2]]},
    )
    inputs = {"gap": {"title": "Gap", "unit": "mm"}, "wet": {"title": "Wet", "type": "flag"}}
    rules = {name: {"title": name, "require": f"gap {sign} size.gap"} for name, sign in SIGNS.items()}
    write_family(folder, "signs", inputs=inputs, rules=rules)
    write_family(
        folder, "window", rules={"least": {"title": "Least", "require": "gap >= 30 mm"}, "most": rules["at_most"]}
    )
    for name, when in CONDITIONS.items():
        for otherwise in OUTCOMES:
            rule = rules["at_most"] | {"when": when, "otherwise": otherwise}
            write_family(folder, f"{name}_{otherwise}", rules={"gap": rule})
    return torquefit.Library.load(folder, builtin=False)


@pytest.mark.parametrize(
    ("rule", "gap", "status", "utilisation", "words"),
    [
        ("below", 32, "pass", 0.8, "<"),
        ("below", 40, "fail", 1, "is not below"),
        ("below", 50, "fail", 1.25, "is not below"),
        ("at_most", 32, "pass", 0.8, "≤"),
        ("at_most", 40, "pass", 1, "≤"),
        ("at_most", 50, "fail", 1.25, "exceeds"),
        # Against a lower limit, more is safer.
        ("above", 32, "fail", 1.25, "is not above"),
        ("above", 40, "fail", 1, "is not above"),
        ("above", 50, "pass", 0.8, ">"),
        ("at_least", 32, "fail", 1.25, "is below the minimum of"),
        ("at_least", 40, "pass", 1, "≥"),
        ("at_least", 50, "pass", 0.8, "≥"),
    ],
)
def test_each_comparison(bench, rule, gap, status, utilisation, words):
    checks = bench.why_not({"gap": gap}, "signs", {"size": "A"}).configuration.checks
    (check,) = (check for check in checks if check.rule == rule)
    assert (check.status, check.unit) == (status, "mm")
    assert (check.actual, check.limit, check.utilisation) == pytest.approx((gap, 40, utilisation))
    assert f"{gap} mm {words} " in check.text
    is_too_small = status == "fail" and rule in ("above", "at_least")
    assert check.text.endswith("40 mm." if is_too_small else f"({utilisation * 100:.0f} %).")


def test_a_share_of_the_limits_is_said_once():
    """The tyre takes 4° and 1.6 mm: 90 % and 50 % of them."""
    duty = {"power": 4, "speed": 1450, "misalignment_angular": 3.6, "misalignment_radial": 0.8}
    checks = torquefit.why_not(duty, "tyreflex", {"size": "TY60"}).configuration.checks
    (text,) = (check.text for check in checks if check.rule == "misalignment_sum")
    assert text.endswith("= 140 % of what is allowed.")


@pytest.mark.parametrize(("gap", "rule", "utilisation"), [(32, "least", 30 / 32), (38, "most", 38 / 40)])
def test_the_nearer_of_two_limits_governs(bench, gap, rule, utilisation):
    governing = bench.select({"gap": gap}, "window").families[0].best.governing
    assert (governing.rule, governing.utilisation) == (rule, pytest.approx(utilisation))


def outcome(bench, family, **duty):
    """The search's verdict, and the checks that explain it."""
    checks = bench.why_not(duty, family, {"size": "A"}).configuration.checks
    return bench.select(duty, family).families[0].status, [(check.status, check.needs) for check in checks]


@pytest.mark.parametrize("otherwise", OUTCOMES)
@pytest.mark.parametrize("condition", CONDITIONS)
def test_a_rule_under_an_unknown_condition_neither_fails_nor_vanishes(bench, condition, otherwise):
    family, asks = f"{condition}_{otherwise}", condition == "beyond" and otherwise != "warn"
    unchecked = ("feasible", [("unchecked", ["wet"] if condition == "missing" else [])])
    assert outcome(bench, family, gap=50) == (("consult", [("consult", [])]) if asks else unchecked)
    # What is met is met whether or not it applies.
    assert outcome(bench, family, gap=32) == ("feasible", [("pass", [])])


@pytest.mark.parametrize(("otherwise", "verdict"), [("fail", "none"), ("consult", "consult"), ("warn", "feasible")])
def test_the_same_rule_once_its_condition_is_known(bench, otherwise, verdict):
    assert outcome(bench, f"missing_{otherwise}", gap=50, wet=True) == (verdict, [(otherwise, [])])
    assert outcome(bench, f"missing_{otherwise}", gap=50, wet=False) == ("feasible", [])
