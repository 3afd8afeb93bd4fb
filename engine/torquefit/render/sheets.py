"""Arranges results for reports. Users' templates read these classes too, so released attributes must stay."""

import shlex
from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from torquefit.duty.numerals import read_numeral
from torquefit.explain.answers.answer import Answer
from torquefit.explain.checks.check import RuleCheck
from torquefit.explain.checks.editions import describe_reading
from torquefit.explain.checks.grades import DutyCheck
from torquefit.explain.checks.trace import cells_read
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.configurations.lists import grouped
from torquefit.explain.recommend.family_result import FamilyResult
from torquefit.explain.recommend.recommendation import Recommendation
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.replace.replacement import Replacement
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.formula.nodes import Lookup, Node
from torquefit.formula.paths import nodes_read
from torquefit.formula.types import Words
from torquefit.formula.unknowns import Unknown
from torquefit.library.model import Entry, Family, Section
from torquefit.library.tables.table import table_of
from torquefit.library.vocabulary import spell
from torquefit.memos import lazy
from torquefit.render import phrases
from torquefit.render.charts import Drawing, draw_charts
from torquefit.results.recommendation import Alternative, PassedOver
from torquefit.solving.verdicts import BLOCKING, CONSULT, REJECTED, WARN
from torquefit.wording import Wording

if TYPE_CHECKING:
    from torquefit.library.schema.catalog import PublicationSpec

_MOST_GROUPS = 60
_MOST_GRID_ROWS = 60


class Block(NamedTuple):
    """A titled block of the fitter's notes or a questionnaire. Each of its `lines` has a title, a symbol and a text."""

    title: str
    source: str
    lines: list[tuple[str, str, str]]


class Sheet:
    """Everything that a report shows about one configuration."""

    def __init__(self, configuration: Configuration) -> None:
        self.configuration, self.case, self.choices = configuration, configuration.case, configuration.choices
        self.steps = configuration.steps
        self.open_points = phrases.open_points(configuration, self.case.wording)
        self._shown: list[Node] = []
        family, status = self.case.family, configuration.status
        # Warnings from rules are shown elsewhere, so they are left out here.
        self.concerns = [
            one for one in configuration.concerns if one.check.status != WARN or isinstance(one.check, DutyCheck)
        ]
        self.fitting = list(self._blocks(family.fitting, keep_blank=False)) if status != REJECTED else []
        self.has_enquiry = configuration.grade == CONSULT or (
            status != REJECTED and any(self.case.holds(one, self.choices) for one in family.enquire)
        )
        self.questionnaire = list(self._blocks(family.questionnaire, keep_blank=True)) if self.has_enquiry else []
        self._read = [*configuration.nodes_read, *nodes_read(self._shown, self.case.facts, self.choices)]
        self._cells = list(cells_read(self._read, self.case, self.choices))
        self.doubts = [describe_reading(row, reading, self.case.wording) for row, reading in self._cells]

    @lazy
    def charts(self) -> list[Drawing]:
        return draw_charts(self.configuration)

    @lazy
    def publications(self) -> list["PublicationSpec"]:
        """The publications that this configuration's figures and texts come from."""
        part, family = self.configuration, self.case.family
        cited = {block.source for block in self.fitting}
        sources = [
            *(one.clause.origin.source for check in part.checks for one in check.outcomes),
            *(family.values[name].origin.source for name in part.values),
            *(table_of(node).source for node in self._read if type(node) is Lookup),
            *(one.origin.source for one in family.notes if self.case.holds(one.when, self.choices)),
            *(one.origin.source for one in family.fitting if self.case.wording.origin(one.origin) in cited),
            *(reading.source for _, reading in self._cells),
        ]
        return list({id(source.publication): source.publication for source in sources if source}.values())

    def _text(self, entry: Entry) -> str:
        case = self.case
        if entry.text is None or not case.holds(entry.when, self.choices):
            return ""
        nodes = [piece for piece in entry.text["en"] if not isinstance(piece, str)]
        if any(type(case.value(node, self.choices)) is Unknown for node in nodes):
            return ""
        self._shown += nodes
        return case.fill(entry.text, self.choices)

    def _blocks(self, sections: list[Section], keep_blank: bool) -> Iterator[Block]:
        wording = self.case.wording
        for section in sections:
            if self.case.holds(section.when, self.choices):
                lines = [
                    (wording.words(entry.title), entry.symbol or "", self._text(entry)) for entry in section.entries
                ]
                if lines := [line for line in lines if line[2] or keep_blank]:
                    yield Block(wording.words(section.title), wording.origin(section.origin), lines)


