"""Families and inputs, described fully enough to build a form from."""

from typing import Annotated, Literal

from torquefit.results.base import Result, Value, record


@record
class Titled(Result):
    value: Value
    title: str | None


@record
class Input(Result):
    name: str
    title: str
    help: str
    group: str
    type: Literal["number", "count", "text", "flag"]
    unit: str | None
    usual: list[float] | None
    min: float | None
    max: float | None
    values: list[Titled]
    required: bool
    start: bool
    default: Value
    default_text: str | None
    synonyms: list[str]


@record
class Choice(Result):
    name: str
    title: str
    values: list[Titled]


@record
class Example(Result):
    title: str
    duty: dict[str, str]


@record
class Family(Result):
    name: str
    title: str
    summary: str
    inputs: list[Input]
    choices: list[Choice]
    group: Annotated[list[str], "Results that agree in these choices are near-identical"]
    examples: list[Example]


@record
class Families(Result):
    families: list[Family]
    schema: Literal[1] = 1
