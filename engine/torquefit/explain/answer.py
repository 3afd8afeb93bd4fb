"""What every answer says about the duty that it is for."""

from functools import cached_property
from typing import Any

from torquefit.duty.reader import Duty
from torquefit.explain.configuration import Configuration, inputs_in_use
from torquefit.explain.quantities import DutyValue, duty_values
from torquefit.language.model import Input
from torquefit.version import VERSION
from torquefit.voice import Voice


class Answer:
    """`library` is a fingerprint of the rule and catalog files."""

    schema = 1
    version = VERSION
    library: str
    _duty: Duty
    _voice: Voice
    _inputs: dict[str, Input]

    def _witnesses(self) -> list[Configuration]:
        """The configurations whose checks show which defaults the answer relies on."""
        raise NotImplementedError

    @cached_property
    def duty(self) -> dict[str, DutyValue]:
        """What was given, and every default that the answer relies on."""
        return duty_values(inputs_in_use(self._duty, self._inputs, self._witnesses()), self._duty, self._voice)

    @property
    def labels(self) -> dict[str, str]:
        """The project title and remark."""
        return self._duty.labels

    @property
    def unused(self) -> list[str]:
        """Inputs that were given, but had no part in the answer."""
        raise NotImplementedError

    def _head(self) -> dict[str, Any]:
        head = {name: getattr(self, name) for name in ("schema", "version", "library", "labels", "unused")}
        return head | {"duty": {name: value.to_dict() for name, value in self.duty.items()}}
