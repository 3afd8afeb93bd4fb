"""What every answer says about the duty that it is for."""

from collections.abc import Callable, Iterable
from typing import Any, Self

from torquefit.duty.reader import Duty, DutyReader
from torquefit.explain.answers.duty_values import duty_values
from torquefit.explain.answers.usage import Witnesses, inputs_in_use
from torquefit.library.model import OWN
from torquefit.library.shop import Shop
from torquefit.memos import lazy
from torquefit.results import answers as declared
from torquefit.results.answers import DutyValue
from torquefit.wording import Wording, wording_for


class Answer(declared.Answer):
    """The base of `Selection` and `WhyNot`. It works out which inputs and defaults the answer reports."""

    library: str
    read_duty: Duty
    wording: Wording
    shop: Shop | None = None
    ask_again: Callable[[Wording], Any]  # Gives the same answer in another wording.

    def for_readers(self) -> Self:
        """Returns the same answer with titles in place of internal names, as a report needs it."""
        wording = wording_for(self.wording.language, self.wording.units, typed=False)
        return self if wording is self.wording else self.ask_again(wording)

    def witnesses(self) -> Iterable[Witnesses]:
        """Returns, for each family, the configurations whose checks show which defaults the answer relies on."""
        raise NotImplementedError

    @lazy
    def duty(self) -> dict[str, DutyValue]:
        groups: dict[DutyReader, tuple[Duty, list[Witnesses]]] = {}
        for case, witnesses in self.witnesses():
            groups.setdefault(case.reader, (case.duty, []))[1].append((case, witnesses))
        values: dict[str, DutyValue] = {}
        # Where two libraries read a name differently, the user's reading is shown.
        for reader, (duty, families) in sorted(groups.items(), key=lambda pair: pair[1][0] is not self.read_duty):
            for name, value in duty_values(inputs_in_use(duty, reader.inputs, families), duty, self.wording).items():
                values.setdefault(name.removeprefix(OWN), value)
        return values

    @lazy
    def labels(self) -> dict[str, str]:
        return self.read_duty.labels
