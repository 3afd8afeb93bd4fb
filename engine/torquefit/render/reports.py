"""Writes the report on a result as HTML, Markdown or PDF."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal, overload

from torquefit.errors import InputError
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.replace.replacement import Replacement
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.render import templating
from torquefit.render.cad import as_step
from torquefit.render.datasheet.assembly import data_sheet
from torquefit.render.output import PictureFiles
from torquefit.render.pdf import as_pdf, require_typst
from torquefit.render.sheets import released_variables
from torquefit.results import answers, replacement

Folder = str | os.PathLike[str] | None
Reported = answers.Selection | answers.WhyNot | replacement.Replacement
Explained = Selection | WhyNot | Replacement
_FORMATS = (*templating.FORMATS, "pdf", "step")


@overload
def report(  # type: ignore[overload-overlap]
    result: Reported, format: Literal["pdf"], *, templates: Folder = None, all: bool = False
) -> bytes: ...
@overload
def report(result: Reported, format: str = "html", *, templates: Folder = None, all: bool = False) -> str: ...
def report(result: Reported, format: str = "html", *, templates: Folder = None, all: bool = False) -> str | bytes:
    """Returns the report on a result of `select`, `why_not` or `replace`, in its language and units.

    The report is text for `html` and `md`, and bytes for `pdf`, which ignores `templates`. `all` adds every family in
    full. The format `step` gives the part as a CAD file, which is text too.
    """
    if not isinstance(result, Explained):
        raise InputError.of("result", "a report takes the result of select or why_not, or of replace")
    if format not in _FORMATS:
        raise InputError.of("format", f"{format!r} is not one of {', '.join(_FORMATS)}")
    if format == "step":
        return as_step(result)
    if format != "pdf":
        return _as_text(result, format, templates, all, templating.data_address)
    require_typst()
    return as_pdf(data_sheet(result.for_readers(), "everything" if all else "left out"))


def write_markdown(result: Explained, target: Path, inputs: list[Path], templates: Folder, all: bool) -> None:
    """Writes a Markdown report with its pictures as files beside it, since GitHub shows no embedded pictures."""
    pictures = PictureFiles(target)
    address = pictures.address if pictures.have_a_place else templating.data_address
    pictures.write_with(_as_text(result, "md", templates, all, address), inputs)


def _as_text(result: Explained, format: str, templates: Folder, all: bool, address: Callable[[str], str]) -> str:
    answer, folder = result.for_readers(), None if templates is None else Path(templates)
    name = "select" if isinstance(answer, Selection) else "why_not" if isinstance(answer, WhyNot) else "replace"
    variables: dict[str, Any] = {"document": data_sheet(answer, "everything" if all else "folded")}
    if folder and not isinstance(answer, Replacement):
        variables |= released_variables(answer)
        # The built-in layout does not use `parts`, so a user's own macros need the layout that does.
        if (folder / f"parts.{format}.j2").is_file() and not (folder / f"{name}.{format}.j2").is_file():
            name = "from_parts"
    return templating.render(name, format, answer.wording, folder, result=answer, picture_address=address, **variables)
