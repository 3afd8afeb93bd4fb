"""Writes libraries of invented figures, so that a test does not move with the built-in rules."""

import json
from textwrap import dedent


def write(path, content):
    path.write_text(json.dumps({"format": 1, **content}, ensure_ascii=False), encoding="utf-8")


def write_catalog(folder, **tables):
    """The catalog `bench`, which needs a table `sizes`."""
    sources = {"bench-list": {"short": "Bench list", "publisher": "The tests", "title": "Invented figures"}}
    tables = {name: {"source": "bench-list", **table} for name, table in tables.items()}
    write(folder / "catalog.yaml", {"catalog": "bench", "sources": sources, "tables": tables})


def write_family(folder, name, **sections):
    """A family on that catalog, whose only choice is the size."""
    head = {"family": name, "title": name, "catalog": "bench", "source": "bench-list"}
    write(folder / f"{name}.yaml", {**head, "choices": {"size": {"from": "catalog.sizes"}}, **sections})


def write_yaml(folder, **files):
    """Each file by its name, without the line `format: 1`."""
    folder.mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(f"format: 1\n{dedent(text)}", encoding="utf-8")
    return folder
