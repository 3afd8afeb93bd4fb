"""Makes a CAD file of a configuration from its family's drawing."""

import datetime
import math

from torquefit.errors import InputError
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.recommend.selection import Selection
from torquefit.explain.replace.replacement import Replacement
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.render.cad.profiles import Profiles
from torquefit.render.cad.step_text import step_text
from torquefit.render.drawings.sketch import sketch_of
from torquefit.solving.verdicts import CONSULT, FEASIBLE

__all__ = ["as_step", "step_of"]


def step_of(part: Configuration) -> str:
    """Returns the STEP file of a configuration. Raises InputError if it has no drawing."""
    case, say = part.case, part.case.wording.say
    sketch = sketch_of(case.family.drawing, case.facts, part.choices) if case.family.drawing else None
    if sketch is None or not (solids := (profiles := Profiles(sketch)).solids()):
        raise InputError.of("format", say("cad.no_drawing", part=part.designation))
    places = [place for solid in solids if solid.role.startswith("hub") for place, _ in solid.points]
    lengths = [one.size for one in sketch.measures if not one.is_diameter]
    is_sketched = (
        places
        and lengths
        and not any(
            one >= max(places) - min(places) or math.isclose(one, max(places) - min(places), rel_tol=1e-6)
            for one in lengths
        )
    )
    keys = dict.fromkeys(["envelope", *["sketched_length"] * bool(is_sketched), *profiles.remarks])
    shop, moment = case.family.input_set.shop, datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds")
    return step_text(
        say("cad.title", part=part.designation),
        [*(say(f"cad.{key}") for key in keys), part.order_text],
        shop.name if shop else "",
        moment,
        [(say(f"cad.{solid.role}"), solid) for solid in solids],
    )


def as_step(answer: Selection | WhyNot | Replacement) -> str:
    """Returns the STEP file of the recommended part, of a pick that fits, or of the first replacement."""
    if isinstance(answer, Selection):
        part = answer.recommendation.configuration
    elif isinstance(answer, WhyNot):
        part = answer.configuration if answer.verdict in (FEASIBLE, CONSULT) else None
    else:
        part = answer.replacements[0].configuration if answer.replacements else None
    if part is None:
        raise InputError.of("format", answer.wording.say("cad.no_part"))
    return step_of(part)
