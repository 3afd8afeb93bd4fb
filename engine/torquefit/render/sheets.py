"""What report templates are given: results arranged for the page."""

import shlex
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from torquefit.duty.numerals import read_numeral
from torquefit.explain.answer import Answer
from torquefit.explain.checks import Check
from torquefit.explain.configuration import Configuration, grouped
from torquefit.explain.editions import describe_reading
from torquefit.explain.selection import FamilyResult
from torquefit.explain.trace import cells_read, walk
from torquefit.explain.why_not import WhyNot
from torquefit.language.gaps import Gap
from torquefit.language.model import Entry, Section
from torquefit.language.tree import Node
from torquefit.language.vocabulary import spell
from torquefit.render import phrases
from torquefit.render.charts import draw_charts
from torquefit.solving.verdicts import BLOCKING, CONSULT, REJECTED, WARN

_MOST_GROUPS = 60
_MOST_GRID_ROWS = 60


class Block(NamedTuple):
    """`lines` holds title, symbol and text."""

    title: str
    source: str
    lines: list[tuple[str, str, str]]


class Sheet:
    """One configuration in full."""

    def __init__(self, configuration: Configuration) -> None:
        self.configuration, self._case, self._choices = configuration, configuration._case, configuration._choices
        self.steps, self.charts = configuration._steps, draw_charts(configuration)
        self.open_points = phrases.open_points(configuration, self._case.voice)
        self._shown: list[Node] = []
        family, status = self._case.family, configuration.status
        self.fitting = list(self._blocks(family.fitting, keep_blank=False)) if status != REJECTED else []
        self.questionnaire = list(self._blocks(family.questionnaire, keep_blank=True)) if status == CONSULT else []
        cells = cells_read(
            [*configuration._read, *walk(self._shown, self._case, self._choices)], self._case, self._choices
        )
        self.doubts = [describe_reading(row, reading, self._case.voice) for row, reading in cells]

    def _text(self, entry: Entry) -> str:
        case = self._case
        if entry.text is None or not case.holds(entry.when, self._choices):
            return ""
        nodes = [piece for piece in entry.text["en"] if isinstance(piece, Node)]
        if any(type(case.value(node, self._choices)) is Gap for node in nodes):
            return ""
        self._shown += nodes
        return case.fill(entry.text, self._choices)

    def _blocks(self, sections: list[Section], keep_blank: bool) -> Iterator[Block]:
        voice = self._case.voice
        for section in sections:
            if self._case.holds(section.when, self._choices):
                lines = [(voice.words(entry.title), entry.symbol or "", self._text(entry)) for entry in section.entries]
                if lines := [line for line in lines if line[2] or keep_blank]:
                    yield Block(voice.words(section.title), voice.origin(section.origin), lines)


class Group(NamedTuple):
    """Near-identical results. `differences` are the first one's checks that the top result does not share."""

    first: Configuration
    siblings: list[str]
    flags: list[Check]
    differences: list[Check]


class Grid(NamedTuple):
    """Each row holds the size, its verdict, and a status and a figure for each rule."""

    corner: str
    rules: list[str]
    rows: list[tuple[str, str, list[tuple[str, str]]]]


def _groups(found: list[Configuration], top: Configuration) -> list[Group]:
    known = {check.text for check in top.checks}
    return [
        Group(
            group[0],
            phrases.siblings(group),
            [check for check in group[0].checks if check.status in (WARN, CONSULT) and check is not group[0].governing],
            [check for check in group[0].checks if check.text not in known],
        )
        for group in grouped(found)
    ]


def _cells(answer: WhyNot) -> dict[str, tuple[str, Check]]:
    if answer.verdict != REJECTED:
        return {c.rule: (c.status, c) for c in (answer.configuration.checks if answer.configuration else ())}
    conflicting = answer.reasons if answer.conflict else answer.also
    return {c.rule: ("conflict" if c in conflicting else c.status, c) for c in (*answer.reasons, *answer.also)}


class FamilySheet:
    def __init__(self, result: FamilyResult) -> None:
        self.result, self._voice = result, result._case.voice
        self.counts = phrases.counts(result, self._voice)

    @cached_property
    def sheet(self) -> Sheet | None:
        return Sheet(self.result._first) if self.result._first else None

    @cached_property
    def lists(self) -> list[tuple[str, list[Group], int]]:
        """The feasible and the consult list: status, groups, and how many further groups there are."""
        top = self.result._first
        groups = {key: _groups(getattr(self.result, key), top) for key in ("feasible", "consult") if top}
        return [
            (key, found[:_MOST_GROUPS], max(0, len(found) - _MOST_GROUPS)) for key, found in groups.items() if found
        ]

    @cached_property
    def grid(self) -> Grid:
        case, voice = self.result._case, self._voice
        main, answers = case.family.main_choice, self.result._by_main_choice
        first = next((index for index, answer in enumerate(answers) if answer.verdict != REJECTED), len(answers))
        start = max(0, min(first - _MOST_GRID_ROWS // 2, len(answers) - _MOST_GRID_ROWS))
        cells = {answer: _cells(answer) for answer in answers[start : start + _MOST_GRID_ROWS]}
        blocking = {rule for row in cells.values() for rule, (_, check) in row.items() if check.status in BLOCKING}
        rules = [rule for rule in case.family.rules.values() if rule.name in blocking]

        def cell(status: str = "", check: Check | None = None) -> tuple[str, str]:
            has_share = check and check.utilisation is not None and (check.sizing or status == "fail")
            return status, voice.percent(check.utilisation or 0) if check and has_share else ""

        rows = [
            (
                case.name_value(main.name, answer.pick[main.name]),
                answer.verdict,
                [cell(*row.get(r.name, ())) for r in rules],
            )
            for answer, row in cells.items()
        ]
        return Grid(voice.words(main.title), [voice.words(rule.title) for rule in rules], rows)


def _typed(value: Any) -> str:
    """Text that reads back as exactly this value."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return spell(value)
    text = repr(value).removesuffix(".0")
    numeral = read_numeral(text)
    return text + "0" if numeral and numeral.as_thousands else text


def command_line(answer: Answer, command: str, family: str | None, pick: dict[str, Any]) -> str:
    words = [f"{name}={_typed(value.value)}" for name, value in answer.duty.items() if value.origin == "given"]
    words += ["--family", family] if family else []
    words += [word for name, value in pick.items() for word in ("--pick", f"{name}={spell(value)}")]
    return shlex.join(["torquefit", command, *words])
