"""Works out a drawing's formulas for one configuration. All lengths are in millimetres."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from torquefit import limits
from torquefit.formula.evaluator import Facts, evaluate
from torquefit.formula.types import Choices, Words
from torquefit.formula.units import parse_unit
from torquefit.library.drawing import Dimension, Drawing, Fill, Measured, Shape, Side

MILLIMETRE = parse_unit("mm")
# These shapes are left out if their size is unknown. If any other shape's is, there is no drawing.
SURROUNDINGS = ("shaft", "envelope")
_MIRRORED: dict[Fill, Fill] = {"metal": "counterpart", "counterpart": "metal"}
_SMALLEST = 1e-6

Figures = dict[str, float | None]


@dataclass(slots=True)
class Solid:
    """One shape of the part, with its sizes worked out.

    `start` may lie to the right of `end`. Bodies with the same `piece` are drawn with one outline.
    """

    shape: Shape
    fill: Fill
    piece: int
    start: float
    end: float
    radius: float
    end_radius: float
    inner: float
    thickness: float
    teeth: int


class Shaft(NamedTuple):
    """A user's shaft, which comes in from one side and stops at `end`."""

    end: float
    radius: float
    side: Side | None


class Seat(NamedTuple):
    """The place of a shaft in the part, for a CAD file. `radius` is 0 if the shaft is not given."""

    end: float
    side: Side | None
    radius: float
    keyway: tuple[float, float] | None  # Its width, and its depth beyond the bore.


class Envelope(NamedTuple):
    """The available space. Its length, its diameter or both may be limited."""

    ends: tuple[float, float] | None
    radius: float | None
    title: Words | None


class Measure(NamedTuple):
    """A dimension with its size worked out: a length that begins at `start`, or a diameter taken at `start`."""

    is_diameter: bool
    start: float
    size: float
    side: Side | None
    title: Words | None
    is_users: bool


class Sketch(NamedTuple):
    """Everything that is drawn for one configuration, before it is scaled."""

    solids: list[Solid]
    shafts: list[Shaft]
    envelopes: list[Envelope]
    measures: list[Measure]
    seats: list[Seat]


def figures_of(item: Measured, facts: Facts, choices: Choices) -> Figures | None:
    """Works out the figures of a shape or dimension, or returns None if its `when` does not hold.

    An unknown figure is None. So is an estimated one, since a drawing cannot mark it as an estimate.
    """
    if item.when and evaluate(item.when, facts, choices) is not True:
        return None
    values = zip(item.keys, evaluate(item.figures, facts, choices), strict=True)
    return {key: one if type(one) in (float, int) and abs(one) < limits.LARGEST_NUMBER else None for key, one in values}


def known(figures: Figures) -> dict[str, float]:
    return {key: value for key, value in figures.items() if value is not None}


def flaw_of(shape: Shape, size: dict[str, float]) -> str | None:
    """Says why a shape of this size cannot be drawn, or returns None if it can."""
    if min(size["diameter"], size.get("end_diameter", size["diameter"])) < size.get("bore", 0) + _SMALLEST:
        return "its diameter is not larger than its bore"
    if size.get("bore", 0) < 0 or size.get("thickness", 1) <= 0:
        return "its bore or thickness is not above zero"
    if not (1 if shape.kind == "teeth" else 0) <= size.get("count", 1) <= limits.DRAWN_REPEATS:
        return f"its count is too small, or past the limit of {limits.DRAWN_REPEATS}"
    return None


def _copies(shape: Shape, size: dict[str, float], piece: int) -> Iterator[Solid]:
    radius, count = size["diameter"] / 2, round(size.get("count", 1))
    across = radius, size.get("end_diameter", 2 * radius) / 2, size.get("bore", 0) / 2, size.get("thickness", 0)
    for index in range(count if "pitch" in size else 1):
        shift = index * size.get("pitch", 0)
        yield (solid := Solid(shape, shape.fill, piece, size["from"] + shift, size["to"] + shift, *across, count))
        if "mirror" in size:
            twice, fill = 2 * size["mirror"], _MIRRORED.get(shape.fill, shape.fill)
            yield replace(solid, fill=fill, piece=piece + 1, start=twice - solid.start, end=twice - solid.end)


def _measure(dimension: Dimension, size: dict[str, float]) -> Measure:
    look = dimension.side, dimension.title, dimension.is_users
    if "diameter" in size:
        return Measure(True, size["at"], size["diameter"], *look)
    return Measure(False, size["from"] if "from" in size else size["to"] - size["length"], size["length"], *look)


def _add_surroundings(sketch: Sketch, shape: Shape, size: dict[str, float]) -> None:
    radius = size["diameter"] / 2 if size.get("diameter", 0) > 0 else None
    if shape.kind == "shaft":
        if radius and "to" in size:
            sketch.shafts.append(Shaft(size["to"], radius, shape.side))
        if "to" in size:
            width, depth = size.get("keyway_width", 0), size.get("keyway_depth", 0)
            has_keyway = radius and 0 < width < 2 * radius and depth > 0
            sketch.seats.append(Seat(size["to"], shape.side, radius or 0.0, (width, depth) if has_keyway else None))
        return
    ends = (min(size["from"], size["to"]), max(size["from"], size["to"])) if size.keys() >= {"from", "to"} else None
    if ends or radius:
        sketch.envelopes.append(Envelope(ends, radius, shape.title))


def sketch_of(drawing: Drawing, facts: Facts, choices: Choices) -> Sketch | None:
    if not all(evaluate(condition, facts, choices) is True for condition in drawing.conditions):
        return None
    sketch, piece, fill = Sketch([], [], [], [], []), 0, None
    for shape in drawing.shapes:
        if (figures := figures_of(shape, facts, choices)) is None:
            continue
        size = known(figures)
        if shape.kind in SURROUNDINGS:
            _add_surroundings(sketch, shape, size)
        elif len(size) < len(figures):
            return None
        elif abs(size["to"] - size["from"]) > _SMALLEST and not flaw_of(shape, size):
            if shape.kind != "body" or shape.fill != fill:
                piece += 2
            fill = shape.fill if shape.kind == "body" else None
            sketch.solids.extend(_copies(shape, size, piece))
    for dimension in drawing.dimensions:
        figures = figures_of(dimension, facts, choices)
        if figures and None not in figures.values() and (measure := _measure(dimension, known(figures))).size > 0:
            sketch.measures.append(measure)
    return sketch if sketch.solids else None
