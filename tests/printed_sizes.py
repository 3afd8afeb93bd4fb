"""The lengths and diameters that each catalog prints for a configuration, read from its file without the engine."""

from functools import cache

import yaml

import torquefit
from support import MOTOR, ROOT, all_offered
from torquefit.explain.configurations.configuration import Configuration


@cache
def catalog(name):
    return yaml.safe_load((ROOT / "catalogs" / f"{name}.yaml").read_text(encoding="utf-8"))["tables"]


def row(table, *key):
    """Straight from the file."""
    name, _, table = table.partition(".")
    spec = catalog(name)[table]
    (cells,) = [cells for cells in spec["rows"] if tuple(cells[: len(key)]) == key]
    return dict(zip(spec["columns"], cells, strict=True))


def hubs(cells, c):
    return [cells[f"{c[side]}_hub"] for side in ("hub_driver", "hub_driven")]


def hrc(c):
    d = row("hrc.dimensions", c["size"])
    return [*hubs(d, c), d["gap"], sum(hubs(d, c)) + d["gap"]], [d["diameter"], d["boss"]]


def spiderflex(c):
    d, code = row("spiderflex.dimensions", c["size"]), ("BB", "FB", "FF")[list(c.values()).count("taper")]
    return [*hubs(d, c), d["gap"], d[f"length_{code}"]], [d["diameter"], d["boss"]]


def tyreflex(c):
    d = row("tyreflex.dimensions", c["size"])
    length = d[f"{c['hub_driver']}_half"] + d[f"{c['hub_driven']}_half"]
    return [*hubs(d, c), length - sum(hubs(d, c)), length], [d["diameter"]]


def curved_jaw(c):
    d = row("curved_jaw.dimensions", c["size"])
    a, b = (row("curved_jaw.bores", c["size"], c[side]) for side in ("hub_driver", "hub_driven"))
    lengths = [a["length"], b["length"], d["gap"]]
    return [*lengths, sum(lengths)], [d["diameter"], a["boss"], b["boss"]]


def l_jaw(c):
    d = row("l_jaw.hubs", c["size"], c["design"])
    hub, length = d["hub_length"], d["length"] if c["design"] in ("L", "SW") else None
    length = 2 * hub + c["spacer"] if c["spacer"] else length
    return [hub, hub, length and length - 2 * hub, length], [d["diameter"], d["boss"]]


def bowex(c):
    d, made = row("bowex.sizes", c["size"]), row("bowex.parts", c["size"], c["design"], c["sae"])
    flange = row("bowex.flanges", made["flange"])
    return {d["hub_length"], made["length"]}, [
        flange["diameter"],
        flange["bolt_circle"],
        d["boss"],
        d["element_diameter"],
    ]


def disc(c):
    d = row("renoldflex.dimensions", c["size"])
    hub, gap, length = d["hub_length"], d["pack"], d["length_A"]
    if c["design"] == "B":
        gap = c["spacer"]
        length = gap and (row("renoldflex.spacers", c["size"], gap)["length"] or 2 * hub + gap)
    return [hub, hub, gap, length], [d["diameter"], d["boss"]]


def gear(c):
    d = row("gearflex.dimensions", c["size"])
    return [d["hub_length"], d["hub_length"], d["gap"], d["length"]], [d["diameter"], d["boss"]]


def steel_jaw(c):
    d, brake = row("rotex.sizes", c["size"]), row("rotex.brakes", c["brake"])
    return [d["hub_length"], d["hub_length"], d["gap"], d["length"], brake["width"]], [d["diameter"], brake["diameter"]]


def pin(c):
    d = row("revolex.dimensions", c["size"])
    return [d["hub_length"], d["hub_length"], d["gap"], d["length"]], [d["diameter"], d["boss"]]


def clamped(name):
    def printed(c):
        d = row(f"{name}.sizes", c["size"])
        length = row(f"{name}.designs", c["size"], c["design"])["length"] if "design" in c else d["length"]
        swing = max(d["diameter"], d["swing"] or 0)
        return [d["hub_length"], d["hub_length"], length - 2 * d["hub_length"], length], [d["diameter"], swing]

    return printed


def veko(c):
    body, flange, half = (row(f"veko.{name}", c["size"]) for name in ("bodies", "flanges", "elastic_halves"))
    if c["variant"] == "RN":
        return [body["L2"], body["b1"]], [body["N4"], body["d11"]]
    if c["variant"] == "RN-C":
        return [body["L2"], body["b1"], flange["V"]], [body["N4"], flange["d9"], flange["d12"]]
    if c["variant"] == "RN-EL":
        lengths = [body["L2"], body["b1"], flange["V"], half["S1"], half["L3"], half["L1"]]
        return lengths, [body["N4"], half["N5"], half["d6"]]
    pulley = row("veko.pulleys", c["size"], c["variant"])
    return [body["L2"], pulley["b2"]], [body["N4"], pulley["Da"], pulley["Dw"]]


def sk(c):
    d = row("sk.parts", c["size"], c["variant"], c["sae"])
    if c["sae"]:
        flange = row("sk.flanges", c["sae"])
        return {d["L1"], d["L3"]}, [flange["d10"], flange["d11"], d["N5"]]
    half = row("sk.shaft_parts", c["size"])
    return [d["L1"], d["L3"], half["L2"]], [half["D6"], half["N4"], d["N5"]]


PRINTED = {one.__name__: one for one in (hrc, spiderflex, tyreflex, curved_jaw, l_jaw, disc, gear, veko, sk, bowex)}
PRINTED |= {"steel_jaw": steel_jaw, "pin": pin}
PRINTED |= {"bellows": clamped("toolflex"), "servo_disc": clamped("radex_nc"), "servo_jaw": clamped("rotex_gs")}


def every_shape(family, duty=(), lang="en", units="metric"):
    """Each offered configuration, but for the choices that do not show."""
    shown = [
        {k: v for k, v in c.items() if k not in ("springs", "shore", "spider", "element")} for c in all_offered(family)
    ]
    offered = list({str(key): choices for key, choices in zip(shown, all_offered(family), strict=True)}.values())
    case = torquefit.why_not({**MOTOR, **dict(duty)}, family, offered[0], lang=lang, units=units).configuration.case
    return [Configuration(case, choices) for choices in offered]
