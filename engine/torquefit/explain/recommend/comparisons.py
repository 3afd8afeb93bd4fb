"""Words why one family's part is recommended before another's."""

import math

from torquefit.explain.checks.grades import CAUTION, ORDER
from torquefit.explain.recommend.contenders import Contender
from torquefit.library.policy import Preference


def _merit(winner: Contender) -> str:
    case = winner.result.case
    merits = case.family.input_set.policy.merits
    listed = merits.get(case.family.name) or merits.get(case.family.kind or "", [])
    return next((case.advice(one.text) for one in listed if case.holds(one.when, None)), "")


def _drawback(other: Contender, winner: Contender) -> tuple[str, list[str]]:
    """Returns the grade of the other part's gravest concerns that the winner lacks, and their titles."""
    shared = {(one.grade, one.check.title) for one in winner.best.concerns}
    own = [one for one in other.best.concerns if (one.grade, one.check.title) not in shared] or other.best.concerns
    return own[0].grade, list(dict.fromkeys(one.check.title for one in own if one.grade == own[0].grade))


def _first_difference(other: Contender, winner: Contender) -> str:
    """Returns the name of the first field in which the two placings differ, or "" if they are the same."""
    pairs = zip(other.placing._fields, other.placing, winner.placing, strict=True)
    name = next((name for name, mine, theirs in pairs if mine != theirs), "")
    is_demoted = other.placing.grade != ORDER[other.best.grade] and ORDER[other.best.grade] <= ORDER[winner.best.grade]
    return "is_stepped" if is_demoted else "grade" if name == "own_grade" else name


def by_its_offer(contenders: list[Contender]) -> str:
    """Says that the first contender won by its stock or its price, if it did."""
    winner = contenders[0]
    has_rival = any(_first_difference(one, winner) == "offer" for one in contenders[1:])
    if not has_rival and winner.chosen.choices == winner.chosen.without_prices:
        return ""
    lacks, price = winner.placing.offer
    return winner.result.case.wording.say(
        "shop.cheapest" if lacks else "shop.stocked" if price == math.inf else "shop.cheapest_stocked"
    )


def why_ahead(contenders: list[Contender], preference: Preference | None) -> str:
    """Says what the first contender's kind is good for here, and what speaks against a more preferred one."""
    winner, wording = contenders[0], contenders[0].result.case.wording
    if preference and preference.because and winner.placing.preference == 0:
        return winner.result.case.advice(preference.because)
    other = next((one for one in contenders if one.placing.preference < winner.placing.preference), None)
    difference = _first_difference(other, winner) if other else ""
    if other is None or difference in ("unmet", "offer"):
        return _merit(winner)
    if difference == "grade":
        grade, titles = _drawback(other, winner)
        points = wording.join(list(map(wording.lowered, titles)))
        against = wording.say(f"recommend.preferred_{grade}", other=other.best.designation, points=points)
    else:
        against = wording.say("recommend.preferred_large", other=other.best.designation)
    return f"{_merit(winner)} {against}".strip()


def _by_ties(other: Contender, winner: Contender) -> str:
    case = other.result.case
    wording, ties = case.wording, case.family.input_set.policy.ties
    for tie, own, best in zip(ties, other.placing.ties, winner.placing.ties, strict=True):
        if own != best:
            figures = {"own": wording.quantity(own, tie.unit), "best": wording.quantity(best, tie.unit)}
            key = "recommend.unknown_tie" if own == math.inf else "recommend.larger"
            return wording.say(key, title=wording.words(tie.title), **figures)
    return wording.say("recommend.listed_later")


def why_behind(other: Contender, winner: Contender) -> str:
    say = other.result.case.wording.say
    match _first_difference(other, winner):
        case "grade":
            grade, titles = _drawback(other, winner)
            return say("recommend.warned" if grade == CAUTION else "recommend.for_maker", points="; ".join(titles))
        case "unmet":
            return say("recommend.unsuited")
        case "offer":
            (lacks, price), (first_lacks, _) = other.placing.offer, winner.placing.offer
            return say(
                "shop.behind_stock"
                if lacks != first_lacks
                else "shop.behind_request"
                if price == math.inf
                else "shop.behind_price"
            )
        case "is_stepped":
            return say("recommend.stepped")
        case "preference":
            return say("recommend.less_preferred" if other.result.case.family.serves else "recommend.no_jobs")
    return _by_ties(other, winner)
