"""Values and rows that no configuration can have."""

from collections.abc import Iterator

from torquefit.errors import Diagnostic, SearchLimitError
from torquefit.library.model import Family
from torquefit.library.tables.loader import key_text
from torquefit.library.vocabulary import spell
from torquefit.solving.search import Listed
from torquefit.solving.solver import FamilySolver
from torquefit.suggestions import listing


def never_offered(family: Family) -> Iterator[Diagnostic]:
    solver, hint = FamilySolver(family), "add the missing rows, mend the key, or remove it"
    try:
        offered = solver.everything
    except SearchLimitError as error:
        yield family.place.warning("limit", str(error), "list the combinations that exist under 'offered'")
        return
    if not offered:
        yield (family.place / "offered").warning("never-offered", "no configuration is offered at all", hint)
        return
    for name, choice in family.choices.items():
        present = {choices[name] for choices in offered}
        if absent := [spell(value) for value in choice.vocabulary.values if value not in present]:
            yield choice.node.place.warning("never-offered", f"{name} {listing(absent)} can never be offered", hint)
    for constraint in solver.structure:
        if isinstance(constraint, Listed):
            reached = {tuple(choices[name] for name in constraint.scope) for choices in offered}
            for row in constraint.table.rows:
                if row.key not in reached:
                    yield row.place.warning("never-offered", f"the row '{key_text(row)}' can never be offered", hint)
    yield from _always_rejected(family, solver)


def _always_rejected(family: Family, solver: FamilySolver) -> Iterator[Diagnostic]:
    """A rule that reads no input rejects the same configurations for every duty.

    In a family that extends another, that is how a company leaves out what it does not stock.
    """
    for hard in solver.hard_clauses if not family.is_extension else ():
        if not hard.clause.test.inputs and hard.otherwise == "fail":
            lost = [choices for choices in solver.everything if hard.test(None, choices) is False]
            if lost:
                first = ", ".join(f"{name}={spell(lost[0][name])}" for name in family.choices)
                message = f"{len(lost)} configuration(s), such as {first}, fail for every duty and can never be offered"
                yield hard.clause.rule.place.warning(
                    "never-offered", message, "if they do not exist, say so in 'offered'"
                )
