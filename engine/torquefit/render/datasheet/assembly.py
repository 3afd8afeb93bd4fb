"""Puts a report's sections together, in the same order for every format."""

from collections.abc import Iterator
from typing import Literal

from torquefit.explain.answers.answer import Answer
from torquefit.explain.configurations.configuration import general_notes
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.replace.replacement import Replacement
from torquefit.explain.replace.substitutes import ByRating
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.library.model import Family
from torquefit.render.datasheet import others, working
from torquefit.render.datasheet.front import front_of_replacement, front_of_selection, front_of_verdict, heading_of
from torquefit.render.datasheet.model import Command, DataSheet, Paragraph, Run, Section, aside, cell
from torquefit.render.sheets import FamilySheet, Sheet, cited, command_of, publications_of, results_in_order
from torquefit.solving.verdicts import REJECTED

# Whether the charts and each family's lists are left out, collapsed or shown in full.
Extent = Literal["left out", "folded", "everything"]
_LABELS = {
    "order_text": "report.order_text",
    "offer": "shop.offer",
    "duty": "report.duty",
    "gauges": "sheet.main_checks",
    "selected_by": "sheet.selected_by",
    "checked_by": "sheet.checked_by",
    "date": "sheet.date",
    "disclaimer": "report.disclaimer",
    "unprintable": "sheet.unprintable",
}


def _sources(answer: Selection | WhyNot | Replacement, sheet: Sheet | None, families: list[Family]) -> Section:
    """Builds the section of sources. It also cites all publications of the `families`, which are shown in full."""
    say = answer.wording.say
    publications = {id(one): one for one in (*(sheet.publications if sheet else ()), *publications_of(families))}
    lines = [
        aside(f"{one.short}: {', '.join(filter(None, (one.publisher, one.title, one.number)))}.", new_line=bool(number))
        for number, one in enumerate(cited(publications.values(), answer.wording))
    ]
    lines.append(aside(say("report.ours_help"), new_line=bool(lines)))
    if answer.shop:  # Its customers have no command line.
        return Section(say("report.sources"), [Paragraph(lines)])
    return Section(
        say("report.sources"), [Paragraph([*lines, aside(f"{say('report.reproduce')}:")]), Command(command_of(answer))]
    )


def _calculation(sheet: Sheet, answer: Answer, notes: list[str], everything: bool) -> Section:
    part, say = sheet.configuration, answer.wording.say
    blocks = working.calculation(sheet, notes, everything)
    if part.status == REJECTED:
        blocks.insert(0, Paragraph(cell(Run(say("report.closest_checked", name=part.designation), literal=True))))
    return Section(say("report.calculation"), blocks)


def _charts(sheet: Sheet | None, extent: Extent) -> Iterator[Section]:
    if sheet and extent != "left out":
        yield Section(sheet.case.wording.say("report.charts"), working.charts(sheet), folded=extent == "folded")


def _of_selection(selection: Selection, extent: Extent) -> Iterator[Section]:
    found, say, everything = selection.recommendation, selection.wording.say, extent == "everything"
    leading = found.winner.result if found.winner else found.closest_family
    part = found.configuration or (found.nearest.configuration if found.nearest else None)
    sheet = Sheet(part) if part else None
    if sheet and found.winner:
        yield from working.analyses(sheet)
    if sheet and leading:
        yield _calculation(sheet, selection, leading.notes, everything)
    if sheet and found.winner:
        yield working.smaller_size(sheet, selection.library)
    yield others.alternatives(found)
    if sheet and found.winner:
        yield Section(say("report.fitting"), working.fitting(sheet))
    listed = [] if extent == "left out" else results_in_order(selection)
    listed = [one for one in listed if everything or one.first or one is leading]
    yield _sources(selection, sheet, [one.case.family for one in listed if everything])
    if sheet and found.winner:
        yield working.enquiry(sheet, selection, found.duty)
    yield from _charts(sheet if found.winner else None, extent)
    for result in listed:
        yield others.family_in_full(FamilySheet(result, found), result.family == found.family, everything)


def _of_verdict(answer: WhyNot, extent: Extent) -> Iterator[Section]:
    sheet = Sheet(answer.configuration) if answer.configuration else None
    if sheet:
        yield from working.analyses(sheet)
        yield _calculation(sheet, answer, answer.notes, extent == "everything")
        yield Section(answer.wording.say("report.fitting"), working.fitting(sheet))
    yield _sources(answer, sheet, [])
    if sheet:
        yield working.enquiry(sheet, answer, answer.duty)
    yield from _charts(sheet, extent)


def _of_replacement(answer: Replacement, extent: Extent) -> Iterator[Section]:
    say, old, everything = answer.wording.say, answer.old, extent == "everything"
    new = Sheet(answer.replacements[0].configuration) if answer.replacements else None
    sheets = [("old", Sheet(old.part)) if old and not old.lacks else None, ("new", new) if new else None]
    for key, sheet in filter(None, sheets):
        part = sheet.configuration
        if not isinstance(part, ByRating) and not (key == "new" and old and answer.replacements[0].match == "same"):
            title = f"{say('report.calculation')}, {say(f'replace.{key}')}: {part.designation}"
            yield Section(title, working.calculation(sheet, general_notes(part.case, has_results=True), everything))
    if new:
        yield Section(say("report.fitting"), working.fitting(new))
    yield _sources(answer, new, [old.case.family] if old else [])


def data_sheet(answer: Selection | WhyNot | Replacement, extent: Extent) -> DataSheet:
    say = answer.wording.say
    if isinstance(answer, Selection):
        kind, front, sections = "report.select_title", front_of_selection(answer), _of_selection(answer, extent)
    elif isinstance(answer, Replacement):
        kind, front, sections = "replace.title", front_of_replacement(answer), _of_replacement(answer, extent)
    else:
        kind, front, sections = "report.why_title", front_of_verdict(answer), _of_verdict(answer, extent)
    return DataSheet(
        language=answer.wording.language,
        kind=say(kind),
        project=heading_of(answer),
        made_with=say(
            "shop.made_with" if answer.shop else "report.made_with", version=answer.version, library=answer.library
        ),
        labels={label: say(key) for label, key in _LABELS.items()},
        front=front,
        sections=[section for section in sections if section.blocks],
        shop=answer.shop.name if answer.shop else "",
        logo=answer.shop.logo if answer.shop else None,
        paper="us-letter" if answer.wording.units == "us" else "a4",
    )
