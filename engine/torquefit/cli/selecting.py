"""The commands `select`, `why-not` and `replace`, which answer one duty."""

import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from torquefit import limits
from torquefit.api import Library
from torquefit.cli import common
from torquefit.cli.common import Builtin, FamilyName, Language, Libraries, Locale, Out, Picks, Templates, Units
from torquefit.duty.prose import advice_for
from torquefit.duty.values import quoted
from torquefit.errors import InputError
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.replace.replacement import Replacement
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.wording import ENGLISH, wording_for


class Format(StrEnum):
    """The output formats of `select` and `why-not`."""

    text = "text"
    json = "json"
    md = "md"
    html = "html"
    pdf = "pdf"
    step = "step"


_BY_ENDING = {
    "": Format.text,
    ".txt": Format.text,
    ".json": Format.json,
    ".md": Format.md,
    ".html": Format.html,
    ".htm": Format.html,
    ".pdf": Format.pdf,
    ".step": Format.step,
    ".stp": Format.step,
}
_DUTY_FILES = (".yaml", ".yml", ".json")
DutyWords = Annotated[
    list[str] | None,
    typer.Argument(metavar="[DUTY.yaml] [NAME=VALUE]...", help="The duty; 'torquefit inputs' lists the names."),
]
FormatOption = Annotated[Format | None, typer.Option("--format", help="text, unless --out says otherwise.")]


def _duty(words: list[str] | None, library: Library) -> tuple[dict[str, Any], list[Path]]:
    """Reads the duty from the arguments, and returns it with the duty file's path, if there is one.

    A typed value replaces the file's value for that input, even if the two use different names for it.
    """
    words = list(words or ())
    for word in words:
        is_bare = "=" not in word and not os.path.splitext(word)[1].strip(".0123456789") and not os.path.exists(word)
        if is_bare and (
            advice := advice_for(word[: limits.VALUE_LENGTH], library.selector.model.input_set, ENGLISH)[0]
        ):
            raise InputError.of(quoted(word), advice)
    files = [Path(words.pop(0))] if words and ("=" not in words[0] or os.path.isfile(words[0])) else []
    typed, reader = common.pairs(words), library.selector.reader
    replaced = {reader.canonical(name) for name in typed} - {None}
    written = {}
    if files:
        from torquefit.duty.files import read_duty_file

        written = read_duty_file(files[0])
    return {name: value for name, value in written.items() if reader.canonical(name) not in replaced} | typed, files


def _format(stated: Format | None, out: Path | None) -> Format:
    if not (format := stated or _BY_ENDING.get(out.suffix.lower() if out else "")):
        raise InputError.of("--out", f"{out} should end in .pdf, .html, .md, .step, .json or .txt")
    if format == Format.pdf and out is None and sys.stdout.isatty():
        raise InputError.of("--format", "a PDF cannot be shown in the terminal; add --out sheet.pdf")
    return format


def _write(
    result: Selection | WhyNot | Replacement,
    format: Format,
    out: Path | None,
    inputs: list[Path],
    templates: Path | None,
    all: bool,
) -> None:
    if format == Format.json:
        common.emit(common.as_json(result.to_dict()), out, inputs)
    elif format == Format.text:
        from torquefit.render.terminal import show_replacement, show_selection, show_why_not

        if isinstance(result, Selection):
            view = show_selection(result, all)
        else:
            view = show_why_not(result) if isinstance(result, WhyNot) else show_replacement(result)
        common.emit(common.drawn(view, to_screen=out is None), out, inputs)
    else:
        from torquefit.render.reports import report, write_markdown

        if format == Format.md and out:
            write_markdown(result, out, inputs, templates, all)
            common.complain(f"Wrote {out}")
        else:
            common.emit(report(result, format.value, templates=templates, all=all), out, inputs)


def select(
    duty: DutyWords = None,
    family: FamilyName = None,
    pick: Picks = None,
    all: Annotated[
        bool, typer.Option("--all", help="Show it all: nothing cut, and every result of every family.")
    ] = False,
    format: FormatOption = None,
    out: Out = None,
    lang: Language = "en",
    units: Units = "metric",
    locale: Locale = None,
    templates: Templates = None,
    library: Libraries = None,
    builtin: Builtin = True,
) -> None:
    """List what fits a duty, ranked and explained."""
    loaded = common.load_for_one_duty(library, builtin, lang)
    values, files = _duty(duty, loaded)
    result = loaded.selector.select(values, family, common.picks(pick), wording_for(lang, units), locale)
    _write(result, _format(format, out), out, files, templates, all)
    if not any(one.feasible for one in result.families):
        raise typer.Exit(common.NOTHING_FITS)


def why_not(
    duty: DutyWords = None,
    family: FamilyName = None,
    pick: Picks = None,
    all: Annotated[bool, typer.Option("--all", help="In a report: also the open checks and every chart.")] = False,
    format: FormatOption = None,
    out: Out = None,
    lang: Language = "en",
    units: Units = "metric",
    locale: Locale = None,
    templates: Templates = None,
    library: Libraries = None,
    builtin: Builtin = True,
) -> None:
    """Say why a size or part does not fit, and what would make it fit."""
    loaded = common.load_for_one_duty(library, builtin, lang)
    values, files = _duty(duty, loaded)
    result = loaded.selector.why_not(values, family, common.picks(pick), wording_for(lang, units), locale)
    _write(result, _format(format, out), out, files, templates, all)


def replace(
    marking: Annotated[str, typer.Argument(help="What stands on the old part. Put quotes around it if it has spaces.")],
    duty: DutyWords = None,
    format: FormatOption = None,
    out: Out = None,
    lang: Language = "en",
    units: Units = "metric",
    locale: Locale = None,
    templates: Templates = None,
    library: Libraries = None,
    builtin: Builtin = True,
) -> None:
    """Say what an installed part is, whether it is big enough, and what to fit."""
    words = list(duty or ())
    # A marking that was typed without quotes arrives in pieces.
    while words and "=" not in words[0] and not os.path.isfile(words[0]) and not words[0].endswith(_DUTY_FILES):
        marking += f" {words.pop(0)}"
    loaded = common.load(library, builtin)
    values, files = _duty(words, loaded)
    result = loaded.selector.replace(marking, values, wording_for(lang, units), locale)
    _write(result, _format(format, out), out, files, templates, all=False)
    if not result.replacements:
        raise typer.Exit(common.NOTHING_FITS)
