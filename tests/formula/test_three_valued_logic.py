"""Random rules, run through the public API and held against `logic_reference`."""

import random
from collections import Counter
from itertools import product

import pytest

import torquefit
from logic_reference import (
    BEYOND,
    EMPTY,
    MISSING,
    ORDERINGS,
    Leaf,
    kleene,
    truths,
    undecided_statuses,
    unknowns,
    written,
)
from small_libraries import write, write_catalog, write_family

EACH = range(3)
DUTY = {"two": 2, "far": 50, "on": True, "off": False}
# Known and unknown figures come from the duty, from the choice and from both, since the engine treats those apart.
KNOWN = [Leaf("two", 2), Leaf("size.three", 3), Leaf("catalog.curve(two).y", 4)]
KNOWN_FLAGS = [Leaf("on", True), Leaf("off", False), Leaf("true", True), Leaf("false", False)]
ABSENT = [Leaf(f"absent_{n}", gap=MISSING) for n in EACH]
UNPUBLISHED = [Leaf(f"size.empty_{n}", gap=EMPTY) for n in EACH]
OUTSIDE = [Leaf(f"catalog.curve({x}).y", gap=BEYOND) for x in ("far", "-far", "far + size.three")]
FLAGS = [Leaf(f"flag_{n}", gap=MISSING, kind="flag") for n in EACH]
TERMS = [Leaf(f"term_{n}", gap=MISSING, kind="term") for n in EACH]
UNLISTED = "not listed"
VERDICTS = {"fail": "none", "consult": "consult"}


def statuses(folder, formulas):
    """Each formula with its check's status. Each gets a family, so that the search's verdict can be checked too."""
    empty = {f"empty_{n}": "number" for n in EACH}
    write_catalog(
        folder,
        sizes={"columns": {"size": "text", "three": "number", **empty}, "rows": [["A", 3, *[None] * len(empty)]]},
        curve={"columns": {"x": "number", "y": "number"}, "between": "linear", "rows": [[1, 2], [3, 6]]},
    )
    inputs = {name: {"min": -1e12} for name in ("two", "far", *(leaf.text for leaf in ABSENT))}
    inputs |= {leaf.text: {"min": 0} for leaf in TERMS}
    inputs |= {name: {"type": "flag"} for name in ("on", "off", *(leaf.text for leaf in FLAGS))}
    write(folder / "inputs.yaml", {"inputs": {name: {"title": name, **spec} for name, spec in inputs.items()}})
    for n, formula in enumerate(formulas):
        parts = zip(("when", "require"), formula[1:], strict=True) if formula[0] == "when" else [("require", formula)]
        write_family(folder, f"rule_{n}", rules={"rule": {"title": "Rule"} | {k: written(v) for k, v in parts}})
    library, found = torquefit.Library.load(folder, builtin=False), []
    for n, formula in enumerate(formulas):
        checks = library.why_not(DUTY, f"rule_{n}", {"size": "A"}).configuration.checks
        status = checks[0].status if checks else UNLISTED
        verdict = library.select(DUTY, f"rule_{n}").families[0].status
        assert verdict == VERDICTS.get(status, "feasible"), f"the search and the check differ on {written(formula)}"
        found.append((formula, status))
    return found


def assert_none(wrong):
    """Shows the shortest, as the easiest to follow."""
    lines = sorted((f"{status}: {written(formula)}" for formula, status in wrong), key=len)
    assert len(lines) == 0, "\n".join([f"{len(lines)} wrong, such as", *lines[:8]])


