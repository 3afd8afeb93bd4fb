"""The values of an input or choice, and the ways people spell them."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Any

from torquefit.formula.nodes import Words
from torquefit.library.schema.inputs import OptionSpec
from torquefit.places import Place
from torquefit.suggestions import suggest

_FILLERS = re.compile(r"[\s_\-–]+")
_YES = ("yes", "y", "true", "1", "on", "x", "ja", "j", "wahr", "oui", "vrai", "si", "vero")
_NO = ("no", "n", "false", "0", "off", "nein", "falsch", "non", "faux", "falso")
FLAGS = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)


def fold(text: str) -> str:
    """Drops case, accents, spaces and hyphens."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))
    text = text.casefold().strip()
    return text[:1] + _FILLERS.sub("", text[1:])  # A leading hyphen is a sign.


def spell(value: Any) -> str:
    return f"{value:.12g}" if isinstance(value, float) else "none" if value is None else str(value)


def whole(value: Any) -> Any:
    """14.0 as 14, the way a choice is written."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


class Vocabulary:
    def __init__(self, values: Iterable[Any] = ()) -> None:
        self.values = list(dict.fromkeys(map(whole, values)))
        self.titles: dict[Any, Words] = {}
        self._exact = {spell(value): value for value in self.values}
        self.spellings = {fold(text): value for text, value in self._exact.items()}

    def describe(self, options: dict[str, OptionSpec], place: Place) -> "Vocabulary":
        for name, option in options.items():
            if name not in self._exact:
                hint = suggest(name, self._exact)
                raise (place / name).error("unknown-name", f"'{name}' is not one of the values", hint, key=True)
            value = self._exact[name]
            for synonym in option.synonyms:
                if self.spellings.setdefault(fold(synonym), value) != value:
                    message = f"'{synonym}' already means '{self.spellings[fold(synonym)]}'"
                    raise (place / name).error("duplicate-key", message, "keep it under one value")
            if option.title:
                self.titles[value] = option.title
        for value, title in self.titles.items():
            for text in title.values():
                self.spellings.setdefault(fold(text), value)
        return self

    def find(self, text: str) -> Any:
        """Raises KeyError for text that means none of the values."""
        return self._exact[text] if text in self._exact else self.spellings[fold(text)]