class Group(NamedTuple):
    """Configurations that are nearly the same, shown as one line of a ranked list.

    `differences` holds the checks of the group's first configuration that read differently for the family's best.
    """

    first: Configuration
    siblings: list[str]
    flags: list[RuleCheck]
    differences: list[RuleCheck]


class Grid(NamedTuple):
    """A table of sizes against rules. Each row has the size, its verdict, and a status and a figure for each rule."""

    corner: str
    rules: list[str]
    rows: list[tuple[str, str, list[tuple[str, str]]]]


def _groups(groups: list[list[Configuration]], top: Configuration) -> list[Group]:
    known = {check.text for check in top.checks}
    return [
        Group(
            group[0],
            phrases.siblings(group),
            [check for check in group[0].checks if check.status in (WARN, CONSULT) and check is not group[0].governing],
            [check for check in group[0].checks if check.text not in known],
        )
        for group in groups
    ]


def _cells(answer: WhyNot) -> dict[str, tuple[str, RuleCheck]]:
    if answer.verdict != REJECTED:
        return {c.rule: (c.status, c) for c in (answer.configuration.checks if answer.configuration else ())}
    conflicting = answer.reasons if answer.conflict else answer.also
    return {c.rule: ("conflict" if c in conflicting else c.status, c) for c in (*answer.reasons, *answer.also)}


