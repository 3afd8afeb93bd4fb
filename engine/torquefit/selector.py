"""Puts duties to a loaded model. `Library` wraps this for the public; the command line, batch and web use it too."""

import hashlib
from collections.abc import Mapping, Sequence
from copy import copy
from functools import partial
from typing import TYPE_CHECKING, Any

from torquefit import limits
from torquefit.duty.picks import Pick, read_pick
from torquefit.duty.prose import advice_for
from torquefit.duty.reader import Duty, DutyReader, contradictions, lacking, style_of_locale
from torquefit.duty.values import quoted
from torquefit.errors import InputError, Problem
from torquefit.explain.case import Case
from torquefit.explain.options.availability import Options
from torquefit.explain.recommend.family_result import FamilyResult
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.replace.replacement import Replacement
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.library.loaded import Model
from torquefit.library.model import Family
from torquefit.solving.solver import FamilySolver
from torquefit.suggestions import closest, listing
from torquefit.wording import Wording

if TYPE_CHECKING:
    from torquefit.shop.price_list import PriceList

Values = Mapping[str, Any]


class Selector:
    """Answers the public calls for one model. It holds the duty readers and each family's solver."""

    def __init__(self, model: Model) -> None:
        self.model = model
        input_sets = dict.fromkeys([model.input_set, *(family.input_set for family in model.all_families)])
        self._readers = {input_set: DutyReader(input_set) for input_set in input_sets}
        self.reader = self._readers[model.input_set]
        self._solvers: dict[str, FamilySolver] = {}
        self.fingerprint = model.fingerprint
        self.price_list: PriceList | None = None

    def with_prices(self) -> "Selector":
        """Returns a selector that quotes the shop's price list as it is now. Raises LibraryError."""
        if not (self.model.shop and self.model.shop.price_file):
            return self
        from torquefit.shop.price_list import read_price_list

        priced = copy(self)
        priced.price_list = found = read_price_list(self.model.shop, self.model, self.solver)
        priced.fingerprint = hashlib.sha256(f"{self.model.fingerprint}{found.digest}".encode()).hexdigest()[:16]
        return priced

    def _case(self, family: Family, duty: Duty, wording: Wording) -> Case:
        prices = self.price_list.families.get(family.name) if self.price_list else None
        return Case(self.solver(family), self._readers[family.input_set], duty, wording, prices)

    def why_not(
        self, duty: Values, name: str | None, pick: Values | None, wording: Wording, locale: str | None
    ) -> WhyNot:
        case, picked = self._picked_case(duty, name, pick, wording, locale)
        _refuse(case.duty, picked.problems + self._faults(case) + lacking(case.family, case.duty, wording))
        answer = WhyNot(case, picked, self.fingerprint)
        answer.ask_again = partial(self.why_not, dict(duty), name, pick and dict(pick), locale=locale)
        return answer

    def options(
        self, duty: Values, name: str | None, pick: Values | None, wording: Wording, locale: str | None
    ) -> Options:
        case, picked = self._picked_case(duty, name, pick, wording, locale)
        _refuse(case.duty, picked.faults(case.family, wording) + self._faults(case))
        needs = dict.fromkeys(problem.field for problem in lacking(case.family, case.duty, wording))
        return Options(case, picked.choices, list(needs))

    def replace(
        self, marking: str, raw: Values | None, wording: Wording, locale: str | None, doubts: Sequence[str] = ()
    ) -> Replacement:
        if not isinstance(marking, str) or not marking.strip():
            raise InputError.of("marking", wording.say("replace.no_marking"))
        if len(marking) > limits.VALUE_LENGTH:
            raise InputError.of(
                "marking", wording.say("input.too_long", value=quoted(marking), limit=limits.VALUE_LENGTH)
            )
        raw = {} if raw is None else raw
        duties = {reader: reader.read(raw, wording, style_of_locale(locale)) for reader in self._readers.values()}
        for duty in duties.values():
            duty.doubts = doubts

        def case_of(family: Family) -> Case:
            return self._case(family, duties[self._readers[family.input_set]], wording)

        faults = (fault for family in self.model.families.values() for fault in self._faults(case_of(family)))
        _refuse(duties[self.reader], list(faults))
        marking = " ".join(marking.encode(errors="replace").decode().split())
        answer = Replacement(marking, self.model, case_of, duties[self.reader], wording, self.fingerprint)
        answer.ask_again = partial(self.replace, marking, dict(raw), locale=locale, doubts=doubts)
        return answer

    def family_named(self, name: str | None, wording: Wording) -> Family:
        families = self.model.families
        if name is None and len(families) == 1:
            return next(iter(families.values()))
        if name is None:
            raise InputError.of("family", wording.say("input.family_required", families=listing(families)))
        typed = str(name).strip().casefold()
        for known, family in families.items():
            if known.casefold() == typed:
                return family
        message = wording.say("input.unknown_family", value=quoted(name), families=listing(families))
        advice, is_uncovered = advice_for(typed[: limits.VALUE_LENGTH], self.model.input_set, wording)
        if is_uncovered:
            raise InputError.of("family", f"{advice} {message}")
        match = closest(typed, families)
        raise InputError.of(
            "family", f"{message} {wording.say('input.did_you_mean', match=match)}" if match else message
        )

    def solver(self, family: Family) -> FamilySolver:
        if family.name not in self._solvers:
            self._solvers[family.name] = FamilySolver(family)
        return self._solvers[family.name]

    def _picked_case(
        self, duty: Values, name: str | None, pick: Values | None, wording: Wording, locale: str | None
    ) -> tuple[Case, Pick]:
        family = self.family_named(name, wording)
        reader = self._readers[family.input_set]
        read = reader.read(duty, wording, style_of_locale(locale))
        return self._case(family, read, wording), read_pick(family, pick, wording)

    @staticmethod
    def _faults(case: Case) -> list[Problem]:
        return contradictions(case.family, case.duty, case.wording)

    def select(
        self,
        raw: Values,
        name: str | None,
        pick: Values | None,
        wording: Wording,
        locale: str | None,
        doubts: Sequence[str] = (),
        solves_now: bool = True,
    ) -> Selection:
        """Puts the duty to the family called `name`, or to all families.

        A family that lacks an input or a picked value gets the status `incomplete`. If all do, or if the duty itself is
        faulty, InputError is raised. Without `solves_now`, a family's faults are raised only if its result is needed.
        """
        families = self.model.families.values() if name is None else [self.family_named(name, wording)]
        style = style_of_locale(locale)
        duties: dict[DutyReader, Duty] = {}
        asked, faults = [], []
        for family in families:
            if (reader := self._readers[family.input_set]) not in duties:
                duties[reader] = reader.read(raw, wording, style)
                duties[reader].doubts = doubts
            picked, duty = read_pick(family, pick, wording), duties[reader]
            case = self._case(family, duty, wording)
            faults += self._faults(case)
            asked.append(
                (case, picked.choices, duty.problems + picked.faults(family, wording) + lacking(family, duty, wording))
            )
        duty = duties.get(self.reader) or next(iter(duties.values()), None) or self.reader.read(raw, wording, style)
        fewest = min((obstacles for *_, obstacles in asked), key=len, default=duty.problems)
        if faults or fewest:
            raise InputError([*(one for one in fewest if one in duty.problems), *faults, *fewest])
        fingerprint = self.fingerprint
        results = [FamilyResult(case, choices, obstacles, fingerprint) for case, choices, obstacles in asked]
        selection = Selection(results, duty, wording, fingerprint, is_named=name is not None)
        selection.ask_again = partial(self.select, dict(raw), name, pick and dict(pick), locale=locale, doubts=doubts)
        if solves_now:
            selection.solve()
        return selection


def _refuse(duty: Duty, further: list[Problem]) -> None:
    if duty.problems or further:
        raise InputError(duty.problems + further)
