"""The public calls: select, why_not and options."""

import os
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from torquefit.duty.picks import Pick, read_pick
from torquefit.duty.reader import Duty, DutyReader, contradictions, habit_of, lacking
from torquefit.duty.values import quoted
from torquefit.errors import InputError, LibraryError, Problem
from torquefit.explain.case import Case
from torquefit.explain.options import Options
from torquefit.explain.selection import FamilyResult, Selection
from torquefit.explain.why_not import WhyNot
from torquefit.language.findings import Findings, closest, listing
from torquefit.language.loader import Layer, builtin_layer, load_model, user_layer
from torquefit.language.model import Family, Model
from torquefit.solving.solver import FamilySolver
from torquefit.voice import Voice, voice_for

Values = Mapping[str, Any]


def layers_of(paths: tuple[str | os.PathLike[str], ...], builtin: bool) -> list[Layer]:
    if not paths and not builtin:
        raise InputError.of("library", "without the built-in library, name a folder of your own")
    return [*([builtin_layer()] if builtin else []), *(user_layer(Path(path)) for path in paths)]


class Library:
    """A set of families. It never changes once loaded, so threads can share it.

    In every call, `lang` and `units` choose the wording of texts (numbers stay in the library's units),
    and `locale` says whether a typed 1.450 is a decimal or a thousand.
    """

    def __init__(self, model: Model) -> None:
        self._model = model
        self._reader = DutyReader(model)
        self._solvers: dict[str, FamilySolver] = {}
        self.fingerprint = model.fingerprint

    @classmethod
    def load(cls, *paths: str | os.PathLike[str], builtin: bool = True) -> "Library":
        """Adds the folders to the built-in library. Raises LibraryError with every fault found."""
        findings = Findings()
        model = load_model(layers_of(paths, builtin), findings)
        if faults := findings.sorted():
            raise LibraryError(faults)
        return cls(model)

    @property
    def families(self) -> list[str]:
        return list(self._model.families)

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
        """Every configuration that meets the duty, ranked, for one family or for all."""
        voice = voice_for(lang, units)
        return self._select(self._reader.read(duty, voice, habit_of(locale)), family, pick, voice)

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
        """The verdict on a full or partial pick, with reasons, repairs and alternatives."""
        case, picked = self._case(duty, family, pick, voice_for(lang, units), locale)
        _refuse(case.duty, picked.problems + self._faults(case) + lacking(case.family, case.duty, case.voice))
        return WhyNot(case, picked, self.fingerprint)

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
        """Which values of each choice are still available. The duty may be incomplete."""
        case, picked = self._case(duty, family, pick, voice_for(lang, units), locale)
        _refuse(case.duty, picked.faults(case.family, case.voice) + self._faults(case))
        needs = dict.fromkeys(problem.field for problem in lacking(case.family, case.duty, case.voice))
        return Options(case, picked.choices, list(needs))

    def _family(self, name: str | None, voice: Voice) -> Family:
        families = self._model.families
        if name is None and len(families) == 1:
            return next(iter(families.values()))
        if name is None:
            raise InputError.of("family", voice.say("input.family_required", families=listing(families)))
        typed = str(name).strip().casefold()
        for known, family in families.items():
            if known.casefold() == typed:
                return family
        message = voice.say("input.unknown_family", value=quoted(name), families=listing(families))
        match = closest(typed, families)
        raise InputError.of("family", f"{message} {voice.say('input.did_you_mean', match=match)}" if match else message)

    def _solver(self, family: Family) -> FamilySolver:
        if family.name not in self._solvers:
            self._solvers[family.name] = FamilySolver(family)
        return self._solvers[family.name]

    def _case(
        self, duty: Values, name: str | None, pick: Values | None, voice: Voice, locale: str | None
    ) -> tuple[Case, Pick]:
        family, read = self._family(name, voice), self._reader.read(duty, voice, habit_of(locale))
        return Case(self._solver(family), self._reader, read, voice), read_pick(family, pick, voice)

    @staticmethod
    def _faults(case: Case) -> list[Problem]:
        return contradictions(case.family, case.duty, case.voice)

    def _select(self, duty: Duty, name: str | None, pick: Values | None, voice: Voice) -> Selection:
        """A family that lacks an input, or a picked value, steps aside as long as another one can answer."""
        families = self._model.families.values() if name is None else [self._family(name, voice)]
        asked, faults = [], []
        for family in families:
            picked = read_pick(family, pick, voice)
            case = Case(self._solver(family), self._reader, duty, voice)
            faults += self._faults(case)
            obstacles = picked.faults(family, voice) + lacking(family, duty, voice)
            asked.append((case, picked.choices, obstacles))
        fewest = min((obstacles for *_, obstacles in asked), key=len, default=[])
        _refuse(duty, faults + fewest)
        results = [FamilyResult(case, choices, obstacles, self.fingerprint) for case, choices, obstacles in asked]
        return Selection(results, duty, self._model.inputs, voice, self.fingerprint)


def _refuse(duty: Duty, further: list[Problem]) -> None:
    if duty.problems or further:
        raise InputError(duty.problems + further)


@cache
def builtin_library() -> Library:
    return Library.load()


def select(duty: Values, family: str | None = None, pick: Values | None = None, **wording: Any) -> Selection:
    """`Library.select` on the built-in library."""
    return builtin_library().select(duty, family, pick, **wording)


def why_not(duty: Values, family: str | None = None, pick: Values | None = None, **wording: Any) -> WhyNot:
    """`Library.why_not` on the built-in library."""
    return builtin_library().why_not(duty, family, pick, **wording)


def options(duty: Values, family: str | None = None, pick: Values | None = None, **wording: Any) -> Options:
    """`Library.options` on the built-in library."""
    return builtin_library().options(duty, family, pick, **wording)