class FamilySheet:
    """Everything that a report shows about one family.

    `part` is the configuration that represents the family. If the family does the job, that is its best for the job.
    """

    def __init__(self, result: FamilyResult, recommendation: Recommendation) -> None:
        self.result, self.wording = result, result.case.wording
        best = next((one.best for one in recommendation.contenders if one.result is result), None)
        others: list[Alternative | PassedOver] = [*recommendation.alternatives, *recommendation.passed_over]
        self.part, self.is_passed_over = best or result.representative, best is None
        self.reason = next((one.reason for one in others if one.family == result.family), "")
        self.notes, self.counts = result.notes, phrases.counts(result, self.wording)

    @lazy
    def sheet(self) -> Sheet | None:
        return Sheet(self.part) if self.part else None

    @lazy
    def lists(self) -> list[tuple[str, list[Group], int]]:
        """The lists `feasible` and `consult`, each as its name, its groups, and the number of groups left out."""
        lists = []
        for key in ("feasible", "consult"):
            if self.part and (groups := grouped(self.result.head(key))):
                further = 0 if self.cuts[key] else max(0, len(groups) - _MOST_GROUPS)
                lists.append((key, _groups(groups[:_MOST_GROUPS], self.part), further))
        return lists

    @lazy
    def cuts(self) -> dict[str, str]:
        """For each list, a sentence that says how much of it is shown, or "" if it is not cut."""
        cuts = dict.fromkeys(self.result.counts, "")
        for key, count in self.result.counts.items():
            if len(head := self.result.head(key)) != count:
                shown = sum(map(len, grouped(head)[:_MOST_GROUPS]))
                cuts[key] = self.wording.say("report.cut", shown=shown, count=phrases.number(count, self.wording))
        return cuts

    @lazy
    def grid(self) -> Grid:
        case, wording = self.result.case, self.wording
        main, answers = case.family.main_choice, self.result.by_main_choice
        first = next((index for index, answer in enumerate(answers) if answer.verdict != REJECTED), len(answers))
        start = max(0, min(first - _MOST_GRID_ROWS // 2, len(answers) - _MOST_GRID_ROWS))
        cells = {answer: _cells(answer) for answer in answers[start : start + _MOST_GRID_ROWS]}
        blocking = {rule for row in cells.values() for rule, (_, check) in row.items() if check.status in BLOCKING}
        rules = [rule for rule in case.family.rules.values() if rule.name in blocking]

        def cell(status: str = "", check: RuleCheck | None = None) -> tuple[str, str]:
            has_share = check and check.utilisation is not None and (check.sizing or status == "fail")
            return status, wording.percent(check.utilisation or 0) if check and has_share else ""

        rows: list[tuple[str, str, list[tuple[str, str]]]] = [
            (
                case.name_value(main.name, answer.pick[main.name]),
                answer.verdict,
                [cell(*row.get(r.name, ())) for r in rules],
            )
            for answer, row in cells.items()
        ]
        return Grid(wording.words(main.title), [wording.words(rule.title) for rule in rules], rows)


def _typed(value: Any) -> str:
    """Returns the text that the command line reads as exactly this value."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return spell(value)
    text = repr(value).removesuffix(".0")
    numeral = read_numeral(text)
    return text + "0" if numeral and numeral.as_thousands else text


def _command_line(answer: Answer, command: str, family: str | None, pick: dict[str, Any]) -> str:
    words = [f"{name}={_typed(value.value)}" for name, value in answer.duty.items() if value.origin == "given"]
    words += ["--family", family] if family else []
    words += [word for name, value in pick.items() for word in ("--pick", f"{name}={spell(value)}")]
    return shlex.join(["torquefit", command, *words])


def command_of(answer: Selection | WhyNot | Replacement) -> str:
    """Returns the command line that gives this answer again."""
    if isinstance(answer, Replacement):
        return _command_line(answer, "replace", None, {}).replace(
            "replace", f"replace {shlex.quote(answer.marking)}", 1
        )
    if isinstance(answer, WhyNot):
        return _command_line(answer, "why-not", answer.family, answer.pick)
    results = answer.families
    only = results[0].family if len(results) == 1 else None
    return _command_line(answer, "select", only, results[0].picked if results else {})


class Citation(NamedTuple):
    """A publication's names in the reader's language. `note` is a text in every language."""

    short: str
    publisher: str
    title: str
    number: str | None
    note: Words | None


def cited(publications: Iterable["PublicationSpec"], wording: Wording) -> list[Citation]:
    words = wording.words
    return [
        Citation(words(one.short), words(one.publisher), words(one.title), one.number, one.note) for one in publications
    ]


def publications_of(families: Iterable[Family]) -> list["PublicationSpec"]:
    return list({id(source): source for family in families for source in family.publications}.values())


def _leading(found: Recommendation) -> list[FamilyResult]:
    return [one.result for one in found.contenders] or list(filter(None, [found.closest_family]))


def results_in_order(selection: Selection) -> list[FamilyResult]:
    """Returns the families' results in the order in which the recommendation ranks them."""
    return list(dict.fromkeys([*_leading(selection.recommendation), *selection.families]))


def released_variables(answer: Selection | WhyNot) -> dict[str, Any]:
    """Returns the variables, other than `result`, that templates from the first release read."""
    own: dict[str, Any]
    if isinstance(answer, Selection):
        found = answer.recommendation
        sheets = [FamilySheet(one, found) for one in results_in_order(answer)]
        shown = [one for one in sheets if one.result.first or one.result in _leading(found)]
        own, families = {"families": sheets, "shown": shown}, [one.result.case.family for one in shown]
    else:
        own, families = {"sheet": Sheet(answer.configuration) if answer.configuration else None}, [answer.case.family]
    return own | {
        "assumptions": phrases.assumptions(answer.duty),
        "input_notes": phrases.input_notes(answer.duty, answer.wording),
        "publications": cited(publications_of(families), answer.wording),
        "command": command_of(answer),
        "titles": partial(phrases.input_names, duty=answer.duty, wording=answer.wording),
    }
