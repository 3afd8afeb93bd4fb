"""The terminal view. It fits a screen: the recommendation, a short ranked table, assumptions and open points."""

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from torquefit.explain.answer import DutyAnswer
from torquefit.explain.checks import RuleCheck
from torquefit.explain.configuration import Candidate, grouped
from torquefit.explain.family_selection import NONE, FamilySelection
from torquefit.explain.selection import DutySelection
from torquefit.explain.why_not import PickVerdict
from torquefit.render import phrases
from torquefit.render.escaping import printable
from torquefit.render.phrases import MARKS
from torquefit.results.advice import Caution
from torquefit.solving.verdicts import CONSULT, FEASIBLE, REJECTED, WARN
from torquefit.wording import Wording

_SHORT_LIST = 4
_COLOURS = {"✓": "green", "✗": "red", "?": "magenta", "!": "yellow"}
Line = tuple[str, str]


def _text(text: str, style: str = "") -> Text:
    """Never a plain string, which Rich would search for markup."""
    return Text(printable(text), style or _COLOURS.get(text[:1], ""))


def columns(rows: list[tuple[str, ...]], header: tuple[str, ...] | None = None) -> RenderableType:
    table = Table(box=None, show_header=header is not None, padding=(0, 2, 0, 0), pad_edge=False, header_style="dim")
    for title in header or ("",) * len(rows[0]):
        table.add_column(_text(title), overflow="fold")
    for row in rows:
        table.add_row(*map(_text, row))
    return Padding(table, (0, 0, 0, 2), expand=False)


def _lines(lines: list[Line]) -> Iterator[RenderableType]:
    if kept := [line for line in lines if line[1]]:
        yield columns(list(kept))


def _headline(status: str, text: str, aside: str = "") -> Text:
    return Text.assemble(_text(MARKS[status]), " ", _text(text, "bold"), _text(f"  {aside}" if aside else "", "dim"))


def _check_lines(checks: list[RuleCheck]) -> list[Line]:
    return [(f"{MARKS[c.status]} {c.title}", f"{c.text} [{c.source}]" if c.source else c.text) for c in checks]


def _warning_lines(warnings: list[Caution]) -> list[Line]:
    return [(f"{MARKS[WARN]} {w.title}", f"{w.text} [{w.source}]" if w.source else w.text) for w in warnings]


def _summary(part: Candidate, warnings: list[Caution], notes: list[str], wording: Wording) -> list[Line]:
    governing = part.governing
    return [
        (wording.say("report.order_text"), part.order_text),
        (wording.say("report.governing"), f"{governing.title}: {governing.text}" if governing else ""),
        *_check_lines(part.having(CONSULT)),
        *_warning_lines(warnings),
        (wording.say("report.notes"), " ".join([*part.notes, *notes])),
        (f"{MARKS['unchecked']} {wording.say('report.unchecked')}", "; ".join(phrases.open_points(part, wording))),
    ]


def _ranking(found: list[Candidate], everything: bool, wording: Wording) -> Iterator[RenderableType]:
    groups = [[one] for one in found] if everything else grouped(found)[:_SHORT_LIST]
    rows: list[tuple[str, ...]] = []
    for group in groups:
        first = group[0]
        flags = ", ".join(f"{MARKS[c.status]} {c.title}" for c in first.checks if c.status in (WARN, CONSULT))
        others = ", ".join(phrases.siblings(group))
        rows.append((str(first.rank), first.designation, others, phrases.share(first.governing, wording), flags))
    titles = [wording.say(f"report.{key}") for key in ("rank", "configuration", "also_as", "governing", "warnings")]
    used = [index for index in range(len(titles)) if any(row[index] for row in rows)]
    yield columns([tuple(row[index] for index in used) for row in rows], tuple(titles[index] for index in used))
    if hidden := len(found) - sum(map(len, groups)):
        yield _text("  " + wording.say("report.more", count=hidden), "dim")


