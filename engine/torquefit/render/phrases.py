"""Short summaries that the terminal, the reports and batch results share."""

from torquefit.explain.checks import Check
from torquefit.explain.configuration import Configuration
from torquefit.explain.quantities import DutyValue
from torquefit.explain.selection import FamilyResult
from torquefit.solving.verdicts import UNCHECKED, WARN
from torquefit.voice import Voice

MARKS = {
    **{"pass": "✓", "fail": "✗", "consult": "?", "warn": "!", "unchecked": "○"},
    **{"feasible": "✓", "rejected": "✗", "none": "✗", "not_offered": "–", "incomplete": "○", "conflict": "◆"},
}


def share(check: Check | None, voice: Voice) -> str:
    return f"{check.title} {voice.percent(check.utilisation)}" if check and check.utilisation is not None else ""


def counts(result: FamilyResult, voice: Voice) -> str:
    pairs = (("fit_count", result.feasible), ("consult_count", result.consult))
    return ", ".join(voice.say(f"report.{key}", count=len(found)) for key, found in pairs if found)


def open_points(configuration: Configuration, voice: Voice) -> list[str]:
    """The unchecked rules, gathered by what would close them."""
    waiting: dict[str, list[str]] = {}
    for check in configuration.having(UNCHECKED):
        remedy = voice.say("report.give", inputs=", ".join(check.needs)) if check.needs else ""
        waiting.setdefault(remedy or voice.say("report.unpublished"), []).append(check.title)
    return [f"{' · '.join(titles)} ({remedy})" for remedy, titles in waiting.items()]


def assumptions(duty: dict[str, DutyValue]) -> list[str]:
    return [f"{value.title}: {value.text}" for value in duty.values() if value.origin != "given"]


def input_notes(duty: dict[str, DutyValue]) -> list[str]:
    return [f"{name}: {value.note}" for name, value in duty.items() if value.note]


def unused(names: list[str], voice: Voice) -> list[str]:
    return [f"{voice.say('report.unused')}: {', '.join(names)}"] if names else []


def siblings(group: list[Configuration]) -> list[str]:
    """How the others in a group differ from its first. One with a warning of its own is marked."""
    first, *others = group
    case, warned = first._case, {check.rule for check in first.having(WARN)}
    differing = [name for name in first.choice if any(other.choice[name] != first.choice[name] for other in others)]

    def label(other: Configuration) -> str:
        values = [case.name_value(name, other.choice[name]) for name in differing if other.choice[name] is not None]
        return "/".join(values) + (" (!)" if {check.rule for check in other.having(WARN)} - warned else "")

    return [label(other) for other in others]
