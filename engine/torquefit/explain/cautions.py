"""The warnings on a result, each with the best configuration that is free of it."""

from torquefit.explain.checks import check
from torquefit.explain.configuration import Candidate
from torquefit.results.advice import Caution
from torquefit.solving.verdicts import WARN


def cautions(subject: Candidate, feasible: list[Candidate]) -> list[Caution]:
    case, found = subject.case, []
    for warning in subject.having(WARN):
        clause, free, text = warning.lead.clause, None, warning.text
        if feasible and clause.test.choices:
            checked = ((other, check(clause.rule, case, other.choices)) for other in feasible)
            free = next((other.designation for other, result in checked if not result or result.status != WARN), None)
            text += " " + (case.wording.say("why.free", name=free) if free else case.wording.say("why.none_free"))
        found.append(Caution(warning.rule, warning.title, text, warning.source, free))
    return found
