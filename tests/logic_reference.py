"""What a formula with unknowns means, in plain Python. It shares no code with the engine.

A formula is a number, a Leaf, or a tuple of an operator and its operands. Its meaning is given by *completion*:
fill every unknown with a value, and evaluate classically.
"""

import operator
import random
from itertools import product
from typing import NamedTuple

MISSING, EMPTY, BEYOND = "missing", "empty", "beyond"
FAR = 10**12  # Beyond anything that the small known numbers can add up to.
ORDERINGS = ("<", "<=", ">", ">=")
CLASSICAL = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "min": min, "max": max},
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne},
    **{"and": operator.and_, "or": operator.or_, "not": operator.not_},
    "clamp": lambda value, low, high: max(low, min(value, high)),
    "if": lambda condition, then, otherwise: then if condition else otherwise,
    "when": lambda condition, requirement: requirement or not condition,
    "max_given": lambda *values: max(values),
    "sum_given": lambda *terms: sum(terms),
}
T, F, U = True, False, None
KLEENE = {
    "not": {(T,): F, (U,): U, (F,): T},
    "and": {(T, T): T, (T, U): U, (T, F): F, (U, T): U, (U, U): U, (U, F): F, (F, T): F, (F, U): F, (F, F): F},
    "or": {(T, T): T, (T, U): T, (T, F): T, (U, T): T, (U, U): U, (U, F): U, (F, T): T, (F, U): U, (F, F): F},
    "when": {(T, T): T, (T, U): U, (T, F): F, (U, T): T, (U, U): U, (U, F): U, (F, T): T, (F, U): T, (F, F): T},
}


class Leaf(NamedTuple):
    """Either `value` or `gap`, the reason why there is none. A `term` of sum_given is zero or more."""

    text: str
    value: int | bool | None = None
    gap: str | None = None
    kind: str = "number"


def written(formula):
    if isinstance(formula, Leaf):
        return formula.text
    if isinstance(formula, int):
        return f"({formula})" if formula < 0 else str(formula)
    op, *operands = formula[0], *map(written, formula[1:])
    if op == "if":
        return "(if {} then {} else {})".format(*operands)
    if op == "not":
        return f"(not {operands[0]})"
    if op in ("min", "max", "clamp", "max_given", "sum_given"):
        return f"{op}({', '.join(operands)})"
    return f"({operands[0]} {op} {operands[1]})"


def _parts(formula):
    """max_given is defined without its missing inputs, so those are not filled."""
    op, *operands = formula
    if op == "max_given":
        operands = [one for one in operands if not (isinstance(one, Leaf) and one.gap == MISSING)]
    return op, operands


def unknowns(formula):
    """Once for each time that it occurs."""
    if isinstance(formula, Leaf):
        return [formula] if formula.gap else []
    return [] if isinstance(formula, int) else [leaf for one in _parts(formula)[1] for leaf in unknowns(one)]


def classical(formula, filled):
    if isinstance(formula, Leaf):
        return filled[formula] if formula.gap else formula.value
    if isinstance(formula, int):
        return formula
    op, operands = _parts(formula)
    return CLASSICAL[op](*[classical(one, filled) for one in operands])


def truths(formula):
    """The truth values over the completions: every combination of extremes, and many small values.

    That is exact where each unknown occurs once, none is multiplied by another and no equality reads one: each
    comparison is then monotonic in each unknown, so the extremes settle it. Elsewhere it is a sample.
    """
    leaves, chance = list(dict.fromkeys(unknowns(formula))), random.Random(0)
    extremes = {"number": (-FAR, FAR), "term": (0, FAR), "flag": (False, True)}
    small = {"number": [n / 2 for n in range(-20, 21)], "term": range(10), "flag": (False, True)}
    fillings = {*product(*(extremes[leaf.kind] for leaf in leaves))}
    fillings |= {tuple(chance.choice(small[leaf.kind]) for leaf in leaves) for _ in range(60)}
    return {classical(formula, dict(zip(leaves, filling, strict=True))) for filling in fillings}


def kleene(formula, with_branches=False):
    """The value where any unknown operand makes a number unknown, or else None; and the gaps that are to blame.

    An `if` with an unknown condition may or may not also blame the gaps in its branches.
    """
    if isinstance(formula, Leaf):
        return formula.value, {formula.gap} - {None}
    if isinstance(formula, int):
        return formula, set()
    op, operands = _parts(formula)
    results = [kleene(one, with_branches) for one in operands]
    values, gaps = zip(*results, strict=True)
    if op == "if":
        if values[0] is U:
            return U, set().union(*gaps) if with_branches else gaps[0]
        return results[1 if values[0] else 2]
    value = KLEENE[op][values] if op in KLEENE else U if U in values else CLASSICAL[op](*values)
    return value, set().union(*gaps) if value is U else set()


def undecided_statuses(formula):
    blamed = (kleene(formula, with_branches)[1] for with_branches in (False, True))
    return {"consult" if BEYOND in gaps and MISSING not in gaps else "unchecked" for gaps in blamed}
