"""Builds page one of a report, which must make sense without the other pages."""

from collections.abc import Iterator

from torquefit.explain.answers.answer import Answer
from torquefit.explain.checks.check import RuleCheck
from torquefit.explain.checks.grades import NONE
from torquefit.explain.configurations.cautions import cautions
from torquefit.explain.configurations.configuration import Configuration, change_notes
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.replace.replacement import Replacement
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.render import phrases, replacements
from torquefit.render.datasheet.model import (
    Cell,
    Figure,
    Front,
    Gauge,
    Row,
    Run,
    Table,
    aside,
    cell,
    graded,
    lines,
    marked,
    name,
)
from torquefit.render.drawings import draw
from torquefit.render.phrases import MARKS
from torquefit.results.answers import DutyValue
from torquefit.results.configuration import Check, Grade
from torquefit.solving.verdicts import FEASIBLE, PASS, REJECTED, UNCHECKED, WARN
from torquefit.wording import Wording

_NEAR = 0.7
_MOST_GAUGES = 6
_LONGEST_HEADING = 140


def heading_of(answer: Answer) -> str:
    """Returns the project's name for the top of the page. A long one is cut, and stands in full further down."""
    project = " ".join(answer.labels.get("project", "").split())
    return project if len(project) <= _LONGEST_HEADING else f"{project[:_LONGEST_HEADING].rstrip()}…"


def rows_of(*pairs: tuple[str | Run, Cell]) -> list[Row]:
    """Makes a row of each label and its content, leaving out those with no content."""
    return [Row(cell(label)[0], content) for label, content in pairs if content]


def finding(tone: str, check: Check, text: str) -> Row:
    return Row(marked(tone, check.title), cell(text, aside(f"({check.source})" if check.source else "")))


def concerns_of(part: Configuration) -> list[Row]:
    """Lists briefly what lowers the grade, and each check that passes on a disputed figure."""
    free = {one.rule: one.free for one in cautions(part, part.case.solution.feasible) if one.free}
    found = []
    for concern in part.concerns:
        other = free.get(concern.check.rule)
        way_out = part.case.wording.say("why.free", name=other) if other else ""
        found.append(finding(concern.grade, concern.check, f"{concern.gist} {way_out}".strip()))
    disputed = [check for check in part.having(PASS) if check.notes]
    return found + [finding(WARN, check, " ".join(check.notes)) for check in disputed]


def reasons_of(answer: WhyNot) -> list[Row]:
    """Lists the reasons why a pick is rejected."""
    found = [finding("conflict" if answer.conflict else one.status, one, one.gist) for one in answer.reasons]
    lead = answer.wording.say("sheet.in_conflict")
    return found + [finding("conflict", one, f"{lead} {one.gist}") for one in answer.also]


def _with_grades(offers: list[tuple[str, Grade]], wording: Wording) -> Cell:
    texts = lines([text for text, _ in offers], literal=True)
    return [run for text, (_, grade) in zip(texts, offers, strict=True) for run in (text, graded(grade, wording))]


def ways_out(answer: WhyNot) -> list[Row]:
    """Lists the smallest size that fits, the repairs and the alternatives to a pick."""
    wording, say = answer.wording, answer.wording.say
    repairs = _with_grades(
        [(f"{one.text}: {one.designation}", one.grade) for one in phrases.practical(answer)], wording
    )
    smallest, others = (
        _with_grades([(part.designation, part.grade) for part in parts if part], wording)
        for parts in ([answer.smallest], answer.alternatives)
    )
    return rows_of(
        (say("why.smallest"), smallest),
        (say("why.repairs"), repairs or cell(say("why.no_repair") if answer.verdict == REJECTED else "")),
        (say("why.ranked_above" if answer.verdict == FEASIBLE else "why.alternatives"), others),
    )


def _is_tight(check: RuleCheck) -> bool:
    """Whether a check deserves a gauge: it sizes the part, or it passes but is near its upper limit."""
    is_near = check.status == PASS and check.measured.is_upper_limit and (check.utilisation or 0) >= _NEAR
    return check.sizing or is_near


def _gauges(part: Configuration) -> list[Gauge]:
    """Returns gauges for the checks that are nearest to their limits.

    A value that falls short of a lower limit gets no gauge, since its long bar would look like plenty.
    """
    shown = [one for one in part.checks if (one.measured.is_overloaded if one.measured.is_violated else _is_tight(one))]
    shown.sort(key=lambda one: -(one.utilisation or 0))
    percent = part.case.wording.percent
    return [
        Gauge(one.title, one.measured.comparison(in_full=False), share, percent(share), one.status, MARKS[one.status])
        for one in shown[:_MOST_GAUGES]
        for share in [one.utilisation or 0]
    ]


def _open_points(part: Configuration, wording: Wording) -> Iterator[str]:
    inputs, unchecked = part.case.family.input_set.inputs, part.having(UNCHECKED)
    wanted = [wording.words(inputs[one].title) for one in part.open_inputs]
    for key, titles in (
        ("not_given", wanted),
        ("not_checked", [one.title for one in unchecked if one.needs and one.title not in wanted]),
        ("no_limit", [one.title for one in unchecked if not one.needs]),
    ):
        if titles:
            yield wording.say(f"sheet.{key}", what="; ".join(dict.fromkeys(map(wording.lowered, titles))))