def _explanation(answer: PickVerdict, wording: Wording) -> Iterator[RenderableType]:
    yield _headline(answer.verdict, answer.headline)
    if answer.detail:
        yield Padding(_text(answer.detail), (0, 0, 0, 2), expand=False)
    if answer.verdict in (FEASIBLE, CONSULT) and answer.configuration:
        yield from _lines(_summary(answer.configuration, answer.warnings, answer.notes, wording))
    else:
        yield from _lines(_check_lines(answer.reasons))
    if answer.also:
        yield _text("  " + wording.say("why.also"))
        yield from _lines(_check_lines(answer.also))
    for repair in answer.repairs:
        yield _text(f"{wording.say('why.repairs')} {repair.text} ({repair.designation}).")
    if answer.verdict == REJECTED and not answer.repairs:
        yield _text(wording.say("why.no_repair"))
    if answer.capacity:
        yield _text(answer.capacity.text)
    if answer.alternatives:
        lead = wording.say("why.ranked_above" if answer.verdict == FEASIBLE else "why.alternatives")
        yield _text(f"{lead}: {'; '.join(other.designation for other in answer.alternatives)}")


def _family(result: FamilySelection, everything: bool, wording: Wording) -> Iterator[RenderableType]:
    if (first := result.first) is None:
        yield _headline(result.status, f"{result.title}: {wording.say(f'status.{result.status}')}")
        yield from _lines([(wording.say("report.notes"), " ".join(result.notes))])
        for miss in result.nearest:
            yield ""
            yield from _explanation(miss, wording)
        return
    lead = wording.say("report.recommended" if result.best else "report.to_consult")
    yield _headline(
        result.status, f"{lead}: {first.designation}", f"{result.family}, {phrases.counts(result, wording)}"
    )
    notes = [*result.notes, *([result.capacity.text] if result.capacity else [])]
    yield from _lines(_summary(first, result.warnings, notes, wording))
    yield ""
    yield from _ranking(result.feasible or result.consult, everything, wording)
    if everything and result.feasible and result.consult:
        yield _text(wording.say("report.to_consult"), "bold")
        yield from _ranking(result.consult, everything, wording)


def _brief(result: FamilySelection, wording: Wording) -> Line:
    text = result.message
    if first := result.first:
        unchecked = f"{len(first.having('unchecked'))} {wording.say('status.unchecked')}"
        facts = [phrases.share(first.governing, wording), phrases.counts(result, wording), unchecked]
        facts = [fact for fact in (*facts, *phrases.unused(result.unused, wording)) if fact]
        text = f"{first.designation} ({'; '.join(facts)}) {text}"
    warnings = [f"{label}: {warning}" for label, warning in _warning_lines(result.warnings)]
    return f"{MARKS[result.status]} {result.family}", " ".join(
        [text.strip(), *warnings, *([] if first else result.notes)]
    )


def _frame(answer: DutyAnswer, body: list[RenderableType], unused: list[str]) -> RenderableType:
    wording = answer.wording
    footer = [(wording.say("report.assumed"), "; ".join(phrases.assumptions(answer.duty)))]
    labels = [_text(label, "italic") for label in answer.labels.values()]
    readings = [
        _text(f"{MARKS[WARN]} {note}") for note in (*phrases.input_notes(answer.duty), *phrases.unused(unused, wording))
    ]
    return Group(*labels, *readings, *body, "", *_lines(footer))


def show_selection(selection: DutySelection, everything: bool = False) -> RenderableType:
    wording, results = selection.wording, selection.families
    in_full = [result for result in results if result.first and everything] or results[:1]
    if results and results[0].status == NONE:
        in_full = [min((result for result in results if result.status == NONE), key=FamilySelection.distance)]
    body: list[RenderableType] = []
    for result in in_full:
        body += [*([""] if body else []), *_family(result, everything, wording)]
    if others := [_brief(result, wording) for result in results if result not in in_full]:
        aside = _text("  " + wording.say("report.see_family"), "dim")
        body += ["", Text.assemble(_text(wording.say("report.other_families"), "bold"), aside), *_lines(others)]
    return _frame(selection, body, in_full[0].unused if in_full else [])


def show_why_not(answer: PickVerdict) -> RenderableType:
    return _frame(answer, list(_explanation(answer, answer.wording)), answer.unused)
