"""Lays dimensions out in lanes on the four sides of the picture, so that no figure meets a line or another figure."""

from collections.abc import Iterator
from itertools import count, pairwise
from math import inf
from typing import NamedTuple

from markupsafe import escape

from torquefit.library.drawing import Side
from torquefit.render.drawings.sketch import MILLIMETRE, Measure
from torquefit.render.drawings.view import CLEARANCE, LANE, Span, View
from torquefit.render.svg import ACCENT, INK
from torquefit.wording import Wording

FONT_SIZE = 11.5
_ARROW, _PADDING, _LIFT, _OVERSHOOT = 5.5, 2.5, 3.5, 2.5
_NARROW = frozenset(" .,:;ijlftrI")


class Dimensioned(NamedTuple):
    """With the box around the picture and its dimensions."""

    svg: str
    left: float
    right: float
    top: float
    bottom: float
    has_shortened: bool


class _Placed(NamedTuple):
    """`middle` is that of the text; `low` and `high` take in the line and the text."""

    span: Span
    text: str
    lane: int
    middle: float
    low: float
    high: float


def text_width(text: str) -> float:
    """On the wide side, since the reader's font is not known."""
    return FONT_SIZE * sum(0.34 if c in _NARROW else 0.6 if c.isdigit() or "a" <= c < "m" else 0.7 for c in text)


def _text(measure: Measure, wording: Wording) -> str:
    size = wording.convert(measure.size, MILLIMETRE)[0]
    figure = wording.number(round(size, 3) or size, 7)
    return f"{'Ø' * measure.is_diameter}{figure} {wording.words(measure.title)}".strip()


def _spots(span: Span, width: float, lines: list[float]) -> Iterator[float]:
    """Where the text can stand between the extension lines, the best first."""
    middle, half, found = (span.low + span.high) / 2, width / 2 + _PADDING, []
    for low, high in pairwise([-inf, *sorted(lines), inf]):
        if high - low >= 2 * half:
            spot = min(max(middle, low + half), high - half)
            found.append((not span.low < spot < span.high, round(abs(spot - middle), 3), -spot))
    return (-spot for _, _, spot in sorted(found))


def _lanes(spans: list[Span], wording: Wording) -> list[_Placed]:
    """The shorter lie nearer. A text keeps clear of every extension line that may come to pass its lane."""
    texts = [(span, text, text_width(text)) for span in spans for text in [_text(span.measure, wording)]]
    is_across = any(span.measure.is_diameter for span in spans)
    # A length whose figure must stand beside it would otherwise break up a chain.
    texts.sort(key=lambda one: (not is_across and one[2] + 2 * _PADDING > one[0].high - one[0].low, _size(one[0])))
    placed: list[_Placed] = []
    for index, (span, text, width) in enumerate(texts):
        waiting = [x for other, _, _ in texts[index:] for x in (other.low, other.high)]
        for lane in count():
            passing = [x for one in placed if one.lane >= lane for x in (one.span.low, one.span.high)]
            middle = next(_spots(span, width, waiting + passing))
            tips = _ARROW + 2 if _size(span) < 2.5 * _ARROW else 0
            low, high = min(span.low - tips, middle - width / 2), max(span.high + tips, middle + width / 2)
            if all(one.lane != lane or min(high, one.high) - max(low, one.low) < _PADDING - 0.5 for one in placed):
                placed.append(_Placed(span, text, lane, middle, low, high))
                break
    return placed


def _size(span: Span) -> float:
    return span.high - span.low


def _written(one: _Placed, level: float, is_across: bool) -> str:
    """`level` is where its line lies. A diameter is written as a length, and turned."""
    span, colour = one.span, ACCENT if one.span.measure.is_users else INK
    low, high, middle, first, last = span.low, span.high, one.middle, one.low, one.high
    if is_across:
        low, high, middle, first, last = -high, -low, -middle, -last, -first
    lines = f"M{first:.1f} {level:.1f}H{low:.1f}M{high:.1f} {level:.1f}H{last:.1f}"
    for x, foot in zip((low, high), span.feet, strict=True):
        outwards = 1 if level > foot else -1
        lines += f"M{x:.1f} {foot + 1.5 * outwards:.1f}V{level + _OVERSHOOT * outwards:.1f}"
    if span.is_shortened:
        half = text_width(one.text) * 0.44
        lines += f"M{middle - half:.1f} {level - 2.2:.1f}h{2 * half:.1f}"
    arrow = _ARROW if high - low >= 2.5 * _ARROW else -_ARROW
    heads = f"M{low:.1f} {level:.1f}l{arrow} -1.5v3zM{high:.1f} {level:.1f}l{-arrow} -1.5v3z"
    turn = ' transform="rotate(-90)"' if is_across else ""
    return (
        f'<g fill="{colour}"{turn}><path d="{lines}" fill="none" stroke="{colour}" stroke-width=".5"/>'
        f'<line x1="{low:.2f}" y1="{level:.1f}" x2="{high:.2f}" y2="{level:.1f}" stroke="{colour}" stroke-width=".5"/>'
        f'<path d="{heads}"/><text x="{middle:.1f}" y="{level - _LIFT - span.is_shortened:.1f}">{escape(one.text)}</text></g>'
    )


def dimensioned(view: View, wording: Wording) -> Dimensioned:
    sides = {side: _lanes(spans, wording) for side, spans in view.spans.items()}
    across, along = sides["left"] + sides["right"], sides["above"] + sides["below"]
    # The lengths start beyond the diameters' figures, which keeps the corners free for their own.
    edges: dict[Side, float] = {
        "left": view.left - CLEARANCE,
        "right": view.right + CLEARANCE,
        "above": min([-view.radius, *(one.low for one in across)]) - CLEARANCE,
        "below": max([view.radius, *(one.high for one in across)]) + CLEARANCE / 2,
    }
    written = []
    for side, placed in sides.items():
        # A figure stands before its line, so on two sides it lies between the line and the picture.
        first, step = (-3, -LANE) if side in ("left", "above") else (LANE - 3, LANE)
        written += [_written(one, edges[side] + first + step * one.lane, side in ("left", "right")) for one in placed]
        edges[side] += step * max((one.lane + 1 for one in placed), default=0)
    left = min([edges["left"], *(one.low for one in along)])
    right = max([edges["right"], *(one.high for one in along)])
    has_shortened = any(one.span.is_shortened for one in across + along)
    return Dimensioned("".join(written), left, right, edges["above"], edges["below"], has_shortened)
