"""The public calls: select, why_not, options and replace."""

import os
import warnings
from pathlib import Path
from typing import Any

from torquefit.errors import InputError, LibraryError
from torquefit.library.copies import standalone_layers
from torquefit.library.findings import Findings
from torquefit.library.folders import Layer, builtin_layer, user_layer
from torquefit.library.loaded import Model
from torquefit.memos import memoized
from torquefit.results.answers import Options, Selection, WhyNot
from torquefit.results.replacement import Replacement
from torquefit.selector import Selector, Values
from torquefit.wording import wording_for

_FINDINGS_TOLD = 10


def layers_of(paths: tuple[str | os.PathLike[str], ...], builtin: bool) -> list[Layer]:
    if not paths and not builtin:
        raise InputError.of("library", "without the built-in library, name a folder of your own")
    folders = [Path(path) for path in paths]
    base = [builtin_layer()] if builtin else standalone_layers(folders.pop(0))
    return [*base, *map(user_layer, folders)]


def price_findings(selector: Selector) -> list[str]:
    """Words the first findings on a shop's price list."""
    found = selector.price_list.findings if selector.price_list else []
    texts = [f"{one.file}:{one.line}: {one.message}; {one.hint}" for one in found[:_FINDINGS_TOLD]]
    more = f"the price list has {len(found) - len(texts)} more findings; 'torquefit check' lists them"
    return texts + [more] * (len(found) > len(texts))


class Library:
    """A loaded set of families. It never changes once loaded, so threads can share it.

    In every call, `lang` and `units` choose how texts are worded; numbers stay in the library's units. `locale` says
    whether a typed 1.450 means 1.45 or 1450.
    """

    def __init__(self, model: Model, selector: Selector | None = None) -> None:
        self.selector = selector or Selector(model).with_prices()
        self.fingerprint = self.selector.fingerprint

    @classmethod
    def load(cls, *paths: str | os.PathLike[str], builtin: bool = True) -> "Library":
        """Loads the folders on top of the built-in library, or without it if `builtin` is false.

        Raises LibraryError with every fault found. A faulty row of a shop's price list only gives a warning.
        """
        from torquefit.library.loading.library import load_model

        findings = Findings()
        model = load_model(layers_of(paths, builtin), findings)
        if faults := findings.sorted():
            raise LibraryError(faults)
        library = cls(model)
        for text in price_findings(library.selector):
            warnings.warn(text, stacklevel=2)
        return library

    @property
    def families(self) -> list[str]:
        return list(self.selector.model.families)

    def select(
        self,
        duty: Values,
        family: str | None = None,
        pick: Values | None = None,
        *,
        lang: str = "en",
        units: str = "metric",
        locale: str | None = None,
    ) -> Selection:
        """Returns the recommendation and the ranked configurations that meet the duty, for one family or for all."""
        return self.selector.select(duty, family, pick, wording_for(lang, units), locale)

    def why_not(
        self,
        duty: Values,
        family: str | None = None,
        pick: Values | None = None,
        *,
        lang: str = "en",
        units: str = "metric",
        locale: str | None = None,
    ) -> WhyNot:
        """Returns the verdict on a full or partial pick, with reasons, repairs and alternatives."""
        return self.selector.why_not(duty, family, pick, wording_for(lang, units), locale)

    def options(
        self,
        duty: Values,
        family: str | None = None,
        pick: Values | None = None,
        *,
        lang: str = "en",
        units: str = "metric",
        locale: str | None = None,
    ) -> Options:
        """Returns the values of each choice that are still available. The duty may be incomplete."""
        return self.selector.options(duty, family, pick, wording_for(lang, units), locale)

    def replace(
        self,
        marking: str,
        duty: Values | None = None,
        *,
        lang: str = "en",
        units: str = "metric",
        locale: str | None = None,
    ) -> Replacement:
        """Returns what an installed part is, whether it is big enough for the duty, and what can be fitted instead."""
        return self.selector.replace(marking, duty, wording_for(lang, units), locale)


@memoized
def builtin_library() -> Library:
    return Library.load()


def select(duty: Values, family: str | None = None, pick: Values | None = None, **wording: Any) -> Selection:
    """Calls `Library.select` on the built-in library."""
    return builtin_library().select(duty, family, pick, **wording)


def why_not(duty: Values, family: str | None = None, pick: Values | None = None, **wording: Any) -> WhyNot:
    """Calls `Library.why_not` on the built-in library."""
    return builtin_library().why_not(duty, family, pick, **wording)


def options(duty: Values, family: str | None = None, pick: Values | None = None, **wording: Any) -> Options:
    """Calls `Library.options` on the built-in library."""
    return builtin_library().options(duty, family, pick, **wording)


def replace(marking: str, duty: Values | None = None, **wording: Any) -> Replacement:
    """Calls `Library.replace` on the built-in library."""
    return builtin_library().replace(marking, duty, **wording)
