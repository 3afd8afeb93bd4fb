"""Writes solids of revolution as a STEP file (ISO 10303-21, AP214), from planes, cylinders, lines and arcs."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from torquefit.render.cad.profiles import Keyway, Point, Profile

_Vector = tuple[float, float, float]
_Use = tuple[str, bool]  # An edge, and whether it is run along in its own direction.
_AXIS, _ACROSS = (0.0, 0.0, 1.0), (1.0, 0.0, 0.0)
_LONGEST_TEXT = 600


def _text(text: str) -> str:
    """Writes a string. All but plain ASCII is spelt in hexadecimal, so no text can end the string or the line."""
    plain = " ".join(text.split())[:_LONGEST_TEXT].replace("\\", "\\\\").replace("'", "''")
    spelt = re.sub(
        r"[^ -~]+", lambda found: f"\\X2\\{found[0].encode('utf-16-be', 'replace').hex().upper()}\\X0\\", plain
    )
    return f"'{spelt}'"


def _real(number: float) -> str:
    return f"{round(number, 10) + 0.0:.10f}".rstrip("0")


def _listed(items: Iterable[str]) -> str:
    return f"({','.join(items)})"


def _flag(is_true: bool) -> str:
    return ".T." if is_true else ".F."


def _reversed(loop: Sequence[_Use]) -> list[_Use]:
    return [(edge, not forward) for edge, forward in reversed(loop)]


class _Rim(NamedTuple):
    """A closed edge around the axis, anticlockwise. Edge n leads from corner n to the next, and may be an arc."""

    corners: list[_Vector]
    vertices: list[str]
    edges: list[str]
    are_arcs: list[bool]


class _Entities:
    """The numbered entities of a file's data section."""

    def __init__(self) -> None:
        self.lines: list[str] = []

    def raw(self, content: str) -> str:
        self.lines.append(f"#{len(self.lines) + 1}={content};")
        return f"#{len(self.lines)}"

    def add(self, kind: str, *arguments: str) -> str:
        """Adds an entity without a name."""
        return self.raw(kind + _listed(("''", *arguments)))

    def _point(self, place: _Vector) -> str:
        return self.add("CARTESIAN_POINT", _listed(map(_real, place)))

    def _direction(self, towards: Sequence[float]) -> str:
        return self.add("DIRECTION", _listed(_real(one / math.hypot(*towards)) for one in towards))

    def placement(self, origin: _Vector, axis: Sequence[float] = _AXIS, across: _Vector = _ACROSS) -> str:
        return self.add("AXIS2_PLACEMENT_3D", self._point(origin), self._direction(axis), self._direction(across))

    def _line(self, start: _Vector, end: _Vector) -> str:
        along = self._direction([there - here for here, there in zip(start, end, strict=True)])
        return self.add("LINE", self._point(start), self.add("VECTOR", along, "1."))

    def _rim(self, point: Point, keyway: Keyway | None) -> _Rim:
        place, radius = point
        flat, are_arcs = [(radius, 0.0), (-radius, 0.0)], [True, True]
        if keyway:
            half, top = keyway.width / 2, radius + keyway.depth
            flank = math.sqrt(radius**2 - half**2)
            flat = [(half, flank), (half, top), (-half, top), (-half, flank), (0.0, -radius)]
            are_arcs = [False, False, False, True, True]
        corners = [(x, y, place) for x, y in flat]
        vertices, edges = [self.add("VERTEX_POINT", self._point(corner)) for corner in corners], []
        circle = self.add("CIRCLE", self.placement((0.0, 0.0, place)), _real(radius))
        for at, is_arc in enumerate(are_arcs):
            to = (at + 1) % len(corners)
            curve = circle if is_arc else self._line(corners[at], corners[to])
            edges.append(self.add("EDGE_CURVE", vertices[at], vertices[to], curve, ".T."))
        return _Rim(corners, vertices, edges, are_arcs)

    def _face(self, surface: str, loops: Sequence[Sequence[_Use]], agrees: bool = True) -> str:
        bounds: list[str] = []
        for loop in loops:
            uses = (self.add("ORIENTED_EDGE", "*", "*", edge, _flag(forward)) for edge, forward in loop)
            bounds.append(
                self.add("FACE_BOUND" if bounds else "FACE_OUTER_BOUND", self.add("EDGE_LOOP", _listed(uses)), ".T.")
            )
        return self.add("ADVANCED_FACE", _listed(bounds), surface, _flag(agrees))

    def _mantle(self, near: _Rim, far: _Rim, radius: float, faces_out: bool) -> list[str]:
        """Returns the faces between two rims of one shape, of which `near` lies earlier on the axis."""
        ends = zip(near.corners, far.corners, near.vertices, far.vertices, strict=True)
        seams = [
            self.add("EDGE_CURVE", first, second, self._line(start, end), ".T.") for start, end, first, second in ends
        ]
        faces = []
        for at, is_arc in enumerate(near.are_arcs):
            to = (at + 1) % len(seams)
            (x, y, place), (next_x, next_y, _) = near.corners[at], near.corners[to]
            if is_arc:
                surface = self.add("CYLINDRICAL_SURFACE", self.placement((0.0, 0.0, place)), _real(radius))
            else:
                surface = self.add("PLANE", self.placement(near.corners[at], (next_y - y, x - next_x, 0.0), _AXIS))
            loop = [(near.edges[at], True), (seams[to], True), (far.edges[at], False), (seams[at], False)]
            faces.append(self._face(surface, [loop if faces_out else _reversed(loop)], faces_out))
        return faces

    def _end_face(self, place: float, outer: _Rim, inner: _Rim | None, faces_on: bool) -> str:
        loops = [
            [(edge, True) for edge in outer.edges],
            *([_reversed([(edge, True) for edge in inner.edges])] if inner else []),
        ]
        plane = self.add("PLANE", self.placement((0.0, 0.0, place), (0.0, 0.0, 1.0 if faces_on else -1.0)))
        return self._face(plane, loops if faces_on else list(map(_reversed, loops)))

    def solid(self, name: str, profile: Profile) -> str:
        points, faces = profile.points, []
        rims = {point: self._rim(point, profile.keyways.get(point)) for point in points if point[1]}
        for start, end in zip(points, [*points[1:], points[0]], strict=True):
            low, high = sorted((start, end))
            if start[0] == end[0]:
                faces.append(self._end_face(start[0], rims[high], rims.get(low), end > start))
            elif start[1]:
                faces += self._mantle(rims[low], rims[high], start[1], end < start)
        return self.raw(f"MANIFOLD_SOLID_BREP({_text(name)},{self.add('CLOSED_SHELL', _listed(faces))})")


