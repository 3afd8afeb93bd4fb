"""Shows a selection with all its lists, the verdict on a pick, or a replacement in the terminal."""

from collections.abc import Iterator, Sequence

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from torquefit.explain.answers.answer import Answer
from torquefit.explain.checks.check import RuleCheck
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.recommend.family_result import FamilyResult
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.replace.replacement import Replacement
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.render import phrases, replacements
from torquefit.render.escaping import printable
from torquefit.render.phrases import MARKS
from torquefit.render.screen import COLOURS, one_screen
from torquefit.results.advice import Caution
from torquefit.solving.verdicts import CONSULT, FEASIBLE, REJECTED, WARN
from torquefit.wording import Wording

_COLOURS = {"✗": "red", "?": "magenta", "!": "yellow"}
Line = tuple[str, str]


def _text(text: str, style: str = "") -> Text:
    """Wraps a string as Rich text. Rich would interpret a plain string as markup."""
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
    return Text.assemble(
        _text(MARKS[status], COLOURS.get(status, "")),
        " ",
        _text(text, "bold"),
        _text(f"  {aside}" if aside else "", "dim"),
    )


def _check_lines(checks: list[RuleCheck]) -> list[Line]:
    return [(f"{MARKS[c.status]} {c.title}", f"{c.text} [{c.source}]" if c.source else c.text) for c in checks]


def _warning_lines(warnings: list[Caution]) -> list[Line]:
    return [(f"{MARKS[WARN]} {w.title}", f"{w.text} [{w.source}]" if w.source else w.text) for w in warnings]


def _summary(part: Configuration, warnings: list[Caution], notes: list[str], wording: Wording) -> list[Line]:
    governing = part.governing
    return [
        (wording.say("report.order_text"), part.order_text),
        (wording.say("shop.offer"), phrases.offer_line(part)),
        (wording.say("report.governing"), f"{governing.title}: {governing.text}" if governing else ""),
        *(
            (f"{MARKS[one.grade]} {one.check.title}", one.check.text)
            for one in part.concerns
            if one.check.status != WARN
        ),
        *_warning_lines(warnings),
        (wording.say("report.notes"), " ".join([*part.notes, *notes])),
        (f"{MARKS['unchecked']} {wording.say('report.unchecked')}", "; ".join(phrases.open_points(part, wording))),
    ]


def _ranking(found: Sequence[Configuration], wording: Wording) -> RenderableType:
    rows: list[tuple[str, ...]] = []
    for one in found:
        flags = ", ".join(f"{MARKS[concern.grade]} {concern.check.title}" for concern in one.concerns)
        rows.append((str(one.rank), one.designation, phrases.share(one.governing, wording), flags))
    return columns(
        rows, tuple(wording.say(f"report.{key}") for key in ("rank", "configuration", "governing", "warnings"))
    )


def _explanation(answer: WhyNot, wording: Wording) -> Iterator[RenderableType]:
    yield _headline(answer.standing, answer.headline)
    if answer.detail:
        yield Padding(_text(answer.detail), (0, 0, 0, 2), expand=False)
    if answer.verdict in (FEASIBLE, CONSULT) and answer.configuration:
        yield from _lines(_summary(answer.configuration, answer.warnings, answer.notes, wording))
    else:
        yield from _lines(_check_lines(answer.reasons))
    if answer.also:
        yield _text("  " + wording.say("why.also"))
        yield from _lines(_check_lines(answer.also))
    if answer.smallest:
        yield _text(f"{wording.say('why.smallest')}: {_graded(answer.smallest)}")
    for repair in phrases.practical(answer):
        yield _text(f"{wording.say('why.repairs')} {repair.text} ({MARKS[repair.grade]} {repair.designation}).")
    if answer.verdict == REJECTED and not phrases.practical(answer):
        yield _text(wording.say("why.no_repair"))
    if answer.capacity:
        yield _text(answer.capacity.text)
    if answer.alternatives:
        lead = wording.say("why.ranked_above" if answer.verdict == FEASIBLE else "why.alternatives")
        yield _text(f"{lead}: {'; '.join(map(_graded, answer.alternatives))}")


