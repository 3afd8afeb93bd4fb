"""Builds the page's card on an installed part."""

from typing import Any

from torquefit.api import Library
from torquefit.errors import InputError
from torquefit.render import replacements
from torquefit.web import cards
from torquefit.web.cards import Card
from torquefit.wording import Wording


def replacement_view(
    library: Library, marking: str, duty: dict[str, Any], wording: Wording, locale: str | None
) -> Card | None:
    """Returns None if the duty is faulty, since the form then shows its mistakes."""
    try:
        answer = library.selector.replace(marking, duty, wording, locale)
    except InputError:
        return None
    compared = replacements.comparison(answer)
    return {
        "tone": replacements.TONES[answer.verdict],
        "verdict": replacements.verdict_of(answer),
        "name": answer.name,
        "texts": list(filter(None, (" ".join(answer.about), answer.finding, answer.warning))),
        "reasons": [
            {"status": check.status, "title": check.title, "text": text, "source": check.source}
            for check, text in replacements.reasons_of(answer)
        ],
        "comparison": compared and compared._asdict(),
        "spare": answer.spare,
        "parts": [
            {
                "grade": one.grade,
                "designation": one.configuration.designation,
                "match": replacements.match_of(one),
                "texts": [one.reason, *(concern.brief for concern in one.configuration.concerns)],
                "order_text": one.configuration.order_text,
                "offer": cards.offer_of(one.configuration),
            }
            for one in answer.replacements
        ],
    }
