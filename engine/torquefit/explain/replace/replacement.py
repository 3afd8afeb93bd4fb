"""The answer of `replace`, with its message."""

from collections.abc import Callable, Iterator
from re import Match

from torquefit.duty.reader import Duty, lacking
from torquefit.duty.values import quoted
from torquefit.errors import Problem
from torquefit.explain.answers.answer import Answer
from torquefit.explain.answers.usage import Witnesses, without_effect
from torquefit.explain.case import Case
from torquefit.explain.replace.old_part import OldPart
from torquefit.explain.replace.readings import Reading, inputs_called_for, readings_of
from torquefit.explain.replace.substitutes import Substitute, Substitutes, recommended
from torquefit.library.installed import NAME_IN_BRACES
from torquefit.library.loaded import Model
from torquefit.library.model import Family
from torquefit.library.vocabulary import spell
from torquefit.memos import lazy
from torquefit.results import replacement as declared
from torquefit.results.configuration import Check
from torquefit.results.replacement import Adequacy, Identified, Threshold
from torquefit.suggestions import listing
from torquefit.wording import Wording


class Replacement(Answer, declared.Replacement):
    """Reads a marking at once, and works out all else when it is read. `case_of` puts the duty to a family."""

    marking: str

    def __init__(
        self,
        marking: str,
        model: Model,
        case_of: Callable[[Family], Case],
        duty: Duty,
        wording: Wording,
        fingerprint: str,
    ) -> None:
        self.marking, self.installed, self.library = marking, model.installed, fingerprint
        self.read_duty, self.wording, self._case_of = duty, wording, case_of
        self.shop = model.shop
        self._cases = list(map(case_of, model.families.values()))
        self._readings = readings_of(marking, model.installed, self._cases)
        self._reading = self._readings[0] if len(self._readings) == 1 else None
        doubts = list(self._doubts())
        for one in {id(case.duty): case.duty for case in map(case_of, model.all_families)}.values():
            one.doubts = [*one.doubts, *doubts]

    def _doubts(self) -> Iterator[str]:
        """Yields what in the marking keeps every part from being `clear`."""
        say, inputs = self.wording.say, self._cases[0].reader.inputs if self._cases else {}
        if self._reading and self._reading.unread:
            yield say("replace.unread", words=quoted(" ".join(self._reading.unread)))
        for name, word in inputs_called_for(self.marking, self.installed).items():
            if name not in self.read_duty.facts.given:
                yield say("replace.calls_for", word=quoted(word), input=self.wording.input_name(name, inputs))

    @lazy
    def old(self) -> OldPart | None:
        reading = self._reading
        if not (reading and reading.family and reading.is_whole):
            return None
        case = self._case_of(reading.family)
        return OldPart(reading, case, self.installed) if case.solver.offered(reading.stated) else None

    def _type_of(self, reading: Reading) -> str:
        words = reading.type.spec.title if reading.type else reading.family.title if reading.family else None
        return self.wording.words(words)

    @staticmethod
    def _size_of(reading: Reading) -> str | None:
        is_renamed = reading.type and reading.type.spec.look_alike and reading.size in reading.type.sizes
        if reading.family and reading.is_whole and not is_renamed:
            return spell(reading.pick[reading.family.main_choice.name])
        return reading.size

    def _name_of(self, reading: Reading) -> str:
        size = self._size_of(reading)
        kind = self._type_of(reading)
        return kind if size is None else self.wording.say("replace.name", type=kind, size=size)

    @lazy
    def name(self) -> str:
        """The installed part's type and size, or its marking if they are not known."""
        return self._name_of(self._reading) if self._reading else self.marking

    @lazy
    def look_alike(self) -> str:
        """The name of the look-alike whose figures are used; empty if they are the part's own."""
        kind = self.old and self.old.reading.type
        return self.wording.words(kind.spec.look_alike) if kind else ""

    @lazy
    def identified(self) -> Identified | None:
        if (reading := self._reading) is None:
            return None
        table = (old := self.old) and old.case.family.main_choice.table
        source = self.wording.source(table.source) if table and table.source else ""
        figures = {name: value for name, value in old.figures.items() if name in Identified.FIELDS} if old else {}
        source = f"{self.look_alike} ({source})" if self.look_alike else source
        return Identified(self._type_of(reading), self._size_of(reading), source, bool(self.look_alike), **figures)

    @lazy
    def could_be(self) -> list[str]:
        return [] if self._reading else list(map(self._name_of, self._readings))

    @lazy
    def verdict(self) -> Adequacy:
        return self.old.verdict if self.old else "unknown"

    @lazy
    def is_judged(self) -> bool:
        """Whether both the part and the duty are known well enough to compare them."""
        return self.verdict == "overloaded" or (self.old is not None and not self.old.lacks)

    @lazy
    def reasons(self) -> list[Check]:
        return self.old.reasons if self.old else []

    @lazy
    def thresholds(self) -> list[Threshold]:
        return self.old.thresholds if self.old else []

    @lazy
    def spare(self) -> str | None:
        old = self.old
        if (
            not (old and old.reading.type and old.reading.type.spec.spare)
            or self.verdict == "overloaded"
            or old.reading.unread
        ):
            return None

        def filled(match: Match[str]) -> str:
            family = old.case.family
            node = (family.choices.get(match[1]) or family.values[match[1]]).node
            return self.wording.value(old.case.value(node, old.part.choices), node.type.unit)

        return NAME_IN_BRACES.sub(filled, self.wording.words(old.reading.type.spec.spare))

    @lazy
    def replacements(self) -> list[Substitute]:
        return Substitutes(self.old, self._cases, self.installed).in_order() if self.old else recommended(self._cases)

    @lazy
    def _lacks(self) -> list[Problem]:
        if self.old:
            return self.old.lacks
        return min((lacking(case.family, case.duty, self.wording) for case in self._cases), key=len, default=[])

    def _on_a_known_part(self, old: OldPart) -> Iterator[str]:
        wording, say, choices = self.wording, self.wording.say, old.case.family.choices
        if self.look_alike:
            yield say("replace.look_alike", name=self.look_alike)
        if old.reading.type:
            yield wording.words(old.reading.type.spec.note)
        if old.assumed:
            picks = ((choices[name], value) for name, value in old.assumed.items())
            named = (
                f"{wording.in_sentence(one.title)} {wording.value(value, one.node.type.unit, one.vocabulary)}"
                for one, value in picks
            )
            yield say("replace.assumed", pick=", ".join(named))
        if old.open:
            yield say("replace.open", what="; ".join(wording.in_sentence(choices[name].title) for name in old.open))

    def _on_a_part_without_figures(self, reading: Reading) -> str:
        if reading.family is None:
            return self.wording.say("replace.no_figures")
        if reading.is_whole:
            return self.wording.say("replace.no_such_version")
        namesakes = [
            one for one in self.installed.types.values() if reading.type and one.spec.title == reading.type.spec.title
        ]
        written = (
            one.sizes if one.spec.look_alike and one.sizes else map(spell, one.family.main_choice.vocabulary.values)
            for one in namesakes
            if one.family
        )
        sizes = sorted({size for some in written for size in some}, key=lambda size: (len(size), size))
        return self.wording.say("replace.no_such_size" if reading.size else "replace.no_size", sizes=listing(sizes))

    @lazy
    def about(self) -> list[str]:
        """The sentences on how the marking was read."""
        say, reading = self.wording.say, self._reading
        if self.could_be:
            return [say("replace.unclear", names="; ".join(self.could_be))]
        if reading is None:
            return [say("replace.not_known", marking=quoted(self.marking))]
        said = list(self._on_a_known_part(self.old)) if self.old else [self._on_a_part_without_figures(reading)]
        return list(filter(None, (*said, *self._doubts())))

    @lazy
    def finding(self) -> str:
        """The sentence on whether the part is big enough."""
        say, wording = self.wording.say, self.wording
        if self.verdict != "overloaded" and self._lacks:
            names = dict.fromkeys(wording.input_name(one.field, self._cases[0].reader.inputs) for one in self._lacks)
            return say("replace.needs" if self.old else "replace.needs_to_select", inputs=wording.join(list(names)))
        if self.old is None:
            return say("replace.not_judged")
        titles = "; ".join(dict.fromkeys(wording.lowered(one.title) for one in self.reasons))
        if self.verdict == "unknown":
            return say("replace.is_in_doubt", rules=titles)
        return say(f"replace.is_{self.verdict}", rules=titles)

    @lazy
    def warning(self) -> str:
        """The sentence on what else would overload the part; empty if nothing is known."""
        texts = "; ".join(one.text for one in self.thresholds)
        return self.wording.say("replace.if_it_fails", loads=texts) if texts else ""

    @lazy
    def message(self) -> str:
        opening = self.wording.say("replace.read_as", name=self.name) if self._reading else ""
        return " ".join(filter(None, (opening, *self.about, self.finding, self.warning)))

    def witnesses(self) -> list[Witnesses]:
        parts = [self.old.part] if self.old else [one.configuration for one in self.replacements[:1]]
        return [(part.case, [part.choices]) for part in parts if not self._lacks]

    @lazy
    def unused(self) -> list[str]:
        idle = [set(without_effect(case, choices)) for case, choices in self.witnesses()]
        return [name for name in self.read_duty.facts.given if idle and all(name in names for names in idle)]

    def __repr__(self) -> str:
        return f"Replacement({self.marking!r}: {self.verdict})"
