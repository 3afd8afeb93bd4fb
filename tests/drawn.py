"""Reads a drawing back from its SVG: the figures, their lines, and the corners of what is painted."""

import re
from typing import NamedTuple
from xml.etree import ElementTree

SVG = "{http://www.w3.org/2000/svg}"
USERS_BLUE = "#17608f"
# Arial's advance widths, in ems.
_WIDTHS = {
    **dict.fromkeys(" .,ft", 0.278),
    **dict.fromkeys("il", 0.222),
    "r": 0.333,
    "*": 0.389,
    "Ø": 0.778,
    "W": 0.944,
}


class Figure(NamedTuple):
    """`box` and `lines` are left, top, right and bottom. `ends` lie along the dimension."""

    text: str
    size: float
    is_users: bool
    ends: tuple[float, float]
    box: tuple
    lines: list

    @property
    def is_diameter(self):
        return self.text.startswith("Ø")

    @property
    def scale(self):
        return (self.ends[1] - self.ends[0]) / self.size


def strokes(path):
    """Each from one corner to the next."""
    x = y = 0.0
    for command, text in re.findall(r"([A-Za-z])([^A-Za-z]*)", path.get("d")):
        numbers, before = [float(one) for one in text.split()], (x, y)
        if command in "MLQ":
            x, y = numbers[-2:]
        elif command in "HV":
            x, y = (numbers[0], y) if command == "H" else (x, numbers[0])
        elif command in "lhv":
            x, y = x + (command != "v") * numbers[0], y + (command != "h") * numbers[-1]
        if command not in "Mz":
            yield before, (x, y)


def _figure(group, font_size):
    def box(*corners):
        xs, ys = zip(*([(y, -x) for x, y in corners] if group.get("transform") else corners), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    text, line = group.find(f"{SVG}text"), group.find(f"{SVG}line")
    x, y, half = (
        float(text.get("x")),
        float(text.get("y")),
        sum(_WIDTHS.get(c, 0.556) for c in text.text) * font_size / 2,
    )
    low, high, level = (float(line.get(name)) for name in ("x1", "x2", "y1"))
    lines = [box(*stroke) for path in group.findall(f"{SVG}path") for stroke in strokes(path)]
    return Figure(
        text.text,
        float(re.search(r"[\d.,]+", text.text)[0].replace(",", ".")),
        group.get("fill") == USERS_BLUE,
        (low, high),
        box((x - half, y - 0.75 * font_size), (x + half, y + 0.1 * font_size)),
        [*lines, box((low, level), (high, level))],
    )


class Drawn:
    def __init__(self, svg):
        self.root = ElementTree.fromstring(str(svg))
        self.picture, *groups = self.root.findall(f"{SVG}g")
        self.figures = [_figure(group, float(self.root.get("font-size"))) for group in groups]
        self.texts = [figure.text for figure in self.figures]
        self.captions = [text.text for text in self.root.findall(f"{SVG}text")]

    def corners(self, users=False):
        """Of the part's outlines, or of what the user brings."""
        paths = [path for half in self.picture.findall(f"{SVG}g") for path in half if path.tag == f"{SVG}path"]
        paths += [path for path in self.picture.findall(f"{SVG}path") if path.get("stroke") == USERS_BLUE]
        outlines = (path for path in paths if path.get("stroke") in ((USERS_BLUE,) if users else (None, "#1c2733")))
        return {corner for path in outlines for stroke in strokes(path) for corner in stroke}

    def clashes(self):
        """The figures that meet another, a dimension's line, the picture or the edge."""
        left, top, width, height = map(float, self.root.get("viewBox").split())
        xs, ys = zip(*self.corners() | self.corners(users=True), strict=True)
        picture, found = (min(xs), min(ys), max(xs), max(ys)), []
        lines = [line for figure in self.figures for line in figure.lines]
        for figure in self.figures:
            a = figure.box
            others = [picture, *lines, *(other.box for other in self.figures if other is not figure)]
            is_within = left <= a[0] and a[2] <= left + width and top <= a[1] and a[3] <= top + height
            if not is_within or any(a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3] for b in others):
                found.append(figure.text)
            for other in self.figures:
                a, b = figure.lines[-1], other.lines[-1]
                shared = min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1])
                if other is not figure and min(shared) == 0 and max(shared) > 2.2:
                    found.append(f"the line of {figure.text}")
        return found