def _closing_rows(answer: Answer, relied_on: dict[str, DutyValue], unused: list[str]) -> list[Row]:
    wording, say = answer.wording, answer.wording.say
    by_origin = {
        origin: "; ".join(f"{one.title}: {one.text}" for one in relied_on.values() if one.origin == origin)
        for origin in ("assumed", "derived")
    }
    project = " ".join(answer.labels.get("project", "").split())
    idle = "; ".join(phrases.input_names(unused, answer.duty, wording))
    return rows_of(
        (marked(WARN, say("sheet.read_as")), lines(phrases.input_notes(answer.duty, wording), literal=True)),
        (marked(WARN, say("report.unused")), cell(idle)),
        (say("report.assumed"), cell(by_origin["assumed"])),
        (say("sheet.derived"), cell(by_origin["derived"])),
        (say("page.project"), lines([project] if project != heading_of(answer) else [], literal=True)),
        (say("report.remark"), lines(answer.labels.get("remark", "").splitlines(), literal=True)),
    )


def _show(front: Front, part: Configuration) -> None:
    svg = draw(part)
    front.drawing, front.gauges = Figure(part.designation, svg) if svg else None, _gauges(part)
    wording = part.case.wording
    front.rows += rows_of(
        (marked(WARN, part.case.say_to_reader("sheet.changed")), lines(change_notes(part.case), literal=True))
    )
    if part.status != REJECTED:
        front.findings, front.order_text = concerns_of(part), part.order_text if part.grade != NONE else ""
        front.offer = phrases.offer_line(part) if front.order_text else ""
        front.rows += rows_of(
            (marked(UNCHECKED, wording.say("report.open_points")), lines(list(_open_points(part, wording))))
        )


def front_of_selection(selection: Selection) -> Front:
    found, say = selection.recommendation, selection.wording.say
    part, job = found.configuration, phrases.job_line(found)
    about = [found.winner.result.title if found.winner else "", job and f"{say('recommend.job')}: {job}"]
    verdict = f"{MARKS[found.grade]} {say(f'recommend.{found.grade}')}"
    front = Front(found.grade, verdict, part.designation if part else "", " · ".join(filter(None, about)))
    front.duty = phrases.duty_lines(selection.duty, part or (found.nearest.configuration if found.nearest else None))
    capacity = found.winner.result.capacity if found.winner else None
    if part:
        front.rows = rows_of(
            (say("recommend.figures"), lines(found.figures)),
            (say("recommend.why"), cell(*found.grounds, capacity.text if capacity else "")),
        )
        _show(front, part)
    else:
        front.findings = rows_of((say("recommend.why"), lines(found.grounds)))
        front.rows = ways_out(found.nearest) if found.nearest else []
    unused = found.winner.result.unused if found.winner else selection.unused
    front.rows += _closing_rows(selection, found.duty, unused)
    return front


def front_of_verdict(answer: WhyNot) -> Front:
    wording, standing, part = answer.wording, answer.standing, answer.configuration
    word = wording.say(f"status.{standing}" if standing == answer.verdict else f"grade.{standing}")
    if part and answer.candidates.at_most > 1:  # The headline names only the pick.
        about = wording.say("sheet.shown", name=part.designation)
    else:
        about = wording.words(answer.case.family.title)
    front = Front(standing, f"{MARKS[standing]} {word[0].upper()}{word[1:]}", answer.headline, about)
    front.duty = phrases.duty_lines(answer.duty, part)
    why = cell("" if answer.conflict else answer.detail, answer.capacity.text if answer.capacity else "")
    front.rows = rows_of((wording.say("report.notes"), why)) + ways_out(answer)
    if answer.verdict == REJECTED:
        lead = rows_of((wording.say("recommend.why"), cell(answer.detail if answer.conflict else "")))
        front.findings = lead + reasons_of(answer)
    if part:
        _show(front, part)
    front.rows += _closing_rows(answer, answer.duty, answer.unused)
    return front


def front_of_replacement(answer: Replacement) -> Front:
    """The banner judges the old part. The order text and the drawing are those of the first replacement."""
    say, tone = answer.wording.say, replacements.TONES[answer.verdict]
    front = Front(tone, f"{MARKS[tone]} {replacements.verdict_of(answer)}", answer.name, answer.finding)
    front.findings = [finding(check.status, check, text) for check, text in replacements.reasons_of(answer)]
    front.duty = phrases.duty_lines(answer.duty, answer.old.part if answer.old and not answer.old.lacks else None)
    if compared := replacements.comparison(answer):
        rows = [[cell(Run(text, literal=True)) for text in row] for row in compared.rows]
        front.table = Table(compared.header, [1] * len(compared.header), rows)
    front.rows = rows_of((say("sheet.read_as"), lines([" ".join(answer.about), answer.warning], literal=True)))
    for number, one in enumerate(answer.replacements):
        part = one.configuration
        said = cell(name(part.designation), graded(one.grade, answer.wording), one.reason)
        said += [
            Run(concern.brief, concern.grade, new_line=True) for concern in part.concerns[: None if number == 0 else 1]
        ]
        front.rows += rows_of((f"{number + 1}. {replacements.match_of(one)}", said))
    for first in (one.configuration for one in answer.replacements[:1]):
        svg = draw(first)
        front.order_text, front.drawing = first.order_text, Figure(first.designation, svg) if svg else None
        front.offer = phrases.offer_line(first)
    front.rows += rows_of((say("replace.spare"), cell(answer.spare or "")))
    front.rows += _closing_rows(answer, answer.duty, answer.unused)
    return front
