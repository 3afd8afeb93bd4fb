"""Describes the service's answers for OpenAPI. The models of results are derived from the result types."""

import operator
from collections.abc import Mapping, Sequence
from functools import reduce
from types import GenericAlias, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, Field, create_model

from torquefit.memos import memoized
from torquefit.results.answers import DutyValue
from torquefit.results.base import Result, record
from torquefit.results.recommendation import Recommendation


@record
class Recommended(Result):
    """The recommendation for a duty, without the families' lists."""

    duty: Annotated[Mapping[str, DutyValue], "What was given, and the defaults that the recommended part relies on"]
    recommendation: Recommendation


class Health(BaseModel):
    """The state of the service, with its version and the fingerprint of its library."""

    status: Literal["ok"]
    version: str
    library: str
    price_list: Literal["refused"] | None = None  # Present while a shop's latest export is faulty and not in use.


class Problem(BaseModel):
    """One thing that is wrong with a request, and the field that it concerns."""

    field: str
    loc: list[str | int]
    msg: str


class Refusal(BaseModel):
    """The answer to a request that cannot be served, with one entry for each problem."""

    detail: list[Problem]


def _as_json(kind: Any) -> Any:
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (UnionType, Union):
        return reduce(operator.or_, map(_as_json, arguments))
    if origin in (list, Sequence, dict, Mapping):
        return GenericAlias(list if len(arguments) == 1 else dict, tuple(map(_as_json, arguments)))
    return model_of(kind) if hasattr(kind, "FIELDS") else kind


@memoized
def model_of(result: Any) -> type[BaseModel]:
    fields: dict[str, Any] = {}
    for name, declared in result.FIELDS.items():
        kind, description = get_args(declared) if get_origin(declared) is Annotated else (declared, None)
        # A model has attributes of its own, such as `schema`, so the fields go by their aliases.
        fields[f"{name}_"] = (_as_json(kind), Field(alias=name, description=description))
    return create_model(result.__name__, **fields)
