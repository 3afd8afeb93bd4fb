"""What several test modules use."""

from functools import cache
from itertools import product
from pathlib import Path

import torquefit
from torquefit.api import builtin_library
from torquefit.formula.evaluator import evaluate
from torquefit.formula.unknowns import Unknown
from torquefit.solving.verdicts import clause_status
from torquefit.wording import ENGLISH

ROOT = Path(__file__).parent.parent
PUMPS = ROOT / "tests" / "libraries" / "pumps"
MOTOR = {"power": 10, "speed": 1450, "load": "medium"}
DIESEL = {
    **{"power": 150, "speed": 1500, "driver": "diesel", "cylinders": 6, "load": "medium", "hours_per_day": 12},
    **{"starts_per_hour": 4, "ambient": 45, "sae": 14, "shaft_driven": 80},
}
INERTIAS = {"inertia_driver": 1.8, "inertia_driven": 2.4}


def part(family, duty, **pick):
    return torquefit.why_not(duty, family, pick).configuration


def checks(configuration):
    return {check.rule: check for check in configuration.checks}


def keys(configurations):
    return [tuple(configuration.choice.values()) for configuration in configurations]


def replace(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


@cache
def all_offered(name):
    """Without the solver: the whole product of the choices, filtered."""
    family = builtin_library().selector.model.families[name]
    domains = [choice.vocabulary.values for choice in family.choices.values()]
    combinations = (dict(zip(family.choices, values, strict=True)) for values in product(*domains))

    def exists(result):
        return result is not False and type(result) is not Unknown

    return [c for c in combinations if all(exists(evaluate(node, None, c)) for node in family.offered)]


def brute_force(name, duty):
    """Every offered configuration with its verdict and failing rules, by evaluating every clause on it."""
    library = builtin_library()
    family, facts = library.selector.model.families[name], library.selector.reader.read(duty, ENGLISH).facts
    for choices in all_offered(name):
        found = [(c.rule.name, clause_status(c, evaluate(c.test, facts, choices), facts)) for c in family.clauses]
        failing = {rule for rule, status in found if status == "fail"}
        doubtful = any(status == "consult" for _, status in found)
        yield choices, "rejected" if failing else "consult" if doubtful else "feasible", failing
