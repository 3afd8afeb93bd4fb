"""A catalog's figure changes only on purpose."""

import pytest

from engineering.renew_checksums import current, recorded, renew

TABLES, LINES = current(), recorded()
SAMPLE = """
catalog: maker
tables:
  factors:
    title: Factors
    source: maker, table 1
    columns: {size: text, hours: {unit: h, band: true}, factor: number}
    key: [size, hours]
    readings: [{row: ["10", x > 8], column: factor, other: 1.6, note: Blurred}]
    rows: [["10", x <= 8, 1.0], ["10", x > 8, 1.5], ["20", x <= 8, ~], ["20", x > 8, 2]]
  sizes: {source: "maker, table 2", columns: {size: text, bore: mm}, csv: sizes.csv}
"""
ROWS = 'rows: [["10", x <= 8, 1.0], ["10", x > 8, 1.5], ["20", x <= 8, ~], ["20", x > 8, 2]]'


@pytest.mark.parametrize("name", sorted(TABLES | LINES))
def test_a_table_is_as_recorded(name):
    fault = "has no line" if name not in LINES else "has changed" if name in TABLES else "is gone"
    assert TABLES.get(name) == LINES.get(name), (
        f"The table {name} {fault}. If that is meant, check it against its source, name the source in the commit, "
        f"and run: python tests/engineering/renew_checksums.py {name}"
    )


def sample(folder, old="", new=""):
    for name, text in (("maker.yaml", SAMPLE), ("sizes.csv", "size,bore\n10,25\n")):
        (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")
    return {name: checksum for name, (checksum, _) in current(folder).items()}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1.5", "1.51"),
        ("~", "0"),
        ("x <= 8", "x < 8"),
        ('"20"', '"020"'),
        ("10,25", "10,26"),
        ("bore: mm", "bore: inch"),
        ("band: true", "band: false"),
        ("csv:", "key: bore, csv:"),
        ("other: 1.6", "other: 1.7"),
        ("table 1", "table 3"),
        *(("csv:", f"{policy}, csv:") for policy in ("between: linear", "below: same", "above: nearest")),
        *(("title: Factors", policy) for policy in ("overlap: largest", "gaps: consult")),
    ],
)
def test_the_checksum_follows_the_content(tmp_path, old, new):
    assert sample(tmp_path, old, new) != sample(tmp_path)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("title: Factors", "title: {en: Duty factors, de: Faktoren}  # A comment."),
        ("factor: number", "factor: {title: Factor, symbol: f}"),
        ("Blurred", "Smudged"),
        ("1.5", "1.50"),
        (ROWS, "grids: [{across: [x<=8, 8 < x], rows: [[20, null, 2], [10, 1, 1.5]]}]"),
        ("csv: sizes.csv", "above: consult, rows: [[10, 25]]"),
    ],
)
def test_the_checksum_ignores_layout_and_words(tmp_path, old, new):
    assert old in SAMPLE
    assert sample(tmp_path, old, new) == sample(tmp_path)


def test_only_the_named_lines_are_renewed(tmp_path):
    record, checksums = tmp_path / "checksums.txt", sample(tmp_path)
    record.write_text("maker.factors 0 old\nmaker.gone 0 old\nmaker.sizes 0 old\n")
    renew(["maker.sizes", "maker.gone"], tmp_path, record)
    expected = {"maker.factors": ("0", "old"), "maker.sizes": (checksums["maker.sizes"], "maker, table 2")}
    assert recorded(record) == expected
    with pytest.raises(SystemExit, match="No such table: sizes"):
        renew(["sizes"], tmp_path, record)
