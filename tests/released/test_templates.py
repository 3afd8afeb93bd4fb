"""A user's copies of the released templates keep working, all together or one at a time, and take effect."""

import zipfile
from pathlib import Path

import pytest

import torquefit
from support import DIESEL, INERTIAS, MOTOR

with zipfile.ZipFile(Path(__file__).with_name("templates-053b5db.zip")) as archive:
    RELEASED = {name: archive.read(name).decode() for name in archive.namelist()}
OF_REPORTS = [name for name in RELEASED if not name.startswith(("handbook", "index"))]
MARK = "OUR LETTERHEAD"
# Where a user would put words of their own.
PLACES = {
    "report.css": "* { box-sizing",
    "page.html.j2": "{% block body %}",
    "parts.html.j2": "<h1>",
    "parts.md.j2": "# {{ result.labels",
    **dict.fromkeys((name for name in RELEASED if name.startswith(("select", "why_not"))), "{{ parts.heading("),
}


@pytest.fixture(scope="module")
def answers():
    """Each with words that its report must hold."""
    engine = DIESEL | INERTIAS | {"starts_per_hour": 300}
    return [
        ("select", torquefit.select(MOTOR | {"slip_time": 60}), "VEKO"),
        ("select", torquefit.select(engine, "sk", lang="de"), "Fragebogen"),
        ("select", torquefit.select(MOTOR | {"power": 900}, "hrc"), "Power rating"),
        ("why_not", torquefit.why_not(MOTOR, "hrc", {"size": "70"}), "Power rating"),
        ("why_not", torquefit.why_not(MOTOR, "hrc", {"size": "71"}), "is not offered"),
    ]


@pytest.mark.parametrize(
    "names", [*([name] for name in OF_REPORTS), OF_REPORTS], ids=lambda names: "+".join(names)[:20]
)
def test_released_templates_render_and_are_used(answers, tmp_path, names):
    for name in names:
        assert PLACES[name] in RELEASED[name]
        (tmp_path / name).write_text(RELEASED[name].replace(PLACES[name], MARK + PLACES[name], 1), encoding="utf-8")
    for kind, answer, words in answers:
        for format, frame in ("html", {"report.css", "page.html.j2"}), ("md", set()):
            if {*frame, f"parts.{format}.j2", f"{kind}.{format}.j2"} & set(names):
                report = torquefit.report(answer, format, templates=tmp_path)
                assert MARK in report and words in report


def test_a_template_can_extend_ours_and_import_the_released_macros(answers, tmp_path):
    (tmp_path / "select.html.j2").write_text(
        '{% extends "page.html.j2" %}{% block title %}Offer{% endblock %}{% block body %}'
        '{% import "parts.html.j2" as parts with context %}'
        "{{ parts.workshop(shown[0].sheet) }}{{ parts.closing() }}{% endblock %}"
    )
    report = torquefit.report(answers[0][1], templates=tmp_path)
    assert "<title>Offer</title>" in report and "Springs to take out" in report and "torquefit select" in report


def test_released_macros_cannot_hide_the_grade(tmp_path):
    (tmp_path / "parts.html.j2").write_text(RELEASED["parts.html.j2"], encoding="utf-8")
    report = torquefit.report(torquefit.select(DIESEL), templates=tmp_path)
    assert 'class="verdict caution"' in report and "Recommended with caution" in report
