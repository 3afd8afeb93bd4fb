"""Turns a drawing's shapes into the outlines of solids of revolution, with the user's bores. Lengths are in mm."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

from torquefit.render.drawings.sketch import Seat, Sketch, Solid

Point = tuple[float, float]  # A position along the axis, and a radius.
_Cell = tuple[int, int]
_WALL = 1.03  # The least radius of a hub, over that of its bore or of its keyway's corner.
_PLACES = 6


@dataclass(frozen=True)
class _Ring:
    """A rectangle of the half section. Rings with one `owner` make one solid; 0 stands for empty space."""

    owner: int
    start: float
    end: float
    inner: float
    outer: float


class Keyway(NamedTuple):
    """A keyway through a hub's bore."""

    radius: float
    width: float
    depth: float

    @property
    def corner(self) -> float:
        return math.hypot(self.radius + self.depth, self.width / 2)


@dataclass
class Profile:
    """The half section of one solid, anticlockwise. `keyways` has the keyway at the points that lie on a keyed bore."""

    role: str
    points: list[Point]
    keyways: dict[Point, Keyway] = field(default_factory=dict)


def _rings_of(solids: list[Solid]) -> Iterator[_Ring]:
    """Yields the rings of one shape. Its repeats become one ring, and a cone the cylinder around it."""
    first, ends = solids[0], [end for solid in solids for end in (solid.start, solid.end)]
    ring = _Ring(first.piece, min(ends), max(ends), first.inner, max(first.radius, first.end_radius))
    wall = first.thickness
    if first.shape.kind == "arch" and 2 * wall < ring.end - ring.start and wall < ring.outer - ring.inner:
        yield from (replace(ring, end=ring.start + wall), replace(ring, start=ring.end - wall))
        ring = replace(ring, inner=ring.outer - wall)
    yield ring


def _lies_in(ring: _Ring, other: _Ring) -> bool:
    sides = ring.start - other.start, other.end - ring.end, ring.inner - other.inner, other.outer - ring.outer
    return round(min(sides), _PLACES) >= 0


def _around(cell: _Cell) -> list[_Cell]:
    along, across = cell
    return [(along, across - 1), (along + 1, across), (along, across + 1), (along - 1, across)]


def _reached(start: _Cell, within: set[_Cell]) -> set[_Cell]:
    found, waiting = {start}, [start]
    while waiting:
        further = [cell for cell in _around(waiting.pop()) if cell in within and cell not in found]
        found.update(further)
        waiting += further
    return found


def _outline(cells: set[_Cell]) -> list[_Cell]:
    """Returns the corners of a connected set of cells without holes, anticlockwise."""
    following = {}
    for along, across in cells:
        corners = [(along, across), (along + 1, across), (along + 1, across + 1), (along, across + 1)]
        for side, neighbour in enumerate(_around((along, across))):
            if neighbour not in cells:
                following[corners[side]] = corners[(side + 1) % 4]
    path = [min(following)]
    while (point := following[path[-1]]) != path[0]:
        path.append(point)
    turns = zip([path[-1], *path], path, [*path[1:], path[0]], strict=False)
    return [point for before, point, after in turns if before[0] != after[0] and before[1] != after[1]]


