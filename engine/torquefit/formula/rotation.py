"""What dimensions cannot tell: a turn and a radian both count as 1, though one is 2π times the other."""

import math
from typing import NamedTuple

RATE = (("[time]", -1),)
_WRITTEN_OUT = {math.pi: 1, math.tau: 1, 1 / math.pi: -1, 1 / math.tau: -1}


class Rotation(NamedTuple):
    """The power to which each of these stands in a product."""

    turns: float = 0  # rpm and Hz
    rpms: float = 0
    radians: float = 0  # rad, also in Nm/rad and rad/s
    angular_speeds: float = 0  # rad/s
    pis: float = 0  # With π, an author converts by hand.
    roots: float = 0  # A rate from a square root, as √(c / J) is. It counts radians, but no unit says so.

    def times(self, other: "Rotation", exponent: float = 1) -> "Rotation":
        if other is STILL:
            return self
        return Rotation(*(mine + theirs * exponent for mine, theirs in zip(self, other, strict=True)))

    def turns_to_radians(self, target: "Rotation", dimension: object) -> float:
        """The power of 2π in the conversion to the target: each turn that it has as an angular speed instead."""
        surplus = (self.turns - self.pis) - (target.turns - target.pis)
        is_turning = self.turns or target.turns or dimension == RATE
        return surplus if is_turning and target.angular_speeds - self.angular_speeds == surplus else 0


STILL = Rotation()


def rotation_of(number: float) -> Rotation:
    """π counts as such when it is written as 3.14 or 6.283, too."""
    for value, pis in _WRITTEN_OUT.items():
        if math.isclose(number, value, rel_tol=1.1e-3):
            return Rotation(pis=pis)
    return STILL
