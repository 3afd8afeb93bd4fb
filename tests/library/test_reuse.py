"""Libraries share the built-in parts that they leave alone, and nothing else."""

import gc
import random
import shutil
import weakref

import pytest

import torquefit
from strategies import FAMILIES, draw_duty
from support import MOTOR, PUMPS, ROOT, replace
from torquefit.api import builtin_library

STOCK = "format: 1\nfamily: stock\nextends: hrc\ntitle: Stock\n"
SLOWER = """format: 1
catalog: ours
sources: {tests: {short: Our tests, publisher: Us, title: Tests}}
amend: {hrc.sizes: {source: tests, columns: [size, max_speed], rows: [["90", 1000]]}}
"""
OTHER_SOURCE = """format: 1
catalog: ours
sources: {sati-sg: {replaces: true, short: Our reprint, publisher: Us, title: Reprint}}
"""


def with_file(folder, text):
    folder.mkdir(exist_ok=True)
    (folder / "own.yaml").write_text(text)
    return torquefit.Library.load(folder)


def speed_limit(library, family="hrc", size="90"):
    checks = library.why_not(MOTOR, family, {"size": size}).configuration.checks
    return next(check.limit for check in checks if check.rule == "speed")


def answer(library, duty):
    return library.select(duty).to_dict(1) | {"library": ""}


@pytest.fixture
def copy(tmp_path):
    for name in ("rules", "catalogs"):
        shutil.copytree(ROOT / name, tmp_path / "pinned" / name)
    return tmp_path / "pinned"


def test_a_fragments_formula_is_one_object_for_all_families_and_libraries(tmp_path):
    libraries = builtin_library(), with_file(tmp_path, STOCK)
    families = [library.selector.model.families[name] for library in libraries for name in ("hrc", "gear")]
    assert len({family.values["running_torque"].node for family in families}) == 1


def test_an_amendment_stays_in_its_library(tmp_path):
    printed = speed_limit(torquefit)
    assert speed_limit(with_file(tmp_path / "first", SLOWER)) == 1000 < printed
    assert speed_limit(with_file(tmp_path / "second", STOCK)) == speed_limit(torquefit.Library.load()) == printed


def test_a_replaced_source_stays_in_its_library(tmp_path):
    def report(library):
        return torquefit.report(library.select(MOTOR, "curved_jaw"), "md")

    before = report(torquefit)
    assert "SATI SG" in before and "Our reprint" not in before
    cited = with_file(tmp_path, OTHER_SOURCE).selector.model.families["curved_jaw"].publications
    assert [one.short["en"] for one in cited].count("Our reprint") == 1
    assert builtin_library().selector.model.publications["sati-sg"] not in cited
    assert report(torquefit.Library.load()) == before


def test_a_copy_of_the_built_in_library_gives_its_answers(copy):
    pinned, chance = torquefit.Library.load(copy, builtin=False), random.Random(8)
    for duty in (draw_duty(family, chance) for family in FAMILIES):
        assert answer(pinned, duty) == answer(torquefit, duty)
    assert pinned.select(MOTOR, lang="de").recommendation.job_title == "zwei Wellen verbinden"


def test_a_copy_is_read_anew_and_its_added_files_are_the_users(copy):
    before = speed_limit(torquefit.Library.load(copy, builtin=False), "tyreflex", "TY40")
    replace(copy / "catalogs" / "tyreflex-sizes.csv", f"{before:g}", "1234")
    (copy / "rules" / "ours.yaml").write_text("format: 1\ninputs: {salt_spray: {title: Salt spray, type: flag}}\n")
    pinned = torquefit.Library.load(copy, builtin=False)
    assert (speed_limit(pinned, "tyreflex", "TY40"), speed_limit(torquefit, "tyreflex", "TY40")) == (1234, before)
    assert pinned.select(MOTOR | {"salt_spray": "yes"}).recommendation.grade == "consult"


def is_freed(load, duty, name, pick):
    library = load()
    for one in (library.select(duty), library.options(duty, name), library.why_not(duty, name, pick)):
        one.to_dict()
    family = weakref.ref(library.selector.model.families[name])
    del library, one
    gc.collect()
    return family() is None


def test_a_library_that_is_dropped_is_freed(tmp_path):
    duty = {"flow": 5, "pressure": 10, "fluid": "acid"}
    assert is_freed(lambda: torquefit.Library.load(PUMPS, builtin=False), duty, "pump", {"Frame": "small"})
    assert is_freed(lambda: with_file(tmp_path, STOCK), MOTOR, "stock", {"size": "70"})
