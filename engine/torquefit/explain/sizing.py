"""What set the size: the rules that rule out the next smaller one."""

from torquefit.explain.case import Case
from torquefit.formula.types import Choices
from torquefit.library.model import Rule
from torquefit.solving.space import Space


def smaller_size(case: Case, choices: Choices) -> Space | None:
    """The configurations of the next smaller size: in the same variant, if it is offered in that."""
    family, solver = case.family, case.solver
    main, sizes = family.main_choice.name, solver.domains[family.main_choice.name]
    if not (position := sizes.index(choices[main])):
        return None
    size = {main: sizes[position - 1]}
    variant = {name: value for name, value in choices.items() if name != main and name not in family.group}
    return solver.offered(size | variant) or solver.offered(size)


def _ruling_out(case: Case, candidates: Space) -> list[Rule]:
    main = case.family.main_choice.name
    size = {main: candidates.some()[main]}
    if (key := (_ruling_out, size[main])) not in case.known:
        case.known[key] = case.blockers.rejecting(case.solver.offered(size))
    blame = case.blockers.blame(candidates, case.known[key])
    return blame.always or blame.conflict or case.blockers.referring(candidates)


def deciding_rules(case: Case, choices: Choices) -> list[Rule]:
    group, main = case.family.group, case.family.main_choice.name
    key = tuple(choices[name] for name in case.family.choices if name == main or name not in group)
    if key not in case.deciding_rules:
        candidates = smaller_size(case, choices)
        case.deciding_rules[key] = _ruling_out(case, candidates) if candidates else []
    return case.deciding_rules[key]
