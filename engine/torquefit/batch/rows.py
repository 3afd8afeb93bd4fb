"""Turns one row of a drive list into result rows, one for each family."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from torquefit import limits
from torquefit.api import Library
from torquefit.batch.drive_list import Layout
from torquefit.batch.records import Record, WithUnit, cell_text, is_empty
from torquefit.duty.picks import read_pick
from torquefit.duty.reader import LABELS, style_of_locale
from torquefit.duty.values import FileValue, quoted
from torquefit.errors import InputError, TorquefitError
from torquefit.explain.configuration import inputs_in_use
from torquefit.explain.family_selection import INCOMPLETE, FamilySelection
from torquefit.explain.quantities import duty_values
from torquefit.explain.selection import DutySelection
from torquefit.render import phrases
from torquefit.render.output import write_text
from torquefit.solving.verdicts import UNCHECKED
from torquefit.wording import wording_for

ERROR = "error"
COLUMNS = (
    *("id", "family", "status", "designation", "size", "governing", "utilisation"),
    *("warnings", "message", "unchecked", "assumed", "notes", "row"),
)
Result = dict[str, Any]  # By column; "cells" holds the row as it came.


@dataclass(frozen=True)
class Job:
    """What is asked of every row."""

    family: str | None = None
    fill: dict[str, str] = field(default_factory=dict)
    pick: dict[str, str] | None = None
    lang: str = "en"
    units: str = "metric"
    locale: str | None = None
    reports: Path | None = None
    templates: Path | None = None

    def families(self, library: Library) -> list[str]:
        return [library.selector.family_named(self.family, wording_for()).name] if self.family else library.families

    def check(self, library: Library) -> None:
        """What would be wrong in every row is refused once."""
        wording = wording_for(self.lang, self.units)
        problems = library.selector.reader.read(self.fill, wording, style_of_locale(self.locale)).problems
        families = [library.selector.model.families[name] for name in self.families(library)]
        faults = [read_pick(family, self.pick, wording).faults(family, wording) for family in families]
        problems += faults[0] if faults and all(faults) else []
        if problems:
            raise InputError(problems)


class RowSelector:
    def __init__(self, job: Job, layout: Layout, library: Library, source: Path) -> None:
        self.job, self.layout, self.library, self.source = job, layout, library, source
        self.families = job.families(library)
        self.fill = {library.selector.reader.canonical(name): value for name, value in job.fill.items()}
        self.id_column = next((index for index, heading in enumerate(layout.headings) if heading.is_id), None)

    def _identify(self, record: Record) -> str:
        cells, index = record.cells, self.id_column
        return (cell_text(cells[index]).strip() if index is not None and index < len(cells) else "") or str(
            record.number
        )

    def _duty(self, record: Record) -> dict[Any, Any]:
        headings = self.layout.headings
        if record.fault:
            raise InputError.of("cells", record.fault)
        if extra := [cell for cell in record.cells[len(headings) :] if not is_empty(cell)]:
            advice = "look for a decimal comma or a separator inside a text"
            raise InputError.of("cells", f"more than the header has ({', '.join(map(quoted, extra[:5]))}); {advice}")
        duty: dict[Any, Any] = dict(self.fill)
        columns = list(enumerate(zip(headings, record.cells, strict=False)))
        units = {index - 1: cell_text(cell).strip() for index, (heading, cell) in columns if heading.gives_unit}
        for index, (heading, cell) in columns:
            if heading.name in LABELS and not is_empty(cell):
                duty[heading.name] = cell_text(cell)[: limits.REMARK_LENGTH]
            elif heading.name and not is_empty(cell) and cell not in ("-", "–", "—"):
                value, unit = cell if isinstance(cell, WithUnit) else (cell, units.get(index) or heading.unit)
                duty[heading.name] = FileValue(value, self.layout.decimal_style, unit)
        return duty

    def __call__(self, record: Record) -> list[Result]:
        job, drive = self.job, self._identify(record)
        shared = {"id": drive, "row": record.number, "cells": record.cells}
        try:
            duty = self._duty(record)
            duty["project"] = " · ".join(filter(None, (duty.get("project"), drive)))[: limits.REMARK_LENGTH]
            selection = self.library.selector.select(
                duty, job.family, job.pick, wording_for(job.lang, job.units), job.locale
            )
            found = {result.family: self._describe(result, record) for result in selection.families}
        except TorquefitError as error:
            failure = {"status": ERROR, "message": f"row {record.number}: {' '.join(str(error).split())}"}
            return [
                {**shared, "family": name, **failure, "warnings": " ".join(self.layout.doubts)}
                for name in self.families
            ]
        if job.reports:
            shared["report"] = self._write_report(selection, job.reports, drive, record.number)
        return [{**shared, "family": name, **found[name]} for name in self.families]

    def _describe(self, result: FamilySelection, record: Record) -> Result:
        case, first = result.case, result.first
        in_use = inputs_in_use(case.duty, case.family.inputs, [first] if first else [])
        values = duty_values(in_use, case.duty, case.wording)
        unused = [f"{text}." for text in phrases.unused(result.unused, case.wording)]
        row: Result = {
            "status": result.status,
            "message": result.message,
            "warnings": " ".join([*(f"{w.title}: {w.text}" for w in result.warnings), *self.layout.doubts]),
            "warned": [warning.rule for warning in result.warnings],
            "assumed": "; ".join(phrases.assumptions(values)),
            "notes": " ".join([*phrases.input_notes(values), *unused, *result.notes]),
        }
        if result.status == INCOMPLETE:
            row.update(status=ERROR, message=f"row {record.number}: {result.message}")
        if first:
            row.update(designation=first.designation, size=first.choice[case.family.main_choice.name])
            row["unchecked"] = ", ".join(check.rule for check in first.having(UNCHECKED))
            if governing := first.governing:
                row.update(governing=governing.rule, utilisation=governing.utilisation)
        return row

    def _write_report(self, selection: DutySelection, folder: Path, drive: str, number: int) -> str:
        from torquefit.render.reports import report

        # The row number keeps names apart; of the id, only harmless characters are kept.
        name = f"{number:04}-{re.sub(r'[^A-Za-z0-9_-]+', '_', drive)[:60].strip('_') or 'drive'}.html"
        write_text(folder / name, report(selection, "html", templates=self.job.templates), [self.source])
        return name
