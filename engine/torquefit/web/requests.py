"""Defines the request bodies that the service takes. None of them can name a file, a library or a template."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

from torquefit import limits

# The duty's reader judges the values, so that its messages reach the caller.
Typed = Annotated[Any, WithJsonSchema({"type": ["number", "string", "boolean", "null"]})]
Language = Literal["en", "de"]
Units = Literal["metric", "us"]


class Question(BaseModel):
    """A duty, with an optional family and pick, and the language and units of the answer."""

    model_config = ConfigDict(extra="forbid", strict=True)

    duty: dict[str, Typed] = Field(
        {}, description="Inputs by name: a number in the input's unit, or text with any unit"
    )
    family: str | None = Field(None, description="Needed for why-not and options")
    pick: dict[str, Typed] | None = Field(None, description="Values for some or all of the family's choices")
    lang: Language = "en"
    units: Units = Field("metric", description="For texts; numbers stay in the library's units")
    locale: str | None = Field(None, max_length=40, description="Says how to read a typed 1.450")

    def arguments(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in Question.model_fields}


class SelectQuestion(Question):
    """A question for select, which may limit the length of the lists."""

    limit: int | None = Field(None, ge=0, le=limits.WHOLE_LIST, description="Only the first results of each list")


class ReplaceQuestion(BaseModel):
    """The marking of an installed part, with its duty if that is known."""

    model_config = ConfigDict(extra="forbid", strict=True)

    marking: str = Field(description="What stands on the part")
    duty: dict[str, Typed] | None = None
    lang: Language = "en"
    units: Units = "metric"
    locale: str | None = Field(None, max_length=40)


class ReportQuestion(Question):
    """A question whose answer is wanted as a data sheet."""

    kind: Literal["select", "why-not", "replace"] = "select"
    marking: str = Field("", description="Needed for the kind replace")
    format: Literal["html", "md", "pdf", "step"] = Field(
        "html", description="pdf needs the extra of that name on the server. step is the part as a CAD file"
    )
    all: bool = Field(False, description="Adds every family in full")
