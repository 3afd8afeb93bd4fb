"""Fits the recommendation on one screen of 24 lines and 80 columns, however many families there are.

Cautions and the order text are never cut, so an answer with very many cautions is longer.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from textwrap import wrap

from rich.cells import cell_len, set_cell_size
from rich.text import Text

from torquefit.explain.configurations.lists import group_leaders
from torquefit.explain.recommend.recommendation import Recommendation
from torquefit.explain.recommend.selection import Selection
from torquefit.render import phrases
from torquefit.render.escaping import printable
from torquefit.render.phrases import MARKS
from torquefit.results.answers import DutyValue
from torquefit.solving.verdicts import CONSULT, WARN

LINES, COLUMNS = 24, 80
COLOURS = {"clear": "green", "caution": "yellow", "consult": "magenta", "none": "red"}
_RANKED = 3
_WHOLE, _SPARE = 0, 5


@dataclass
class _Block:
    """One labelled section of the screen, such as the order text. Each of its items starts a new line.

    `lines` holds the wrapped text, and `room` says how many of them are shown. If the screen is too small for
    everything, the blocks with the lowest `priority` number get their lines first. Those with `_WHOLE` get all of
    theirs, and those with `_SPARE` only what no other block wants.
    """

    label: str
    items: list[str]
    priority: int
    style: str = ""
    lines: list[str] = field(default_factory=list)
    room: int = 0


def _points(found: Recommendation) -> Iterator[_Block]:
    say, concerns = found.wording.say, found.configuration.concerns if found.configuration else []
    for grade, label, mark in (("consult", "recommend.question", CONSULT), ("caution", "report.warnings", WARN)):
        items = [f"{MARKS[mark]} {concern.brief}" for concern in concerns if concern.grade == grade]
        yield _Block(say(label), items, _WHOLE, COLOURS[grade])


def _ways_out(found: Recommendation) -> Iterator[_Block]:
    if miss := found.nearest:
        repairs = [f"{repair.text} ({repair.designation})" for repair in phrases.practical(miss)]
        yield _Block(found.wording.say("recommend.repairs"), repairs, 2)


def _others(selection: Selection) -> Iterator[_Block]:
    found, say = selection.recommendation, selection.wording.say
    if len(found.results) == 1 and found.configuration:
        result = found.results[0]
        leaders = group_leaders(result.case, result.solution.feasible or result.solution.consult)
        firsts = (result.with_choices(choices, bool(result.feasible)) for choices in islice(leaders, _RANKED))
        ranked = [f"{one.rank or '…'} {MARKS[one.grade]} {one.designation}" for one in firsts]
        yield _Block(say("recommend.ranked"), [*ranked, phrases.counts(result, found.wording)], 3)
        return
    others = [f"{MARKS[one.grade]} {one.configuration.designation}. {one.reason}" for one in found.alternatives]
    yield _Block(say("recommend.also"), others, 3)
    by_reason = phrases.passed_over(found) if len(found.results) > 1 else {}
    yield _Block(
        say("recommend.passed_over"), [f"{', '.join(names)}: {why}" for why, names in by_reason.items()], _SPARE
    )


def _read(selection: Selection) -> dict[str, DutyValue]:
    """Returns the duty as it was read.

    The recommendation's copy is preferred: it has every given input too, and needs no look at every family's list.
    """
    return selection.recommendation.duty or selection.duty


def _basis(selection: Selection) -> list[str]:
    """Lists the figures that the sizing starts from and those that were given, so that a user sees a misreading."""
    if (part := selection.recommendation.configuration) is None:
        return []
    given = {name: one for name, one in _read(selection).items() if one.unit}
    return ["; ".join(f"{title}: {text}" for title, text in phrases.duty_lines(given, part))]


def _blocks(selection: Selection) -> list[_Block]:
    found, say = selection.recommendation, selection.wording.say
    part, result = found.configuration, found.winner.result if found.winner else found.closest_family
    unused = phrases.unused(result.unused if result and part else selection.unused, _read(selection), selection.wording)
    read = [f"{MARKS[WARN]} {note}" for note in (*phrases.input_notes(_read(selection), selection.wording), *unused)]
    notes = [*(result.notes if result else ()), *(part.notes if part else ())]
    notes += [result.capacity.text] if result and result.capacity else []
    blocks = [
        *_points(found),
        _Block(say("report.input"), read, _WHOLE, "yellow"),
        _Block(
            say("recommend.job"), [" · ".join(filter(None, (phrases.job_line(found), *selection.labels.values())))], 1
        ),
        _Block(say("report.duty"), _basis(selection), 2),
        _Block(say("recommend.figures"), found.figures, _WHOLE),
        _Block(say("recommend.order"), [part.order_text] if part else [], _WHOLE),
        _Block(say("shop.offer"), [phrases.offer_line(part)] if part and phrases.quotes(part) else [], _WHOLE),
        _Block(say("recommend.why"), [" ".join(found.grounds)], 1),
        *_ways_out(found),
        _Block(say("recommend.open"), [", ".join(found.open)], 2),
        _Block(say("report.assumed"), ["; ".join(phrases.assumptions(found.duty))], 2),
        _Block(say("report.notes"), [" ".join(notes)], 4),
        *_others(selection),
    ]
    return [block for block in blocks if any(block.items)]


def _wrapped(text: str, width: int) -> list[str]:
    """Wraps the text to the width. Text with wide characters gets half the width, since each takes two columns."""
    text = " ".join(printable(text).split())
    return wrap(text, width if cell_len(text) == len(text) else width // 2, break_on_hyphens=False)


def _share_out(blocks: list[_Block], room: int) -> None:
    """Divides the screen's lines among the blocks.

    After the blocks that are never cut, each gets one line. The rest is handed out in rounds with a growing allowance.
    """
    rounds = [(most, range(_WHOLE + 1, _SPARE)) for most in (1, 2, 4, 6, LINES)] + [(LINES, range(_SPARE, _SPARE + 1))]
    room -= sum(block.room for block in blocks)
    for most, priorities in rounds:
        for block in sorted((one for one in blocks if one.priority in priorities), key=lambda one: one.priority):
            share = most if block.priority > 1 or most == 1 else 3 * most
            more = max(0, min(len(block.lines) - block.room, share - block.room, room))
            block.room, room = block.room + more, room - more


def one_screen(selection: Selection, in_full: bool = False) -> Text:
    found, blocks = selection.recommendation, _blocks(selection)
    indent = 4 + max(cell_len(block.label) for block in blocks) if blocks else 0
    for block in blocks:
        block.lines = [line for item in block.items for line in _wrapped(item, COLUMNS - indent)]
        block.room = len(block.lines) * (in_full or block.priority == _WHOLE)
    head = _wrapped(f"{MARKS[found.grade]} {phrases.headline(found)}", COLUMNS)[: None if in_full else 2]
    is_cut = not in_full and len(head) + sum(len(block.lines) for block in blocks) > LINES
    _share_out(blocks, LINES - len(head) - is_cut)
    lines = [Text(line, f"bold {COLOURS[found.grade]}") for line in head]
    for block in blocks:
        shown = block.lines[: block.room]
        if shown and block.room < len(block.lines):
            shown[-1] = set_cell_size(shown[-1], min(cell_len(shown[-1]), COLUMNS - indent - 2)) + " …"
        for number, line in enumerate(shown):
            label = set_cell_size("" if number else f"  {block.label}", indent)
            lines.append(Text.assemble((label, "dim"), (line, block.style)))
    return Text("\n").join([*lines, *[Text("  " + selection.wording.say("recommend.cut"), "dim")] * is_cut])