class Profiles:
    """The solids of one sketch. `remarks` names each way in which they depart from it, as the key of a phrase.

    As in the drawing's section, a later shape covers an earlier one. Bolts, coils, balls and grooves are left out.
    """

    def __init__(self, sketch: Sketch) -> None:
        self.remarks: list[str] = []
        self._rings: list[_Ring] = []
        self._roles: dict[int, str] = {}
        self._keyways: dict[int, Keyway] = {}
        shapes: dict[tuple[int, int], list[Solid]] = {}
        for solid in sketch.solids:
            if solid.shape.kind in ("body", "teeth", "arch") and solid.fill != "adjacent":
                shapes.setdefault((id(solid.shape), solid.piece), []).append(solid)
        for solids in shapes.values():
            first = solids[0]
            for ring in _rings_of(solids):
                # A dark shape inside another, such as a bush, is a detail of that one.
                if not (first.fill == "dark" and any(_lies_in(ring, other) for other in self._rings)):
                    self._rings.append(ring)
                    self._roles[ring.owner] = (
                        "element" if first.shape.kind != "body" or first.fill == "elastic" else "part"
                    )
        for seat in sketch.seats if self._rings else ():
            self._bore(seat, sketch.seats)

    def _hub_at(self, seat: Seat) -> _Ring | None:
        """Returns the ring that a shaft sits in: the innermost one halfway between its end and the end of the part."""
        rings = [ring for ring in self._rings if self._roles.get(ring.owner, "element") != "element"]
        outside = min(one.start for one in self._rings) if seat.side == "left" else max(one.end for one in self._rings)
        middle = (outside + seat.end) / 2
        return min(rings, key=lambda ring: (max(ring.start - middle, middle - ring.end, 0), ring.inner), default=None)

    def _divide(self, owner: int, place: float) -> None:
        """Cuts a solid that both shafts sit in, so that each half can have its own bore."""
        other, rings = max(self._roles) + 1, []
        self._roles[other] = self._roles[owner]
        for ring in self._rings:
            halves = replace(ring, end=min(ring.end, place)), replace(ring, owner=other, start=max(ring.start, place))
            rings += [one for one in halves if one.start < one.end] if ring.owner == owner else [ring]
        self._rings = rings

    def _bore(self, seat: Seat, seats: list[Seat]) -> None:
        hub = self._hub_at(seat)
        for other in (one for one in seats if one.side != seat.side):
            if hub and (theirs := self._hub_at(other)) and theirs.owner == hub.owner:
                self._divide(hub.owner, (seat.end + other.end) / 2)
                hub = self._hub_at(seat)
        if hub is None:
            return
        self._roles[hub.owner] = f"hub_{seat.side}"
        bored = [ring for ring in self._rings if ring.owner == hub.owner and ring.inner == hub.inner]
        start, end, radius = min(one.start for one in bored), max(one.end for one in bored), round(seat.radius, _PLACES)
        keyway = Keyway(radius, *seat.keyway) if seat.keyway else None
        if keyway and _WALL * keyway.corner > max(ring.outer for ring in self._rings):
            keyway = None
            self.remarks.append("no_keyway")
        wall = _WALL * (keyway.corner if keyway else radius)
        self.remarks += ["thickened"] * (wall > min(one.outer for one in bored)) + ["unbored"] * (not radius)
        self._rings += [_Ring(hub.owner, start, end, radius, max(wall, hub.inner)), _Ring(0, start, end, 0, radius)]
        if keyway:
            self._keyways[hub.owner] = keyway

    def _with_keyway(self, profile: Profile, keyway: Keyway) -> Profile:
        points = profile.points
        on_bore = [at for at, point in enumerate(points) if point[1] == keyway.radius]
        beside = [points[(at + step) % len(points)][1] for at in on_bore for step in (-1, 1)]
        if any(keyway.radius < radius <= keyway.corner for radius in beside):
            self.remarks.append("no_keyway")
        else:
            profile.keyways = {points[at]: keyway for at in on_bore}
        return profile

    def solids(self) -> list[Profile]:
        sizes = [
            [round(one, _PLACES) for one in (ring.start, ring.end, ring.inner, ring.outer)] for ring in self._rings
        ]
        places, radii = (
            sorted({size[at] for size in sizes for at in ends} | start)
            for ends, start in (((0, 1), set[float]()), ((2, 3), {0.0}))
        )
        owners: dict[_Cell, int] = {}
        for ring, (start, end, inner, outer) in zip(self._rings, sizes, strict=True):
            cells = product(
                range(places.index(start), places.index(end)), range(radii.index(inner), radii.index(outer))
            )
            owners.update(dict.fromkeys(cells, ring.owner))
        grid, left = set(product(range(-1, len(places)), range(len(radii)))), {one for one in owners if owners[one]}
        found = []
        while left:
            owner = owners[first := min(left)]
            cells_reached = _reached(first, {cell for cell in left if owners[cell] == owner})
            # What a solid encloses becomes part of it, so that it has one skin.
            filled = grid - _reached((-1, len(radii) - 1), grid - cells_reached)
            left -= filled
            profile = Profile(
                self._roles[owner], [(places[along], radii[across]) for along, across in _outline(filled)]
            )
            found.append(self._with_keyway(profile, self._keyways[owner]) if owner in self._keyways else profile)
        return found
