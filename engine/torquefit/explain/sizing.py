"""What set the size: the rules that rule out the next smaller one."""

from torquefit.explain.case import Case
from torquefit.formula.types import Choices
from torquefit.library.model import Rule
from torquefit.solving.space import Space


def _smaller_picks(case: Case, choices: Choices) -> list[Choices]:
    """The next smaller size: in the same variant, and in any."""
    family, solver = case.family, case.solver
    main, sizes = family.main_choice.name, solver.domains[family.main_choice.name]
    if not (position := sizes.index(choices[main])):
        return []
    size = {main: sizes[position - 1]}
    variant = {name: value for name, value in choices.items() if name != main and name not in family.group}
    return [size | variant, size]


def smaller_size(case: Case, choices: Choices) -> Space | None:
    return next(filter(None, map(case.solver.offered, _smaller_picks(case, choices))), None)


def smaller_pick(case: Case, choices: Choices) -> Choices | None:
    return next(filter(case.solver.offered, _smaller_picks(case, choices)), None)


def _ruling_out(case: Case, candidates: Space) -> list[Rule]:
    blame = case.blockers.blame(candidates)
    return blame.always or blame.conflict or case.blockers.referring(candidates)


def deciding_rules(case: Case, choices: Choices) -> list[Rule]:
    group, main = case.family.group, case.family.main_choice.name
    key = tuple(choices[name] for name in case.family.choices if name == main or name not in group)
    if key not in case.deciding_rules:
        candidates = smaller_size(case, choices)
        case.deciding_rules[key] = _ruling_out(case, candidates) if candidates else []
    return case.deciding_rules[key]
