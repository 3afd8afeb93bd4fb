"""Builds the page's opening view: the recommendation, the other families' best parts, and the families passed over."""

import math
from collections.abc import Collection
from typing import Any

from torquefit.api import Library
from torquefit.errors import InputError
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.recommend.contenders import measure
from torquefit.explain.recommend.recommendation import Recommendation
from torquefit.render import phrases
from torquefit.selector import Selector, Values
from torquefit.web import cards
from torquefit.web.entries import Entries, inputs_seen_by
from torquefit.wording import Wording, wording_for


def _reserve(part: Configuration) -> cards.Card | None:
    """Returns the share that is left of the part's most heavily used rating.

    A rating is an essential limit, or another limit in the same unit. So a torque counts, but a bore does not.
    """
    sizing = [check for check in part.checks if check.sizing]
    units = {check.unit for check in sizing if check.definition.essential}
    ratings = [check for check in sizing if check.unit in units] or sizing
    if (tightest := max(ratings, key=lambda check: check.utilisation or 0.0, default=None)) is None:
        return None
    return {"text": part.case.wording.percent(1 - (tightest.utilisation or 0.0)), "title": tightest.title}


def _row(part: Configuration, reason: str) -> cards.Card:
    family, wording = part.case.family, part.case.wording
    figures = [(measure(part.case, part.choices, one), one.unit) for one in family.input_set.policy.compare]
    return {
        "family": family.name,
        "designation": part.designation,
        "grade": part.grade,
        "figures": [wording.quantity(value, unit) if value < math.inf else None for value, unit in figures],
        "reserve": _reserve(part),
        "offer": cards.offer_of(part),
        "reason": reason,
    }


def _side_by_side(found: Recommendation) -> cards.Card | None:
    if (best := found.configuration) is None or len(found.contenders) < 2:
        return None
    others = zip(found.contenders[1:], found.alternatives, strict=True)
    return {
        "columns": [found.wording.words(one.title) for one in best.case.family.input_set.policy.compare],
        "rows": [_row(best, ""), *(_row(one.best, alternative.reason) for one, alternative in others)],
    }


def _passed_over(found: Recommendation) -> list[cards.Card]:
    return [{"families": families, "reason": reason} for reason, families in phrases.passed_over(found).items()]


def _trouble(
    selector: Selector, entries: Entries, error: InputError, wording: Wording, locale: str | None
) -> cards.Card:
    """Says what is missing or wrong in a duty that was refused.

    The page asks for the inputs of the first family that serves a job, even if a family without jobs would need fewer.
    """
    for family in [family for family in selector.model.families.values() if family.serves][:1]:
        try:
            selector.select(entries.duty, family.name, None, wording, locale)
        except InputError as refusal:
            error = refusal
    return entries.trouble(error)


def overview(
    library: Library,
    duty: Values,
    lang: str = "en",
    units: str = "metric",
    *,
    locale: str | None = None,
    in_us: Collection[str] = (),
    skipped: Collection[str] = (),
) -> dict[str, Any]:
    """Returns all that the page shows after a keystroke.

    Bad or missing input is part of the answer, and raises nothing. `in_us` names the inputs whose figure is in US units
    if it has no unit, and `skipped` those not to ask for.
    """
    selector, wording = library.selector, wording_for(lang, units, typed=False)
    entries = Entries(duty, in_us, inputs_seen_by(selector.model, None), wording, locale)
    read: cards.Card = {"duty": entries.duty, "figures": entries.figures()}
    try:
        selection = selector.select(entries.duty, None, None, wording, locale)
    except InputError as error:
        return {**read, **_trouble(selector, entries, error, wording, locale)}
    card = cards.recommendation(selection, skipped)
    return read | {
        "recommendation": card,
        "side_by_side": _side_by_side(selection.recommendation),
        "passed_over": [] if card["is_waiting"] else _passed_over(selection.recommendation),
        "unused": selection.unused,
    }
