"""Turns results into the JSON objects, called cards, that the page shows.

A card holds only the fields that the page reads, so no other field of a result has to be worked out.
"""

from collections.abc import Collection, Iterable
from typing import Any

from torquefit.explain.checks.check import RuleCheck
from torquefit.explain.checks.grades import Concern
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.recommend.recommendation import Recommendation
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.library.model import without_prefix
from torquefit.library.vocabulary import spell
from torquefit.render import phrases
from torquefit.render.analyses import analyses_of
from torquefit.render.drawings import draw
from torquefit.results.configuration import Check
from torquefit.web.next_question import next_question

Card = dict[str, Any]


def _pick(choices: dict[str, Any]) -> dict[str, str]:
    return {name: spell(value) for name, value in choices.items()}


def _inputs(values: dict[str, Any]) -> dict[str, str]:
    """Writes input values as the texts that the page's fields hold."""
    return {
        without_prefix(name): ("yes" if value else "no") if isinstance(value, bool) else spell(value)
        for name, value in values.items()
    }


def findings(checks: Iterable[Check]) -> list[Card]:
    return [{"title": one.title, "status": one.status, "text": one.text, "source": one.source} for one in checks]


def meter(check: Check, part: Configuration) -> Card:
    share = check.utilisation or 0.0
    return {"title": check.title, "status": check.status, "share": share, "text": part.case.wording.percent(share)}


def named(part: Configuration) -> Card:
    return {"designation": part.designation, "grade": part.grade, "pick": _pick(part.choice)}


def offer_of(part: Configuration) -> Card | None:
    if not phrases.quotes(part):
        return None
    return {"price": phrases.price(part), "delivery": phrases.delivery(part), "article": phrases.article(part)}


def verdict(answer: WhyNot) -> Card:
    fitting = {one.designation: one for one in (answer.smallest, *answer.alternatives) if one}
    dropped = [answer.case.name_pick({name: answer.pick[name]}) for name in answer.drop]
    return {
        "verdict": answer.verdict,
        "headline": answer.headline,
        "detail": answer.detail,
        "pick": _pick(answer.pick),
        "reasons": findings(answer.reasons),
        "also": findings(answer.also),
        "fitting": list(map(named, fitting.values())),
        "repairs": [{"text": one.text, "set": _inputs(one.set)} for one in phrases.practical(answer)],
        "drop": {"choices": answer.drop, "text": answer.wording.join(dropped)} if dropped else None,
    }


def _part(part: Configuration) -> Card:
    drawing = draw(part)
    sizing = [check for check in part.checks if check.sizing]
    return {
        "designation": part.designation,
        "order_text": part.order_text,
        "offer": offer_of(part),
        "order_missing": list(map(without_prefix, part.order_missing)),
        "drawing": drawing and str(drawing),
        "analyses": [one._asdict() | {"chart": one.chart and one.chart._asdict()} for one in analyses_of(part)],
        "meters": [meter(check, part) | {"decides": check.rule in part.decided_by} for check in sizing],
    }


def _caution(concern: Concern) -> Card:
    """Makes the card for one caution. It leaves out the calculation, which the family's checks show."""
    check = concern.check
    text = concern.brief.removeprefix(f"{check.title}: ")
    return {"title": check.title, "status": concern.grade, "text": text, "source": check.source}


def _misses(found: Recommendation) -> list[RuleCheck]:
    """Returns the checks that the nearest miss fails, if they are the reason why no part is recommended."""
    nearest = found.nearest
    return nearest.reasons if nearest and nearest.headline in " ".join(found.grounds) else []


def recommendation(selection: Selection, skipped: Collection[str]) -> Card:
    found = selection.recommendation
    part = found.configuration
    concerns, misses = (part.concerns, []) if part else ([], _misses(found))
    offered = selection.suggestions if part else []
    is_waiting = part is None and not misses and bool(found.open)
    return {
        "grade": found.grade,
        "is_waiting": is_waiting,
        "job": found.job,
        "job_origin": found.job_origin,
        "family": found.family or (found.closest_family and found.closest_family.family),
        "part": part and _part(part),
        "cautions": list(map(_caution, concerns)),
        "figures": found.figures,
        "grounds": [one for one in found.grounds if all(one != miss.brief for miss in misses)],
        "misses": findings(misses),
        "question": next_question(found, skipped if part else ()) if part or is_waiting else None,
        "open": list(map(without_prefix, found.open)) if part else [],
        "values": {
            without_prefix(name): {"title": one.title, "text": one.text, "origin": one.origin, "note": one.note}
            for name, one in found.duty.items()
        },
        "suggestions": [{"text": one.text, "set": _inputs({one.input: one.value})} for one in offered],
    }
