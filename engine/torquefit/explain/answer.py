"""What every answer says about the duty that it is for."""

from torquefit.duty.reader import Duty
from torquefit.explain.configuration import Candidate, inputs_in_use
from torquefit.explain.quantities import duty_values
from torquefit.library.model import Input
from torquefit.results.answers import Answer, DutyValue
from torquefit.results.base import lazy
from torquefit.wording import Wording


class DutyAnswer(Answer):
    library: str
    read_duty: Duty
    wording: Wording
    inputs: dict[str, Input]

    def witnesses(self) -> list[Candidate]:
        """The configurations whose checks show which defaults the answer relies on."""
        raise NotImplementedError

    @lazy
    def duty(self) -> dict[str, DutyValue]:
        return duty_values(inputs_in_use(self.read_duty, self.inputs, self.witnesses()), self.read_duty, self.wording)

    @lazy
    def labels(self) -> dict[str, str]:
        return self.read_duty.labels
