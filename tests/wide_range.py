"""The example order configurator, with a generated catalog of about a billion parts and its count in closed form."""

from itertools import product
from pathlib import Path

import yaml

EXAMPLE = Path(__file__).parent.parent / "examples" / "order-configurator"
BORES = [6 + 2 * n for n in range(60)]
HUBS = {f"H{n}": (1 - n / 32, 1 + n / 8, 0.3 + n / 20) for n in range(8)}
KEYWAYS = {hub: ["JS9", "P9", "none"][: 1 + (n + 1) % 3] for n, hub in enumerate(HUBS)}
ELEMENTS = {"soft": (0.6, 90, 3), "hard": (1, 90, 4), "hytrel": (1.25, 120, 11)}
MATERIALS = {"iron": (0.7, 1), "steel": (1, 1.4), "stainless": (1, 3.2)}
HUBS_IN = {"iron": list(HUBS)[:6], "steel": list(HUBS), "stainless": list(HUBS)[1:]}
SPACERS = {20 + 40 * n: 9 * n for n in range(10)}
BALANCING = {"none": (0.6, 0), "G6.3": (1, 28)}
# Torque, largest speed, smallest and largest bore, hub length, longest spacer and price.
SIZES = {
    f"S{n}": (round(20 * 1.35**n), 12000 - 450 * n, 6 + n // 2, 32 + 8 * n, 25 + 5 * n, 180 + 20 * n, 20 + 3 * n**2)
    for n in range(20)
}


def write_range(folder):
    catalog = yaml.safe_load((EXAMPLE / "catalog.yaml").read_text(encoding="utf-8"))
    keyed = {"sizes": SIZES, "hubs": HUBS, "elements": ELEMENTS, "materials": MATERIALS, "balancing": BALANCING}
    rows = {table: [[key, *cells] for key, cells in entries.items()] for table, entries in keyed.items()}
    rows["bores"], rows["spacers"] = [[bore] for bore in BORES], list(map(list, SPACERS.items()))
    rows["keyways"] = [[hub, keyway, 4 + n] for hub, keyways in KEYWAYS.items() for n, keyway in enumerate(keyways)]
    rows["hub_materials"] = [[material, hub] for material, hubs in HUBS_IN.items() for hub in hubs]
    for name, table in catalog["tables"].items():
        table["rows"] = rows[name]
    (folder / "catalog.yaml").write_text(yaml.safe_dump(catalog, sort_keys=False), encoding="utf-8")
    rules = (EXAMPLE / "rules.yaml").read_text(encoding="utf-8")
    (folder / "rules.yaml").write_text(rules.partition("\nexamples:")[0], encoding="utf-8")
    return folder


def count(torque=0, speed=0, shaft=None):
    """Those that carry the torque and need no consent at the speed. Given size and material, the sides are apart."""
    total = 0
    for (rated, fastest, least, most, _, longest, _), material in product(SIZES.values(), MATERIALS):
        ends = [(hub, bore) for hub in HUBS_IN[material] for bore in BORES if least <= bore <= HUBS[hub][0] * most]
        driving = sum(len(KEYWAYS[hub]) for hub, bore in ends if shaft in (None, bore))
        driven = sum(len(KEYWAYS[hub]) for hub, _ in ends)
        elements = sum(torque <= share * rated for share, *_ in ELEMENTS.values())
        balancing = sum(speed <= share * MATERIALS[material][0] * fastest for share, _ in BALANCING.values())
        total += driving * driven * elements * balancing * sum(spacer <= longest for spacer in SPACERS)
    return total
