"""Markdown and HTML reports."""

import os
from functools import partial
from pathlib import Path
from typing import Any

from torquefit.errors import InputError
from torquefit.explain.selection import DutySelection
from torquefit.explain.why_not import PickVerdict
from torquefit.render import phrases
from torquefit.render.sheets import FamilySheet, Sheet, command_line
from torquefit.render.templating import render
from torquefit.results.answers import Selection, WhyNot


def report(result: Selection | WhyNot, format: str = "html", *, templates: str | os.PathLike[str] | None = None) -> str:
    """The report on a result of select or why_not, in the language and units that it was asked in."""
    if not isinstance(result, DutySelection | PickVerdict):
        raise InputError.of("result", "a report takes the result of select or why_not")
    result = result.for_readers()
    own: dict[str, Any]
    if isinstance(result, DutySelection):
        recommendation, name = result.recommendation, "select"
        leading = [one.result for one in recommendation.contenders] or list(
            filter(None, [recommendation.closest_family])
        )
        results = list(dict.fromkeys([*leading, *result.families]))
        shown = [one for one in results if one.first or one in leading]
        families = [one.case.family for one in shown]
        only = results[0].family if len(results) == 1 else None
        command = command_line(result, "select", only, results[0].picked if results else {})
        sheets = {one: FamilySheet(one, recommendation) for one in results}
        own = {"families": list(sheets.values()), "shown": [sheets[one] for one in shown]}
        own |= {"job": phrases.job_line(recommendation), "open_inputs": phrases.open_titles(recommendation)}
        own |= {"relied_on": phrases.assumptions(recommendation.duty)}
    else:
        name, families = "why_not", [result.case.family]
        command = command_line(result, "why-not", result.family, result.pick)
        own = {"sheet": Sheet(result.configuration) if result.configuration else None}
    publications = {id(source): source for family in families for source in family.publications}
    return render(
        name,
        format,
        result.wording,
        None if templates is None else Path(templates),
        result=result,
        assumptions=phrases.assumptions(result.duty),
        input_notes=phrases.input_notes(result.duty, result.wording),
        publications=list(publications.values()),
        command=command,
        titles=partial(phrases.input_names, duty=result.duty, wording=result.wording),
        **own,
    )
