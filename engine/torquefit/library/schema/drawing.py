"""The format of a drawing, which is made of shapes along an axis and their dimensions."""

from typing import Literal

from pydantic import Field

from torquefit.library.drawing import Fill, Kind, Side
from torquefit.library.schema.base import Formula, Name, Spec, Text


class ShapeSpec(Spec):
    """One shape of a drawing. Positions run from left to right, and all sizes across the axis are diameters."""

    shape: Kind = "body"
    when: Formula | None = None
    start: Formula | None = Field(None, alias="from", description="The position on the axis at which the shape starts")
    to: Formula | None = Field(None, description="The position on the axis at which the shape ends")
    diameter: Formula | None = Field(
        None, description="The outer diameter. For a bolt, the diameter of the bolt circle"
    )
    end_diameter: Formula | None = Field(None, description="For a body, the diameter at 'to', which makes it a cone")
    bore: Formula | None = Field(None, description="The inner diameter")
    thickness: Formula | None = Field(None, description="The thickness of an arch's wall, or of a bolt's shank")
    count: Formula | None = Field(
        None, description="How often the shape is repeated. For teeth, how many each side has"
    )
    pitch: Formula | None = Field(None, description="The distance from one repeat to the next")
    mirror: Formula | None = Field(
        None, description="A position on the axis. The shape is drawn again, mirrored about it"
    )
    fill: Fill = "metal"
    crowned: bool = Field(False, description="If true, teeth are drawn with curved flanks")
    side: Literal["left", "right"] | None = Field(None, description="For a shaft, the side that it comes from")
    keyway_width: Formula | None = Field(None, description="For a shaft, the width of its hub's keyway in a CAD file")
    keyway_depth: Formula | None = Field(None, description="For a shaft, how far that keyway reaches beyond the bore")
    title: Text | None = Field(None, description="For an envelope, a word to show beside its figures")


class DimensionSpec(Spec):
    """A dimension line with its figure. Give a length with 'from' or 'to', or a diameter with 'at'."""

    when: Formula | None = None
    length: Formula | None = None
    start: Formula | None = Field(None, alias="from", description="Where the length starts")
    to: Formula | None = Field(None, description="Where the length ends")
    diameter: Formula | None = None
    at: Formula | None = Field(None, description="Where the diameter is taken")
    side: Side | None = Field(None, description="By default a length stands above, and a diameter on the nearer side")
    title: Text | None = Field(None, description="A word beside the figure")
    user: bool = Field(False, description="If true, the figure is one that the user gave, and is shown in blue")


class DrawingSpec(Spec):
    """The side view of a configuration. It is added to the drawings of included fragments and of the base family."""

    when: Formula | None = Field(None, description="The condition under which a configuration has a drawing")
    replaces: bool = Field(False, description="If true, the drawing of the base family is left out")
    values: dict[Name, Formula] = Field(
        {}, description="Named formulas for the drawing only. They override a fragment's of the same name"
    )
    shapes: list[ShapeSpec] = []
    dimensions: list[DimensionSpec] = []
