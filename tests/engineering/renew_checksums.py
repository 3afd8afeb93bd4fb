"""Renews the named tables' lines in checksums.txt: python tests/engineering/renew_checksums.py NAME...

It reads the catalog files without the engine. It has no way to renew all, since each change needs its source.
"""

import csv
import hashlib
import json
import re
import sys
from pathlib import Path

import yaml

CATALOGS = Path(__file__).resolve().parents[2] / "catalogs"
RECORD = Path(__file__).resolve().with_name("checksums.txt")
HEADER = "# Table, checksum, source. Check a change against its source, then run renew_checksums.py NAME.\n"
POLICIES = {"between": None, "below": "consult", "above": "consult", "overlap": None, "gaps": None}
NUMBER = re.compile(r"[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?")


def _cell(text, unit):
    """The same for every way to write a figure: 1.50 and 1.5, or x > 8 and 8 < x."""
    if text.strip() in ("", "~", "null"):
        return None
    if unit == "text":
        return text.strip()
    figures = NUMBER.sub(lambda match: repr(float(match[0])), text).replace(" ", "")
    return re.sub(r"^x>(=?)(.+)", r"\2<\1x", figures)


def _rows(table, key, folder):
    names = list(table["columns"])
    for row in table.get("rows", []):
        yield dict(zip(names, row, strict=True))
    for grid in table.get("grids", []):
        (figure,) = (name for name in names if name not in key)
        for row in grid["rows"]:
            labels, cells = row[: len(key) - 1], row[len(key) - 1 :]
            for across, cell in zip(grid["across"][: len(cells)], cells, strict=True):
                yield {**dict(zip(key, [*labels, across], strict=True)), figure: cell}
    if "csv" in table:
        with (folder / table["csv"]).open(encoding="utf-8-sig", newline="") as file:
            yield from csv.DictReader(file)


def checksum(table, folder):
    columns = {name: spec if isinstance(spec, dict) else {"unit": spec} for name, spec in table["columns"].items()}
    units = {name: column.get("unit", "number") for name, column in columns.items()}
    key = table.get("key") or next(iter(columns))
    key = [key] if isinstance(key, str) else key
    rows = [{name: _cell(row[name], units[name]) for name in sorted(units)} for row in _rows(table, key, folder)]
    readings = [
        [
            [_cell(cell, units[name]) for name, cell in zip(key, reading["row"], strict=True)],
            reading["column"],
            reading.get("kind", "disputed"),
            _cell(reading.get("other", ""), units[reading["column"]]),
            reading.get("source"),
        ]
        for reading in table.get("readings", [])
    ]
    content = {
        "source": table["source"],
        "units": units,
        "bands": sorted(name for name, column in columns.items() if column.get("band") in ("true", "yes")),
        "key": key,
        "policies": {name: table.get(name, default) for name, default in POLICIES.items()},
        "decides_overlap": list(columns)[-1] if "overlap" in table else None,
        "rows": sorted(rows, key=repr),
        "readings": sorted(readings, key=repr),
    }
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def current(catalogs=CATALOGS):
    """The checksum and source of each table, by name."""
    found = {}
    for path in sorted(catalogs.rglob("*.yaml")):
        catalog = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
        for name, table in catalog.get("tables", {}).items():
            found[f"{catalog['catalog']}.{name}"] = (checksum(table, path.parent), table["source"])
    return found


def recorded(record=RECORD):
    lines = [line for line in record.read_text(encoding="utf-8").splitlines() if line and not line.startswith("#")]
    return {name: (digest, source) for name, digest, source in (line.split(maxsplit=2) for line in lines)}


def renew(names, catalogs=CATALOGS, record=RECORD):
    """A named table that is gone loses its line."""
    tables, lines = current(catalogs), recorded(record)
    if unknown := [name for name in names if name not in tables and name not in lines]:
        sys.exit(f"No such table: {', '.join(unknown)}. A name is CATALOG.TABLE, such as hrc.sizes.")
    lines = {name: line for name, line in lines.items() if name not in names}
    lines |= {name: tables[name] for name in names if name in tables}
    text = "".join(f"{name:<28} {digest}  {source}\n" for name, (digest, source) in sorted(lines.items()))
    record.write_text(HEADER + text, encoding="utf-8")


if __name__ == "__main__":
    renew(sys.argv[1:] or sys.exit(__doc__))