def _graded(part: Configuration) -> str:
    return f"{MARKS[part.grade]} {part.designation}"


def _family(result: FamilyResult, wording: Wording) -> Iterator[RenderableType]:
    if (first := result.first) is None:
        yield _headline(result.status, f"{result.title}: {wording.say(f'status.{result.status}')}")
        yield from _lines(
            [(wording.say("report.result"), result.message), (wording.say("report.notes"), " ".join(result.notes))]
        )
        return
    yield _headline(first.grade, result.title, f"{result.family}, {phrases.counts(result, wording)}")
    notes = [*result.notes, *([result.capacity.text] if result.capacity else [])]
    yield from _lines(_summary(first, result.warnings, notes, wording))
    for name in (name for name, count in result.counts.items() if count != 0):
        yield _text(wording.say("report.to_consult"), "bold") if name == CONSULT else ""
        yield _ranking(result.head(name), wording)
        yield from map(_text, filter(None, [phrases.cut(result, name)]))


def _frame(answer: Answer, body: list[RenderableType], unused: list[str]) -> RenderableType:
    wording = answer.wording
    footer = [(wording.say("report.assumed"), "; ".join(phrases.assumptions(answer.duty)))]
    labels = [_text(label, "italic") for label in answer.labels.values()]
    notes = (*phrases.input_notes(answer.duty, wording), *phrases.unused(unused, answer.duty, wording))
    return Group(*labels, *(_text(f"{MARKS[WARN]} {note}") for note in notes), *body, "", *_lines(footer))


def show_selection(selection: Selection, everything: bool = False) -> RenderableType:
    body: list[RenderableType] = [one_screen(selection, in_full=everything)]
    if everything and (miss := selection.recommendation.nearest):
        body += ["", *_explanation(miss, selection.wording)]
    for result in selection.families if everything else ():
        body += ["", *_family(result, selection.wording)]
    return Group(*body)


def show_why_not(answer: WhyNot) -> RenderableType:
    return _frame(answer, list(_explanation(answer, answer.wording)), answer.unused)


def show_replacement(answer: Replacement) -> RenderableType:
    wording, say = answer.wording, answer.wording.say
    reasons = [(f"{MARKS[check.status]} {check.title}", text) for check, text in replacements.reasons_of(answer)]
    figures = answer.old.figures if answer.old else {}
    known = ((answer.installed.figures[name], value) for name, value in figures.items() if value is not None)
    lines = [
        (
            say("recommend.figures"),
            "; ".join(f"{wording.words(one.title)}: {wording.value(value, one.unit)}" for one, value in known),
        ),
        (say("sheet.read_as"), " ".join(answer.about)),
        (say("replace.verdict"), " ".join(filter(None, (answer.finding, answer.warning)))),
        *reasons,
        (say("replace.spare"), answer.spare or ""),
    ]
    headline = f"{replacements.verdict_of(answer)}: {answer.name}"
    body = [_headline(replacements.TONES[answer.verdict], headline), *_lines(lines)]
    body += ["", _text(say("replace.fit"), "bold")] if answer.replacements else []
    for number, one in enumerate(answer.replacements):
        part = one.configuration
        concerns = [(f"{MARKS[concern.grade]} {concern.check.title}", concern.gist) for concern in part.concerns]
        details = [*concerns, (say("recommend.order"), part.order_text)] if number == 0 else concerns[:1]
        body += [_headline(one.grade, part.designation, replacements.match_of(one))]
        said = [(say("recommend.why"), one.reason), (say("shop.offer"), phrases.offer_line(part))]
        body += _lines([*said, *(details if number == 0 or answer.is_judged else ())])
    return _frame(answer, body, answer.unused)
