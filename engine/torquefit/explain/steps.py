"""The calculation sheet: each value that a result relies on, as symbols, figures, result and source."""

from dataclasses import dataclass

from torquefit.explain.case import Case
from torquefit.explain.notation import working
from torquefit.explain.trace import essence
from torquefit.language.gaps import Gap, figure
from torquefit.language.model import Origin
from torquefit.language.tree import Choices, Node


@dataclass(frozen=True)
class Step:
    title: str
    symbol: str
    working: list[str]
    result: str
    remark: str
    source: str
    ours: bool


def _lookups(node: Node, case: Case, choices: Choices) -> list[Node]:
    """The look-ups that a step makes itself, and not through an earlier step."""
    node = essence(node, case, choices)
    if node.op == "lookup":
        return [node]
    return [] if node.op == "value" else [found for arg in node.args for found in _lookups(arg, case, choices)]


def _looked_up_by(lookup: Node, case: Case, choices: Choices) -> list[str]:
    """The inputs behind a look-up's key, which a reader can find in the printed table."""
    from_duty = []
    for key in lookup.args:
        if key.op == "value" and key.ref.is_step:
            continue
        for name, input in case.family.inputs.items():
            if name in key.inputs and type(case.facts[name]) is not Gap:
                from_duty.append(input.node)
    voice, inputs = case.voice, case.family.inputs
    return [
        f"{voice.in_sentence(inputs[node.ref].title)} {voice.result(node, case.facts[node.ref], case.family)}"
        for node in dict.fromkeys(from_duty)
    ]


def step(node: Node, case: Case, choices: Choices) -> Step | None:
    value, voice, result = node.ref, case.voice, case.value(node, choices)
    if figure(result) is None:
        return None
    _, *links = working(node, case, choices)
    lookups = _lookups(node.args[0], case, choices)
    tables = dict.fromkeys(voice.source(lookup.ref.source) for lookup in lookups if lookup.ref.source)
    keys = [text for lookup in lookups for text in _looked_up_by(lookup, case, choices)]
    remarks = [", ".join(dict.fromkeys(keys)), voice.say("check.estimated") if type(result) is Gap else ""]
    source = voice.origin(value.origin) if value.origin != Origin() else "; ".join(tables)
    remark = "; ".join(filter(None, remarks))
    return Step(voice.words(value.title), value.symbol, links[:-1], links[-1], remark, source, value.origin.ours)
