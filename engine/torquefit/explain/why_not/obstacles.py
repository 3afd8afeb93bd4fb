"""Says in one line why nothing fits with a pick."""

from typing import Any

from torquefit.explain.case import Case
from torquefit.explain.checks.check import check
from torquefit.explain.why_not.nearest import least_overloaded
from torquefit.formula.types import Choices
from torquefit.library.model import Clause
from torquefit.memos import lazy
from torquefit.solving.blockers import Stage
from torquefit.solving.space import Space


def _worded(clause: Clause, case: Case, survivors: Space, picked: Choices, further: Choices) -> str:
    """Words the clause that rejects all survivors with the `further` pick. They all have the values `picked`."""
    nearest, pick = least_overloaded(clause, case, survivors, further), picked | further
    is_whole = len(nearest) == len(case.family.choices)
    closest = check(clause.rule, case, nearest if is_whole else survivors.picked(nearest | further).some())
    assert closest is not None, "a rule that rejects applies"
    # The rule's worst clause may read choices that were filled in arbitrarily. Then quote this clause instead.
    own = next(one for one in closest.outcomes if one.clause is clause)
    is_lead_settled = set(closest.lead.clause.scope) <= {*nearest, *pick}
    brief = closest.brief if is_lead_settled else f"{closest.title}: {own.worded(in_full=False)}"
    unpicked = {name: value for name, value in nearest.items() if name not in pick and name in clause.scope}
    if unpicked and closest.unit is not None:
        return f"{brief} {case.wording.say('why.closest', pick=case.name_pick(unpicked))}"
    return brief


class Obstacles:
    """Applies the rules in their order to what is offered with a pick, and names the one that leaves nothing."""

    def __init__(self, case: Case, pick: Choices) -> None:
        self._case, self._pick = case, pick
        self._rejecting: dict[str, dict[Any, Stage]] = {}

    @lazy
    def _stages(self) -> list[Stage]:
        return list(self._case.blockers.stages(self._case.solver.offered(self._pick)))

    def to_all(self) -> str:
        if not self._stages or (last := self._stages[-1]).after:
            return self._case.wording.say("why.no_such_combination")
        return _worded(last.hard.clause, self._case, last.before, self._pick, {})

    def to(self, name: str, value: Any) -> str:
        """Says why nothing fits if the choice `name` is set to `value` as well."""
        if name not in self._rejecting:
            self._rejecting[name] = {one: stage for stage in self._stages for one in stage.before.values(name)}
        if (stage := self._rejecting[name].get(value)) is None:
            return self._case.wording.say("why.no_such_combination")
        return _worded(stage.hard.clause, self._case, stage.before, self._pick, {name: value})
