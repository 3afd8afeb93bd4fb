"""Builds the page's view of one family: its best part, its choices, its ranked list, and why a pick does not fit."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from torquefit import limits
from torquefit.api import Library
from torquefit.errors import InputError
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.options.availability import Options
from torquefit.explain.recommend.family_result import FamilyResult
from torquefit.library.model import without_prefix
from torquefit.library.vocabulary import spell
from torquefit.render import phrases
from torquefit.selector import Values
from torquefit.solving.verdicts import CONSULT, UNCHECKED, WARN
from torquefit.web import cards
from torquefit.web.cards import Card
from torquefit.web.entries import Entries, inputs_seen_by
from torquefit.wording import Wording, wording_for

FIRST_RESULTS = 8


def _choices(options: Options) -> list[Card]:
    case, wording = options.case, options.case.wording
    return [
        {
            "name": name,
            "title": wording.name(name, choice.title),
            "options": [
                {
                    "value": spell(one.value),
                    "label": wording.name(case.name_value(name, one.value)),
                    "meaning": wording.words(choice.vocabulary.titles.get(one.value)),
                    "state": "available" if one.available else "consult" if one.consult else "unavailable",
                    "is_picked": name in options.picked and options.picked[name] == one.value,
                }
                for one in options.choices[name]
            ],
        }
        for name, choice in case.family.choices.items()
    ]


def _ranking(result: FamilyResult, limit: int) -> Card:
    parts: list[Configuration] = list(result.head("feasible", limit))
    parts += result.head("consult", limit - len(parts))
    rows = [
        cards.named(part)
        | {
            "offer": cards.offer_of(part),
            "rank": None if part.status == CONSULT else place,
            "flags": [
                {"title": one.title, "status": one.status} for one in part.checks if one.status in (WARN, CONSULT)
            ],
            "governing": part.governing and cards.meter(part.governing, part),
        }
        for place, part in enumerate(parts, 1)
    ]
    total = min(sum(limits.RANKS_TOLD if one is None else one for one in result.counts.values()), limits.RANKS_TOLD)
    # Counts go as text, since JavaScript would round a large one.
    counts = phrases.counts(result, result.case.wording)
    return {"rows": rows, "counts": counts, "next_limit": min(4 * limit, total) if limit < total else None}


def _comparison(parts: list[Configuration], wording: Wording) -> list[Card]:
    """Builds the table that compares parts: a line for the grade, each value that differs, and each rule."""

    def outcome(part: Configuration, rule: str) -> Card | None:
        check = next((check for check in part.checks if check.rule == rule), None)
        if check is None:
            return None
        text = wording.percent(check.utilisation or 0.0) if check.sizing else wording.say(f"status.{check.status}")
        return {"status": check.status, "text": text}

    grades = [{"status": part.grade, "text": wording.say(f"grade.{part.grade}")} for part in parts]
    lines: list[Card] = [{"title": wording.say("report.result"), "cells": grades}]
    for name, title in {name: one.title for part in parts for name, one in part.values.items()}.items():
        texts = [part.values[name].text if name in part.values else None for part in parts]
        if len(set(texts)) > 1:
            lines.append({"title": wording.name(title), "cells": [text and {"text": text} for text in texts]})
    rules = {check.rule: check.title for part in parts for check in part.checks}
    return lines + [{"title": title, "cells": [outcome(part, rule) for part in parts]} for rule, title in rules.items()]


def _details(result: FamilyResult, part: Configuration | None) -> Card:
    notes = [*(part.notes if part else ()), *result.notes, *([result.capacity.text] if result.capacity else ())]
    if part is result.first:
        notes += [
            f"{one.title}: {result.case.wording.say('why.free', name=one.free)}" for one in result.warnings if one.free
        ]
    return {
        "unchecked": [
            {"title": check.title, "needs": list(map(without_prefix, check.needs))}
            for check in (part.having(UNCHECKED) if part else ())
        ],
        "notes": notes,
        "checks": cards.findings(part.checks if part else ()),
        "message": "" if part else result.message,
        "nearest": list(map(cards.verdict, result.nearest[:1])),
    }


def family_view(
    library: Library,
    name: str,
    duty: Values,
    lang: str = "en",
    units: str = "metric",
    *,
    locale: str | None = None,
    in_us: Collection[str] = (),
    skipped: Collection[str] = (),
    pick: Values | None = None,
    why: Values | None = None,
    compare: Sequence[Values] = (),
    limit: int = FIRST_RESULTS,
) -> dict[str, Any]:
    selector, wording = library.selector, wording_for(lang, units, typed=False)
    entries = Entries(
        duty, in_us, inputs_seen_by(selector.model, selector.family_named(name, wording)), wording, locale
    )
    view: Card = {"duty": entries.duty, "figures": entries.figures()}
    try:
        selection = selector.select(entries.duty, name, pick, wording, locale)
        asked = selector.why_not(entries.duty, name, why, wording, locale) if why else None
        compared = [selector.why_not(entries.duty, name, one, wording, locale).configuration for one in compare]
    except InputError as error:
        return view | entries.trouble(error, pick or ())
    if len(library.families) > 1:
        with suppress(InputError):  # Another family may refuse a duty that this one takes.
            overall = selector.select(entries.duty, None, None, wording, locale).recommendation
            view["overall"] = overall.configuration and cards.named(overall.configuration)
    result, parts = selection.families[0], [part for part in compared if part]
    options = Options(result.case, result.picked, [])
    return view | {
        "recommendation": cards.recommendation(selection, skipped),
        "unused": result.unused,
        "details": _details(result, selection.recommendation.configuration or result.first),
        "choices": _choices(options),
        "ranking": _ranking(result, limit),
        "comparison": {
            "parts": [cards.named(part) | {"pick": one} for part, one in zip(compared, compare, strict=True) if part],
            "lines": _comparison(parts, wording),
        }
        if len(parts) > 1
        else None,
        "why": asked and cards.verdict(asked),
    }
