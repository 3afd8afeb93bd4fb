"""Units. Pint reads them at load; inside formulas a unit is a scale and a dimension, and values are plain floats."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import pint

_SIGNS = (("°C", "degC"), ("°F", "degF"), ("°", "deg"), ("%", "percent"), ("·", "*"), ("²", "^2"), ("³", "^3"))
_FACTOR = r"(?:[A-Za-z_]+(?:\^-?[1-4])?)"
# Pint evaluates arithmetic in unit text, so only products and quotients of names reach it.
_UNIT_TEXT = re.compile(rf"(?:1|{_FACTOR})(?:[*/]{_FACTOR}){{0,5}}")
_LABELS = (("degC", "°C"), ("degF", "°F"), ("deg", "°"), ("percent", "%"), ("*", "·"), ("^2", "²"), ("^3", "³"))
_DEFINITIONS = Path(__file__).with_name("units.txt")


class UnitError(Exception):
    pass


@dataclass(frozen=True, slots=True)
class Unit:
    """`label` is None for the unnamed result of a product."""

    scale: float
    dimension: tuple[tuple[str, float], ...]
    label: str | None = None
    offset: float = 0.0

    def times(self, other: "Unit", exponent: float = 1) -> "Unit":
        powers = dict(self.dimension)
        for name, power in other.dimension:
            powers[name] = powers.get(name, 0) + power * exponent
        dimension = tuple(sorted((name, power) for name, power in powers.items() if abs(power) > 1e-9))
        return Unit(self.scale * math.pow(other.scale, exponent), dimension)

    def matches(self, other: "Unit") -> bool:
        return self.dimension == other.dimension and self.offset == other.offset

    def convert(self, value: float, target: "Unit") -> float:
        if (self.scale, self.offset) == (target.scale, target.offset):
            return value
        # Twelve digits drop the noise of the conversion: 104 °F is 40 °C, on the edge of a band and not beside it.
        converted = (value * self.scale + self.offset - target.offset) / target.scale
        return round(converted, 9) if self.offset or target.offset else float(f"{converted:.12g}")

    def in_base_units(self) -> "Unit":
        label = "·".join(f"{_BASES[name]}{'' if power == 1 else f'^{power:g}'}" for name, power in self.dimension)
        return Unit(1.0, self.dimension, label)

    def __str__(self) -> str:
        label = self.in_base_units().label if self.label is None else self.label
        return label or "no unit"


PLAIN = Unit(1.0, (), "")
_BASES = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[temperature]": "K", "[angle]": "°", "[current]": "A"}


@cache
def _registry() -> Any:
    return pint.UnitRegistry(_DEFINITIONS)


@cache
def unit_names() -> list[str]:
    return re.findall(r"^(\w+) =", _DEFINITIONS.read_text(encoding="utf-8"), re.MULTILINE)


@lru_cache(maxsize=1024)
def parse_unit(text: str | None) -> Unit:
    if not text:
        return PLAIN
    spelled = text.strip()
    for sign, name in _SIGNS:
        spelled = spelled.replace(sign, name)
    spelled = re.sub(r"\s*([*/])\s*", r"\1", spelled)
    names = re.findall(r"[A-Za-z_]+", spelled)
    if not _UNIT_TEXT.fullmatch(spelled) or not set(names) <= set(unit_names()):
        raise UnitError(f"'{text}' is not a known unit")
    if {"degC", "degF"} & set(names) and spelled not in names:
        raise UnitError(f"'{text}' multiplies a temperature that has an offset; use K")
    registry = _registry()
    one = registry.Quantity(1.0, spelled).to_root_units()
    offset = registry.Quantity(0.0, spelled).to_root_units().magnitude if spelled in ("degC", "degF") else 0.0
    for name, sign in _LABELS:
        spelled = spelled.replace(name, sign)
    scale = float(f"{one.magnitude - offset:.12g}") if offset else float(one.magnitude)
    return Unit(scale, tuple(sorted(one.dimensionality.items())), spelled, offset)
