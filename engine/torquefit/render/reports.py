"""Markdown and HTML reports."""

import os
from pathlib import Path
from typing import Any

from torquefit.errors import InputError
from torquefit.explain.selection import NONE, Selection
from torquefit.explain.why_not import WhyNot
from torquefit.render import phrases
from torquefit.render.sheets import FamilySheet, Sheet, command_line
from torquefit.render.templating import render


def report(result: Selection | WhyNot, format: str = "html", *, templates: str | os.PathLike[str] | None = None) -> str:
    """The report on a result of select or why_not, in the language and units that it was asked in."""
    if not isinstance(result, Selection | WhyNot):
        raise InputError.of("result", "a report takes the result of select or why_not")
    own: dict[str, Any]
    if isinstance(result, Selection):
        results, name = result.families, "select"
        shown = [one for one in results if one._first]
        shown = shown or sorted((one for one in results if one.status == NONE), key=lambda one: one._distance())[:2]
        families = [one._case.family for one in shown]
        only = results[0].family if len(results) == 1 else None
        command = command_line(result, "select", only, results[0]._pick if results else {})
        sheets = {one: FamilySheet(one) for one in results}
        own = {"families": list(sheets.values()), "shown": [sheets[one] for one in shown]}
    else:
        name, families = "why_not", [result._case.family]
        command = command_line(result, "why-not", result.family, result.pick)
        own = {"sheet": Sheet(result.configuration) if result.configuration else None}
    publications = {id(source): source for family in families for source in family.publications}
    return render(
        name,
        format,
        result._voice,
        None if templates is None else Path(templates),
        result=result,
        assumptions=phrases.assumptions(result.duty),
        input_notes=phrases.input_notes(result.duty),
        publications=list(publications.values()),
        command=command,
        **own,
    )
