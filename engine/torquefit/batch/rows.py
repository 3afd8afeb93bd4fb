"""Turns one drive of a list into result rows, one for each family."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from torquefit import limits
from torquefit.api import Library
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.orders import Proposal, proposal_of
from torquefit.batch.plant import judged
from torquefit.duty.picks import read_pick
from torquefit.duty.reader import Duty, style_of_locale
from torquefit.duty.values import is_usual
from torquefit.errors import InputError, TorquefitError
from torquefit.explain.answers.duty_values import duty_values
from torquefit.explain.answers.usage import inputs_in_use
from torquefit.explain.checks.check import RuleCheck
from torquefit.explain.configurations.cautions import cautions
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.recommend.family_result import INCOMPLETE, FamilyResult
from torquefit.explain.recommend.selection import Selection
from torquefit.library.model import Input
from torquefit.render import phrases
from torquefit.render.output import write_text
from torquefit.solving.verdicts import UNCHECKED
from torquefit.wording import Wording, wording_for

ERROR = "error"
COLUMNS = (
    *("id", "family", "status", "designation", "size", "governing", "utilisation"),
    *("warnings", "message", "unchecked", "assumed", "notes", "row", "grade", "recommended"),
)
Result = dict[str, Any]  # By column.


class Outcome(NamedTuple):
    """The result rows for one drive, and the part to order for it, if there is one."""

    rows: list[Result]
    proposal: Proposal | None = None


@dataclass(frozen=True)
class Job:
    """The options of a batch run, which hold for every drive."""

    family: str | None = None
    fill: dict[str, str] = field(default_factory=dict)
    pick: dict[str, str] | None = None
    lang: str = "en"
    units: str = "metric"
    locale: str | None = None
    reports: Path | None = None
    templates: Path | None = None
    best: bool = False  # One row for each drive: the recommendation.
    names_parts: bool = False  # Whether the parts to order are needed. Only a workbook has a sheet for them.
    typed: bool = True  # Whether results use the names that one types, rather than titles.

    def families(self, library: Library) -> list[str]:
        return [library.selector.family_named(self.family, wording_for()).name] if self.family else library.families

    def check(self, library: Library) -> None:
        """Refuses options that would make every row fail, so that the user gets one error instead of many."""
        wording = wording_for(self.lang, self.units)
        problems = library.selector.reader.read(self.fill, wording, style_of_locale(self.locale)).problems
        families = [library.selector.model.families[name] for name in self.families(library)]
        faults = [read_pick(family, self.pick, wording).faults(family, wording) for family in families]
        problems += faults[0] if faults and all(faults) else []
        if problems:
            raise InputError(problems)


def result_rows(selection: Selection, drive: Drive, families: list[str]) -> list[Result]:
    """Returns one row for each family. It shows the recommended part for that family, and the first for the others."""
    by_family, found = {result.family: result for result in selection.families}, selection.recommendation
    return [
        best_row(selection, drive)
        if name == found.family
        else _result_row(by_family[name], by_family[name].first, drive)
        for name in families
    ]


def best_row(selection: Selection, drive: Drive) -> Result:
    found = selection.recommendation
    if found.winner is None:
        said = {"status": ERROR if found.open else "none", "message": found.reason, "warnings": " ".join(drive.doubts)}
        return {
            "id": drive.id,
            "row": drive.number,
            "family": "",
            "grade": found.grade,
            "notes": " ".join(drive.notes),
        } | said
    row = _result_row(found.winner.result, found.configuration, drive)
    row["notes"] = " ".join(filter(None, (found.departure, row["notes"])))
    return row | {"recommended": "yes", "status": found.winner.best.status, "message": found.winner.result.message}


def _is_remarkable(input: Input, duty: Duty) -> bool:
    """Tells whether an input needs a note because it is assumed, was interpreted, or has an unusual value.

    Not wording the other inputs saves 5 % of a run.
    """
    if input.name not in duty.facts.given or input.name in duty.readings:
        return True
    return input.is_quantity and not is_usual(input, duty.facts[input.name])


def _rule_names(checks: list[RuleCheck], wording: Wording) -> str:
    return ", ".join([one.rule for one in checks]) if wording.typed else "; ".join(one.title for one in checks)


def _result_row(result: FamilyResult, part: Configuration | None, drive: Drive) -> Result:
    case = result.case
    in_use = inputs_in_use(case.duty, case.family.inputs, [(case, [part.choices])] if part else [])
    values = duty_values((one for one in in_use if _is_remarkable(one, case.duty)), case.duty, case.wording)
    idle = [case.wording.input_name(name, case.reader.inputs) for name in result.unused]
    unused = [f"{text}." for text in phrases.unused(idle, {}, case.wording)] if idle else []
    warnings = cautions(part, result.solution.feasible) if part else []
    # Other reasons for a lower grade are added to the warnings, unless the message gives them already.
    said = {"reading", *(warning.rule for warning in warnings)}
    briefs = (one.brief for one in (part.concerns if part else ()) if one.check.rule not in said)
    further = [brief for brief in briefs if brief not in result.message]
    row: Result = {
        "id": drive.id,
        "row": drive.number,
        "family": case.wording.name(result.family, case.family.title),
        "status": result.status,
        "grade": part.grade if part else "none",
        "message": result.message,
        "warnings": " ".join([*(f"{w.title}: {w.text}" for w in warnings), *further, *drive.doubts]),
        "warned": [warning.rule for warning in warnings],
        "assumed": "; ".join(phrases.assumptions(values)),
        "notes": " ".join([*drive.notes, *phrases.input_notes(values, case.wording), *unused, *result.notes]),
    }
    if result.status == INCOMPLETE:
        row.update(status=ERROR, message=f"{drive.place}: {result.message}")
    if part:
        row.update(designation=part.designation, size=part.choice[case.family.main_choice.name])
        row.update(part.offer.to_dict() if part.offer else {})
        row["unchecked"] = _rule_names(part.having(UNCHECKED), case.wording)
        if governing := part.governing:
            row.update(governing=_rule_names([governing], case.wording), utilisation=governing.utilisation)
    return row


def _error_rows(error: TorquefitError, drive: Drive, families: list[str]) -> list[Result]:
    names = [problem.field for problem in error.problems] if isinstance(error, InputError) else []
    hints = [drive.hints[name] for name in dict.fromkeys(names) if name in drive.hints and name not in drive.duty]
    message = " ".join([f"{drive.place}:", *str(error).split(), *hints])
    row = {"id": drive.id, "row": drive.number, "status": ERROR, "message": message, "grade": "none"}
    return [
        {**row, "family": name, "warnings": " ".join(drive.doubts), "notes": " ".join(drive.notes)} for name in families
    ]


class RowSelector:
    """Selects for one drive at a time, and returns its result rows. A bad drive gives rows with the status error."""

    def __init__(self, job: Job, library: Library) -> None:
        self.job, self.library = job, library
        self.families, self.wording = job.families(library), wording_for(job.lang, job.units, job.typed)

    def _select(self, drive: Drive) -> Selection:
        if drive.problems:
            raise InputError(drive.problems)
        job, duty = self.job, drive.duty
        if job.reports:  # Only a report shows the labels.
            project = " · ".join(filter(None, (duty.get("project"), drive.id)))
            duty = duty | {"project": project[: limits.REMARK_LENGTH]}
        return self.library.selector.select(
            duty, job.family, job.pick, self.wording, job.locale, drive.doubts, solves_now=False
        )

    def __call__(self, drive: Drive) -> Outcome:
        rows, part = self._selected(drive)
        installed = judged(drive, self.library.selector, self.wording, self.job.locale)
        return Outcome([row | installed for row in rows] if installed else rows, part)

    def _selected(self, drive: Drive) -> Outcome:
        try:
            selection = self._select(drive)
            rows = [best_row(selection, drive)] if self.job.best else result_rows(selection, drive, self.families)
            chosen = selection.recommendation.configuration if self.job.names_parts else None
            part = proposal_of(chosen) if chosen else None
        except TorquefitError as error:
            return Outcome(_error_rows(error, drive, [""] if self.job.best else self.families))
        if self.job.reports:
            name = self._write_report(selection, self.job.reports, drive)
            rows = [row | {"report": name} for row in rows]
        return Outcome(rows, part)

    def _write_report(self, selection: Selection, folder: Path, drive: Drive) -> str:
        from torquefit.render.reports import report

        # The row number keeps names apart; of the id, only harmless characters are kept.
        label = re.sub(r"[^A-Za-z0-9_-]+", "_", drive.id)[:60].strip("_") or "drive"
        sheet = f"{drive.sheet_number + 1}-" if drive.sheet else ""
        name = f"{sheet}{drive.number:04}-{label}{f'-{drive.block + 1}' if drive.block else ''}.html"
        write_text(folder / name, report(selection, "html", templates=self.job.templates))
        return name
