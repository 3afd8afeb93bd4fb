"""Typesets a report as PDF/A with Typst, using only Typst's own fonts.

The template gets its data as JSON, and reads no other file.
"""

import json
import re
import warnings
from dataclasses import asdict, replace
from importlib.resources import files
from types import ModuleType
from typing import Any

from torquefit.errors import InputError
from torquefit.library.shop import Logo
from torquefit.memos import memoized
from torquefit.render.datasheet.model import DataSheet
from torquefit.render.escaping import printable

_FONT = "Libertinus Serif"
_FONT_IN_SVG = re.compile(r'(<[^<>]* font-family=")[^"]*')
_PROBE = f'#set text(font: "{_FONT}")\n#sys.inputs.data #strong(sys.inputs.data)'.encode()
_PICTURE_PROBE = b'#image(bytes(json(bytes(sys.inputs.data))), alt: "logo")'
_MOST_PROBES = 300  # Each takes a few milliseconds.


def require_typst() -> ModuleType:
    try:
        import typst
    except ImportError:
        raise InputError.of("format", "a PDF needs the extra 'pdf': pip install 'torquefit[pdf]'") from None
    return typst


@memoized
def _fonts() -> Any:
    return require_typst().Fonts(include_system_fonts=False)


def _compile(source: bytes, data: str) -> bytes:
    """Compiles Typst source to PDF/A.

    It raises RuntimeError for a character that no font has. A plain PDF would drop that character or show a box.
    """
    pdf: bytes = require_typst().compile(
        source,
        root=str(files("torquefit.reports")),
        font_paths=_fonts(),
        sys_inputs={"data": data},
        pdf_standards=["a-2b"],
    )
    return pdf


@memoized
def _has_glyph(character: str) -> bool:
    try:
        _compile(_PROBE, f"a{character}")
    except RuntimeError:
        return False
    return True


def _prepared(data: Any, key: str = "") -> Any:
    if isinstance(data, dict):
        return {name: _prepared(value, name) for name, value in data.items()}
    if isinstance(data, list | tuple):
        return list(map(_prepared, data))
    if not isinstance(data, str):
        return data
    return printable(_FONT_IN_SVG.sub(rf"\g<1>{_FONT}", str(data)) if key == "svg" else data)


def _usable(logo: Logo | None) -> list[int] | None:
    """Returns a logo's bytes for the template, or None if Typst cannot show it. The shop's name then stands alone."""
    if logo and _can_show(logo.content):
        return list(logo.content)
    return None


@memoized
def _can_show(picture: bytes) -> bool:
    try:
        _compile(_PICTURE_PROBE, json.dumps(list(picture)))
    except RuntimeError as error:
        warnings.warn(f"the logo is left out of the PDF: {error}", stacklevel=1)
        return False
    return True


def as_pdf(sheet: DataSheet) -> bytes:
    """Returns the report as a PDF. A character that the fonts lack is written as its Unicode number, with a note."""
    template = (files("torquefit.reports") / "sheet.typ").read_bytes()
    data = _prepared(asdict(replace(sheet, logo=None))) | {"has_codes": False, "logo": _usable(sheet.logo)}
    text = json.dumps(data, ensure_ascii=False)
    try:
        return _compile(template, text)
    except RuntimeError:
        # Only so many characters are probed. Our own symbols have low code points, so sorting puts them first.
        doubtful = sorted(character for character in set(text) if not character.isascii())
        lacking = [one for number, one in enumerate(doubtful) if number >= _MOST_PROBES or not _has_glyph(one)]
        if not lacking:
            raise
    codes = {ord(one): f"[U+{ord(one):04X}]" for one in lacking}
    return _compile(template, json.dumps(data | {"has_codes": True}, ensure_ascii=False).translate(codes))
