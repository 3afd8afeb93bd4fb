"""The shapes of the answers, for OpenAPI. Tests hold them against what the results give."""

from typing import Literal

from pydantic import BaseModel, Field

Value = bool | int | float | str | None


class Check(BaseModel):
    rule: str
    title: str
    status: Literal["pass", "fail", "consult", "warn", "unchecked"]
    actual: float | None
    limit: float | None
    unit: str | None
    utilisation: float | None = Field(description="1 is exactly at the limit")
    sizing: bool = Field(description="Whether it can be the governing check")
    formula: str
    text: str
    source: str
    ours: bool = Field(description="The rule is not the maker's")
    needs: list[str] = Field(description="The inputs without which it stays unchecked")
    notes: list[str] = Field(description="Where another edition's figure would change the outcome")


class Quantity(BaseModel):
    value: Value
    unit: str | None
    estimated: bool
    title: str
    text: str


class Configuration(BaseModel):
    rank: int | None
    designation: str
    order_text: str
    status: Literal["feasible", "consult", "rejected"]
    choice: dict[str, Value]
    values: dict[str, Quantity]
    checks: list[Check]
    governing: Check | None
    notes: list[str]


class DutyValue(BaseModel):
    value: Value
    unit: str | None
    origin: Literal["given", "assumed", "derived"]
    title: str
    text: str
    note: str | None


class Caution(BaseModel):
    rule: str
    title: str
    text: str
    source: str
    free: str | None = Field(description="The best feasible configuration without this warning")


class Repair(BaseModel):
    set: dict[str, Value]
    text: str
    designation: str


class Capacity(BaseModel):
    input: str
    value: float | None
    unit: str | None
    text: str


class Versioned(BaseModel):
    schema_: Literal[1] = Field(alias="schema")


class Answer(Versioned):
    version: str
    library: str = Field(description="A fingerprint of the rule and catalog files")
    labels: dict[str, str]
    unused: list[str]
    duty: dict[str, DutyValue]


class Explanation(BaseModel):
    family: str
    pick: dict[str, Value]
    verdict: Literal["feasible", "consult", "rejected", "not_offered"]
    headline: str
    detail: str
    conflict: bool = Field(description="No single rule is to blame; the reasons cannot hold together")
    reasons: list[Check]
    also: list[Check]
    repairs: list[Repair]
    alternatives: list[Configuration]
    warnings: list[Caution]
    offered: dict[str, list[Value]]
    notes: list[str]
    configuration: Configuration | None
    capacity: Capacity | None


class WhyNot(Answer, Explanation):
    pass


class FamilyResult(BaseModel):
    family: str
    title: str
    status: Literal["feasible", "consult", "none", "incomplete"]
    message: str
    notes: list[str]
    unused: list[str]
    counts: dict[str, int]
    warnings: list[Caution]
    feasible: list[Configuration]
    consult: list[Configuration]
    nearest: list[Explanation]
    capacity: Capacity | None


class Selection(Answer):
    families: list[FamilyResult]


class Option(BaseModel):
    value: Value
    available: bool
    consult: bool = Field(description="Not available, but may be with the maker's consent")
    reason: str | None


class Options(Versioned):
    family: str
    choices: dict[str, list[Option]]
    questions: list[str]
    needs: list[str]


class Titled(BaseModel):
    value: Value
    title: str | None


class Input(BaseModel):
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


class Choice(BaseModel):
    name: str
    title: str
    values: list[Titled]


class Example(BaseModel):
    title: str
    duty: dict[str, str]


class Family(BaseModel):
    name: str
    title: str
    summary: str
    inputs: list[Input]
    choices: list[Choice]
    group: list[str] = Field(description="Results that agree in these choices are near-identical")
    examples: list[Example]


class Families(Versioned):
    families: list[Family]


class Health(BaseModel):
    status: Literal["ok"]
    version: str
    library: str


class Problem(BaseModel):
    field: str
    loc: list[str | int]
    msg: str


class Refusal(BaseModel):
    detail: list[Problem]
