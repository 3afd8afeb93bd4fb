"""Builds the sections about what was not recommended: the alternatives, and each family's lists."""

import math
from collections.abc import Iterator

from torquefit.explain.recommend.contenders import Contender
from torquefit.explain.recommend.recommendation import Recommendation
from torquefit.render.datasheet.front import concerns_of, reasons_of, rows_of, ways_out
from torquefit.render.datasheet.model import (
    Block,
    Cell,
    Heading,
    Paragraph,
    Rows,
    Run,
    Section,
    Table,
    aside,
    cell,
    graded,
    marked,
    name,
)
from torquefit.render.datasheet.working import calculation, charts, fitting
from torquefit.render.phrases import MARKS, delivery, passed_over, price
from torquefit.render.sheets import FamilySheet, Group
from torquefit.solving.verdicts import FEASIBLE
from torquefit.wording import Wording

_LEGEND = ("pass", "fail", "conflict", "consult", "unchecked")


def _side_by_side(one: Contender, reason: str, wording: Wording) -> list[Cell]:
    part, ties = one.best, one.result.case.family.input_set.policy.ties
    measures = zip(one.placing.ties, ties, strict=True)
    share = part.governing.utilisation if part.governing else None
    return [
        [name(part.designation), aside(one.result.title, new_line=True)],
        cell(graded(part.grade, wording), *(aside(text, new_line=True) for text in (price(part), *delivery(part)[:1]))),
        *(cell("–" if figure == math.inf else wording.quantity(figure, tie.unit, 3)) for figure, tie in measures),
        cell("–" if share is None else wording.percent(share)),
        cell(reason),
    ]


def alternatives(found: Recommendation) -> Section:
    wording, say = found.wording, found.wording.say
    blocks: list[Block] = []
    if found.winner and found.alternatives:
        ties = [wording.words(tie.title) for tie in found.winner.result.case.family.input_set.policy.ties]
        reasons = [say("sheet.this_one"), *(one.reason for one in found.alternatives)]
        header = [say("sheet.part"), say("sheet.grade"), *ties, say("sheet.utilisation"), say("report.remark")]
        rows = [_side_by_side(one, reason, wording) for one, reason in zip(found.contenders, reasons, strict=True)]
        blocks.append(Table(header, [30, 14, *[12] * len(ties), 12, 30], rows))
    title = "recommend.also" if blocks else "sheet.other_families" if found.winner else "sheet.families"
    if len(found.results) > 1 and (by_reason := passed_over(found)):
        titles = {one.family: one.title for one in found.results}
        passed = [[cell("; ".join(titles[one] for one in names)), cell(why)] for why, names in by_reason.items()]
        blocks.append(Table([say("recommend.passed_over"), say("recommend.why")], [50, 50], passed))
    return Section(say(title), blocks, on_others=True)


def _ranked(group: Group, wording: Wording) -> list[Cell]:
    part, say = group.first, wording.say
    also = f"{say('report.also_as')} {', '.join(group.siblings)}" if group.siblings else ""
    differences = tuple(f"{MARKS[one.status]} {one.title}: {one.text}" for one in group.differences)
    return [
        cell(str(part.rank or "…")),
        cell(name(part.designation), aside(price(part), new_line=True), aside(also, new_line=True)),
        cell(graded(part.grade, wording)),
        cell(
            part.governing.brief if part.governing else "",
            *(marked(one.grade, one.brief, new_line=True) for one in part.concerns if one.check is not part.governing),
            Run(say("report.differences") if differences else "", more=differences),
        ),
    ]


def _lists(family: FamilySheet) -> Iterator[Block]:
    say = family.wording.say
    header = [say("report.rank"), say("report.configuration"), say("sheet.grade"), say("report.governing")]
    for status, groups, further in family.lists:
        yield Heading(say("report.ranked" if status == FEASIBLE else "report.to_consult"))
        yield Table(header, [6, 30, 14, 50], [_ranked(group, family.wording) for group in groups])
        if cut := say("report.further", count=further) if further else family.cuts[status]:
            yield Paragraph([aside(cut)])


def _grid(family: FamilySheet) -> Iterator[Block]:
    grid, say = family.grid, family.wording.say
    if grid.rules:
        rows = [
            [
                [name(size)],
                [marked(verdict, say(f"status.{verdict}"))],
                *([marked(status, figure)] if status else [] for status, figure in cells),
            ]
            for size, verdict, cells in grid.rows
        ]
        yield Heading(say("report.grid"))
        yield Table([grid.corner, say("report.result"), *grid.rules], [], rows)
        yield Paragraph([aside(" · ".join(f"{MARKS[one]} {say(f'status.{one}')}" for one in _LEGEND))])


def _best(family: FamilySheet, everything: bool) -> Iterator[Block]:
    say = family.wording.say
    if (part := family.part) is None:
        for miss in family.result.nearest[:1]:
            yield Heading(miss.headline)
            yield Rows(reasons_of(miss) + ways_out(miss))
        return
    # A part that does not do the job is not green, however well it passes its checks.
    standing = Run(say("recommend.passed_over")) if family.is_passed_over else graded(part.grade, family.wording)
    yield Rows(
        rows_of((say("recommend.best_here"), [name(part.designation), standing]))
        + concerns_of(part)
        + rows_of((say("report.order_text"), [Run(part.order_text, literal=True)]))
    )
    if everything and family.sheet:
        yield from calculation(family.sheet, family.notes, everything)
        yield from charts(family.sheet)
        yield from fitting(family.sheet)


def family_in_full(family: FamilySheet, is_recommended: bool, everything: bool) -> Section:
    blocks: list[Block] = [Paragraph(cell(family.reason))] if family.reason else []
    blocks += [*(() if is_recommended else _best(family, everything)), *_lists(family)]
    blocks += _grid(family) if everything or is_recommended or not family.part else ()
    title = family.result.title + (f" ({family.counts})" if family.counts else "")
    return Section(title, blocks, folded=not everything, on_others=True)