class Formulas:
    """Draws rules. `monotonic` ones have no equality, no product of unknowns, and only an atom as their `when`."""

    def __init__(self, seed, monotonic=False, sums=False):
        self.chance, self.monotonic, self.sums = random.Random(seed), monotonic, sums
        self.pick = self.chance.choice

    def known(self):
        return self.pick(KNOWN) if self.chance.random() < 0.3 else self.chance.randint(-4, 6)

    def number(self, depth, gaps=(*ABSENT, *UNPUBLISHED, *OUTSIDE)):
        if depth == 0 or self.chance.random() < 0.2:
            return self.pick(gaps) if self.chance.random() < 0.3 else self.known()
        op = self.pick(["+", "-", "*", "min", "max", "clamp", "if", "max_given", *["sum_given"] * 4 * self.sums])
        if op in ("max_given", "sum_given"):
            # Whether "the inputs are there" is beyond doubt only for a bare input, or a formula without a missing one.
            present = [self.number(0, UNPUBLISHED + OUTSIDE) for _ in range(self.pick([1, 2]))]
            operands = [*present, self.pick([*(ABSENT if op == "max_given" else TERMS), self.known()])]
        elif op == "*" and self.monotonic:
            operands = [self.known() or 1, self.number(depth - 1)]  # Zero times an unknown stays unknown.
        else:
            operands = [self.number(depth - 1) for _ in range(3 if op == "clamp" else 2)]
        self.chance.shuffle(operands)
        return (op, self.condition(depth - 1), *operands) if op == "if" else (op, *operands)

    def condition(self, depth):
        if depth == 0:
            compared = (self.pick(ORDERINGS), self.number(0), self.known())
            return self.pick([compared, compared, self.pick(FLAGS), self.pick(KNOWN_FLAGS)])
        op = self.pick(["and", "or", "not", "if", *ORDERINGS * 2, *(() if self.monotonic else ("==", "!="))])
        if op in ("and", "or", "not", "if"):
            return (op, *(self.condition(depth - 1) for _ in range({"not": 1, "if": 3}.get(op, 2))))
        return (op, *self.chance.sample([self.number(depth), self.number(depth - 1)], 2))

    def rule(self):
        requirement = self.condition(self.pick([1, 2, 2, 3]))
        if self.chance.random() < 0.25:
            return ("when", self.condition(0 if self.monotonic else self.pick([0, 1])), requirement)
        return requirement

    def rules(self, count, wanted=lambda formula: True):
        found = {}
        while len(found) < count:
            formula = self.rule()
            if len(unknowns(formula)) <= 5 and wanted(formula):
                found[written(formula)] = formula
        return list(found.values())


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    found = statuses(tmp_path_factory.mktemp("logic"), Formulas(seed=1).rules(1500))
    counts = Counter(status for _, status in found)
    assert all(counts[status] >= 20 for status in ("pass", "fail", "unchecked", "consult", UNLISTED)), counts
    return found


def unsound(found):
    claims = {"pass": {True}, UNLISTED: {True}, "fail": {False}}
    return [(formula, status) for formula, status in found if status in claims and truths(formula) != claims[status]]


def by_kleene(formula):
    value = kleene(formula)[0]
    if formula[0] == "when" and kleene(formula[1])[0] is False:
        return {UNLISTED}
    return undecided_statuses(formula) if value is None else {"pass" if value else "fail"}


def test_a_pass_or_a_failure_holds_in_every_completion(drawn):
    assert_none(unsound(drawn))


def test_only_a_failure_goes_beyond_kleene(drawn):
    """What is decided is not left open, a bound proves no pass, and `consult` is for look-ups beyond a table."""
    assert_none(
        (formula, status)
        for formula, status in drawn
        if status not in by_kleene(formula) and not (status == "fail" and kleene(formula)[0] is None)
    )


def test_connectives_follow_kleenes_tables(tmp_path):
    atoms = [*KNOWN_FLAGS[:2], FLAGS[0], (">", UNPUBLISHED[0], 1), (">", OUTSIDE[0], 1)]
    chance = random.Random(2)

    def nested(depth):
        op = chance.choice(["and", "or", "not"])
        return (op, *(nested(depth - 1) for _ in range(1 if op == "not" else 2))) if depth else chance.choice(atoms)

    formulas = [(op, *pair) for op in ("and", "or", "when") for pair in product(atoms, atoms)]
    # The same unknown twice stays unknown, though every completion agrees.
    formulas += [(op, atom, ("not", atom)) for op in ("and", "or") for atom in atoms]
    formulas += [*atoms, *(("not", atom) for atom in atoms), *(nested(depth) for depth in (2, 3) * 50)]
    assert_none((formula, status) for formula, status in statuses(tmp_path, formulas) if {status} != by_kleene(formula))


def test_a_rule_fails_if_every_completion_fails(tmp_path):
    """Where each unknown occurs once, and no two are multiplied. An equality could hide between two bounds."""

    def needs_a_proof(formula):
        leaves = unknowns(formula)
        return len(set(leaves)) == len(leaves) and kleene(formula)[0] is None and truths(formula) == {False}

    formulas = Formulas(seed=3, monotonic=True).rules(200, needs_a_proof)
    assert_none((formula, status) for formula, status in statuses(tmp_path, formulas) if status != "fail")


def test_a_missing_term_of_sum_given_is_zero_or_more(tmp_path):
    def lacks_a_term(formula):
        return not set(TERMS).isdisjoint(unknowns(formula))

    total = ("sum_given", KNOWN[0], TERMS[0])
    by_hand = {(">=", total, 3): "unchecked", (">=", total, 1): "unchecked", ("<=", total, 3): "unchecked"}
    by_hand[("<=", total, 1)] = "fail"
    found = statuses(tmp_path, [*by_hand, *Formulas(seed=4, sums=True).rules(300, lacks_a_term)])
    assert_none(unsound(found))
    assert dict(found[: len(by_hand)]) == by_hand
