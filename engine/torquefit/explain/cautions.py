"""The warnings on a result, each with the best configuration that is free of it."""

from dataclasses import dataclass
from typing import Any

from torquefit.explain.checks import check
from torquefit.explain.configuration import Configuration
from torquefit.solving.verdicts import WARN


@dataclass(frozen=True)
class Caution:
    """`free` names the best feasible configuration without it."""

    rule: str
    title: str
    text: str
    source: str
    free: str | None

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def cautions(subject: Configuration, feasible: list[Configuration]) -> list[Caution]:
    case, found = subject._case, []
    for warning in subject.having(WARN):
        clause, free, text = warning.lead.clause, None, warning.text
        if feasible and clause.test.choices:
            checked = ((other, check(clause.rule, case, other._choices)) for other in feasible)
            free = next((other.designation for other, result in checked if not result or result.status != WARN), None)
            text += " " + (case.voice.say("why.free", name=free) if free else case.voice.say("why.none_free"))
        found.append(Caution(warning.rule, warning.title, text, warning.source, free))
    return found
