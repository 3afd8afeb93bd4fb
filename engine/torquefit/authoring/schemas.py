"""Builds the JSON Schema for rule, catalog and duty files."""

from typing import Any

from pydantic import TypeAdapter

from torquefit.duty.reader import LABELS
from torquefit.library.loaded import Model
from torquefit.library.schema.catalog import CatalogFile
from torquefit.library.schema.family import FamilyFile, FragmentFile
from torquefit.library.schema.headers import HeadersFile
from torquefit.library.schema.inputs import InputsFile
from torquefit.library.schema.installed import InstalledFile
from torquefit.library.schema.policy import PolicyFile
from torquefit.library.schema.shop import ShopFile
from torquefit.render.descriptions import describe_input
from torquefit.version import FORMAT
from torquefit.wording import ENGLISH

_RULES = FamilyFile | FragmentFile | InputsFile | PolicyFile | HeadersFile | InstalledFile | ShopFile


def _duty(model: Model) -> dict[str, Any]:
    """Builds the schema of a duty file.

    It suggests the inputs' own names and values. Any value may also be text, such as a figure with a unit or a synonym.
    """
    properties: dict[str, Any] = {"format": {"const": FORMAT}, **{label: {"type": "string"} for label in LABELS}}
    for name, input in model.inputs.items():
        plain = describe_input(input, ENGLISH)
        unit = f" A bare number is in {plain.unit}." if plain.unit else ""
        kinds = ["string", "boolean" if plain.type == "flag" else "number", "null"]
        properties[name] = {"title": plain.title, "description": plain.help + unit, "type": kinds}
        if plain.values:
            properties[name]["examples"] = [option.value for option in plain.values]
        if plain.default is not None:
            properties[name]["default"] = plain.default
    return {"type": "object", "properties": properties, "additionalProperties": False}


def json_schema(kind: str | None, model: Model) -> dict[str, Any]:
    files: Any = {"rules": _RULES, "catalog": CatalogFile}.get(kind or "", _RULES | CatalogFile)
    schema = _duty(model) if kind == "duty" else TypeAdapter(files).json_schema()
    if kind is None:
        schema["anyOf"].append(_duty(model))
    title = f"Torquefit {kind or 'rule, catalog or duty'} file"
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": title}