def _context(data: _Entities) -> str:
    length = data.raw("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")
    angle = data.raw("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")
    solid_angle = data.raw("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())")
    accuracy = data.raw(f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),{length},'distance_accuracy_value','')")
    return data.raw(
        f"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy}))"
        f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solid_angle}))REPRESENTATION_CONTEXT('',''))"
    )


def step_text(name: str, remarks: list[str], maker: str, moment: str, solids: Sequence[tuple[str, Profile]]) -> str:
    """Returns the file for one product with several named solids. Its axis is Z, and its keyways point along Y."""
    data, title = _Entities(), _text(name)
    field = data.raw("APPLICATION_CONTEXT('core data for automotive mechanical design processes')")
    data.raw(f"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{field})")
    discipline = data.add("PRODUCT_CONTEXT", field, "'mechanical'")
    product = data.raw(f"PRODUCT({title},{title},{_text(' '.join(remarks))},({discipline}))")
    data.raw(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
    stage = data.raw(f"PRODUCT_DEFINITION_CONTEXT('part definition',{field},'design')")
    version = data.raw(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
    definition = data.raw(f"PRODUCT_DEFINITION('design','',{version},{stage})")
    shaped = data.raw(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
    items = [data.placement((0.0, 0.0, 0.0)), *(data.solid(*one) for one in solids)]
    shape = data.raw(f"ADVANCED_BREP_SHAPE_REPRESENTATION({title},{_listed(items)},{_context(data)})")
    data.raw(f"SHAPE_DEFINITION_REPRESENTATION({shaped},{shape})")
    header = [
        f"FILE_DESCRIPTION({_listed(map(_text, remarks))},'2;1');",
        f"FILE_NAME({title},{_text(moment)},(''),({_text(maker)}),'Torquefit','Torquefit','');",
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    ]
    return "\n".join(
        ["ISO-10303-21;", "HEADER;", *header, "ENDSEC;", "DATA;", *data.lines, "ENDSEC;", "END-ISO-10303-21;", ""]
    )
