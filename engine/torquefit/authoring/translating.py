"""Finds the texts of a library, says which lack a translation, and keeps its gettext catalog up to date."""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from torquefit.errors import Diagnostic
from torquefit.library.files.decoding import read_source
from torquefit.library.loaded import Model
from torquefit.library.translations import Translated
from torquefit.places import Place


def texts_in(value: Any, place: Place) -> Iterator[tuple[Translated, Place]]:
    if isinstance(value, Translated):
        yield value, place
    elif isinstance(value, BaseModel | dict | list):
        for key, part in enumerate(value) if isinstance(value, list) else dict(value).items():
            yield from texts_in(part, place / key)


def _needs_translation(text: Translated, place: Place) -> bool:
    """Whether the text has words, and not only formulas and signs. A publication's name may stay as it is."""
    is_name = place.path[:1] == ("sources",) and place.path[-1] != "note"
    return not is_name and bool(re.search(r"[^\W\d]", re.sub(r"\{[^{}']*\}", "", text["en"])))


def missing_translations(model: Model, languages: list[str]) -> Iterator[Diagnostic]:
    for spec, root in model.files:
        texts = [(text, place) for text, place in texts_in(spec, root) if _needs_translation(text, place)]
        for language in languages:
            lacking = [(text, place) for text, place in texts if not (text.translation(language) or "").strip()]
            hint = f"run 'torquefit translate', write {{en: ..., {language}: ...}}, or check with --lang en"
            if len(lacking) == len(texts) > 1:
                message = f"none of the {len(texts)} texts in this file has a translation into '{language}'"
                yield lacking[0][1].warning("no-translation", message, hint)
                continue
            for text, place in lacking:
                yield place.warning("no-translation", f"'{text['en'][:50]}' has no translation into '{language}'", hint)


def updated_catalog(model: Model, paths: list[Path], language: str, existing: Path) -> tuple[str, int]:
    """Returns the gettext catalog for the texts in these files, and how many of them are not translated yet.

    The translations in the `existing` catalog are kept.
    """
    from babel.messages.catalog import Catalog
    from babel.messages.pofile import read_po, write_po

    wanted, names = Catalog(), set(map(str, paths))
    for spec, root in model.files:
        for text, place in texts_in(spec, root) if root.document.name in names else ():
            if language not in text and (_needs_translation(text, place) or text.translation(language)):
                wanted.add(text["en"], locations=[(Path(root.document.name).name, 0)])
    catalog = Catalog(language, header_comment="", project="Torquefit library", version="", fuzzy=False)
    if existing.is_file():
        catalog = read_po(io.StringIO(read_source(existing).text))
    catalog.update(wanted, no_fuzzy_matching=True, update_creation_date=False)
    catalog.charset = "utf-8"
    for message in catalog:
        message.flags -= {"python-format", "python-brace-format"}  # The braces hold formulas.
    written = io.BytesIO()
    write_po(written, catalog, width=0, include_lineno=False)
    return written.getvalue().decode(), sum(bool(one.id) and (not one.string or one.fuzzy) for one in catalog)
