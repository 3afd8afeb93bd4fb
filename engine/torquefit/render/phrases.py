"""Words the short summaries that the terminal, the reports and batch results share."""

from torquefit import limits
from torquefit.explain.checks.check import RuleCheck
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.recommend.family_result import FamilyResult
from torquefit.explain.recommend.recommendation import Recommendation
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.library.shop import has_price_list
from torquefit.results.advice import Repair
from torquefit.results.answers import DutyValue
from torquefit.solving.verdicts import UNCHECKED, WARN
from torquefit.wording import Wording

MARKS = {
    **{"pass": "✓", "fail": "✗", "consult": "?", "warn": "!", "unchecked": "○"},
    **{"feasible": "✓", "rejected": "✗", "none": "✗", "not_offered": "–", "incomplete": "○", "conflict": "◆"},
    **{"clear": "✓", "caution": "!"},
}


def share(check: RuleCheck | None, wording: Wording) -> str:
    return f"{check.title} {wording.percent(check.utilisation)}" if check and check.utilisation is not None else ""


def number(count: int | None, wording: Wording) -> str:
    """Writes the length of a list, which is not known if it is None."""
    return wording.say("report.uncounted", count=limits.LISTED_TO_COUNT) if count is None else str(count)


def counts(result: FamilyResult, wording: Wording) -> str:
    pairs = (("fit_count", result.counts["feasible"]), ("consult_count", result.counts["consult"]))
    return ", ".join(wording.say(f"report.{key}", count=number(count, wording)) for key, count in pairs if count != 0)


def passed_over(found: Recommendation) -> dict[str, list[str]]:
    """Returns the names of the families that were passed over, grouped by the reason."""
    by_reason: dict[str, list[str]] = {}
    for one in found.passed_over:
        by_reason.setdefault(one.reason, []).append(one.family)
    return by_reason


def cut(result: FamilyResult, name: str) -> str:
    """Returns a sentence that says how much of the named list is shown, or "" if all of it is."""
    shown, count = len(result.head(name)), result.counts[name]
    wording = result.case.wording
    return wording.say("report.cut", shown=shown, count=number(count, wording)) if shown != count else ""


def open_points(configuration: Configuration, wording: Wording) -> list[str]:
    """Lists the unchecked rules, grouped by what they lack: certain inputs, or a published limit."""
    waiting: dict[str, list[str]] = {}
    for check in configuration.having(UNCHECKED):
        names = [wording.lowered(wording.input_name(name, configuration.case.family.inputs)) for name in check.needs]
        remedy = wording.say("report.give", inputs=", ".join(names)) if names else ""
        waiting.setdefault(remedy or wording.say("report.unpublished"), []).append(check.title)
    return [f"{' · '.join(titles)} ({remedy})" for remedy, titles in waiting.items()]


def assumptions(duty: dict[str, DutyValue]) -> list[str]:
    return [f"{value.title}: {value.text}" for value in duty.values() if value.origin != "given"]


def input_notes(duty: dict[str, DutyValue], wording: Wording) -> list[str]:
    return [f"{name if wording.typed else value.title}: {value.note}" for name, value in duty.items() if value.note]


def input_names(names: list[str], duty: dict[str, DutyValue], wording: Wording) -> list[str]:
    return [wording.name(name) if wording.typed or name not in duty else duty[name].title for name in names]


def unused(names: list[str], duty: dict[str, DutyValue], wording: Wording) -> list[str]:
    called = input_names(names, duty, wording)
    return [f"{wording.say('report.unused')}: {', '.join(called)}"] if names else []


def headline(recommendation: Recommendation) -> str:
    part, lead = recommendation.configuration, recommendation.wording.say(f"recommend.{recommendation.grade}")
    return f"{lead}: {part.designation}" if part else lead


def job_line(recommendation: Recommendation) -> str:
    origin = recommendation.job_origin
    return f"{recommendation.job_title} ({recommendation.wording.say(f'recommend.{origin}')})" if origin else ""


def practical(answer: WhyNot) -> list[Repair]:
    return [repair for repair in answer.repairs if repair.practical]


def siblings(group: list[Configuration]) -> list[str]:
    """Labels each further configuration of a group by the choices that vary within the group.

    A label ends in (!) if its configuration has a warning that the group's first does not have.
    """
    first, *others = group
    case, warned = first.case, {check.rule for check in first.having(WARN)}
    differing = [name for name in first.choice if any(other.choice[name] != first.choice[name] for other in others)]

    def label(other: Configuration) -> str:
        values = [case.name_value(name, other.choice[name]) for name in differing if other.choice[name] is not None]
        return "/".join(values) + (" (!)" if {check.rule for check in other.having(WARN)} - warned else "")

    return [label(other) for other in others]


def duty_lines(duty: dict[str, DutyValue], part: Configuration | None) -> list[tuple[str, str]]:
    """Lists the given inputs and the loads that the sizing starts from, so that a user sees a misreading.

    A further load is left out if it only repeats a given figure.
    """
    given = [(one.title, one.text) for one in duty.values() if one.origin == "given"]
    values, typed = part.case.family.values if part else {}, {text for _, text in given}
    leading = [(one.title, one.text) for key, one in (part.values if part else {}).items() if values[key].leads]
    return given + leading[:1] + [line for line in leading[1:] if line[1] not in typed]


def quotes(part: Configuration) -> bool:
    """Tells whether the part comes from a shop with a price list."""
    return has_price_list(part.case.family.input_set.shop)


def price(part: Configuration) -> str:
    """Words a part's price. It is empty outside a shop with a price list."""
    offer, wording = part.offer, part.case.wording
    if offer and offer.price is not None:
        return wording.money(offer.price, offer.currency or "")
    return wording.say("shop.on_request") if quotes(part) else ""


def delivery(part: Configuration) -> list[str]:
    """Words a part's stock and its lead time, as far as the price list gives them."""
    offer, say, said = part.offer, part.case.wording.say, []
    if offer and offer.stock is not None:
        said.append(say("shop.in_stock", count=offer.stock) if offer.stock else say("shop.out_of_stock"))
    if offer and offer.lead_time:
        said.append(say("shop.next_day" if offer.lead_time == 1 else "shop.lead_time", days=offer.lead_time))
    return said


def article(part: Configuration) -> str | None:
    return (
        part.offer.article and part.case.wording.say("shop.article", article=part.offer.article) if part.offer else None
    )


def offer_line(part: Configuration) -> str:
    return " · ".join(filter(None, (price(part), *delivery(part), article(part))))
