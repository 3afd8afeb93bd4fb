"""The policy file: how one recommendation is made across families."""

from typing import Annotated, Literal

from pydantic import Field

from torquefit.library.schema.base import Format, Formula, Name, Scalar, Scalars, Spec, Text
from torquefit.library.schema.family import Pick, Status
from torquefit.results.configuration import Grade


class PreferenceSpec(Spec):
    """An order of preference. The first whose condition holds applies."""

    when: Formula | None = None
    order: list[Scalars] = Field(description="Kinds or families; those in one inner list are equal")
    because: Text | None = None


class JobSpec(Spec):
    """Something that a part is bought for. A later file changes only the keys that it has."""

    title: Text | None = None
    follows: Formula | None = Field(None, description="When the duty implies it")
    assumed: Formula | None = Field(None, description="When it is assumed, if no job follows")
    assumption: Text | None = Field(None, description="Said when it is assumed")
    prefer: list[PreferenceSpec] = []


class TieSpec(Spec):
    """A value of the families, of which the smaller wins."""

    title: Text
    unit: str | None = None


class CapSpec(Spec):
    """The best grade that any family can get for such a duty."""

    title: Text
    when: Formula
    grade: Literal["caution", "consult", "none"]
    message: Text


class CaseSpec(Spec):
    """A duty with the recommendation that it must get."""

    title: Text | None = None
    duty: dict[str, Scalar]
    family: str | None = Field(None, description="Asks this family only")
    job: str | None = None
    grade: Grade
    recommends: Scalars = Field([], description="The families or kinds of which it must be one")
    choice: Pick = {}
    checks: dict[str, Status] = {}
    says: Scalars = Field([], description="Words that its reason must hold")


class PolicySpec(Spec):
    job: str | None = Field(None, description="The input that states the job")
    jobs: dict[Name, JobSpec] = {}
    ties: dict[Name, TieSpec] = Field({}, description="Settle, in this order, between equally preferred families")
    must_read: Scalars = Field([], description="A family that ignores one of these, if given, cannot be trusted")
    caps: dict[Name, Annotated[CapSpec | None, Field(description="null removes it")]] = {}


class PolicyFile(Spec):
    """How one recommendation is made across families."""

    format: Format
    policy: PolicySpec
    examples: list[CaseSpec] = []
