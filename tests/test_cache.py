"""The cache on disk changes no answer, whatever has become of it."""

import pickle
import subprocess
import sys

import pytest

import torquefit
from strategies import FAMILIES
from support import DIESEL, INERTIAS, MOTOR
from torquefit.api import builtin_library
from torquefit.cli import cache
from torquefit.library import snapshot


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.setenv("TORQUEFIT_CACHE", str(tmp_path / "cache"))
    return cache.cached_library.__wrapped__


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TORQUEFIT_CACHE", str(folder := tmp_path_factory.mktemp("written")))
        cache.cached_library.__wrapped__("en")
    [path] = folder.iterdir()
    return path


@pytest.fixture
def stored(load, written, tmp_path, monkeypatch):
    """A sound cache file, which is not written again."""
    (tmp_path / "cache").mkdir()
    (path := tmp_path / "cache" / written.name).write_bytes(written.read_bytes())
    monkeypatch.setattr(cache, "_write", lambda *_: None)
    assert load("en") is not builtin_library()
    return path


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_cached_library_answers_alike(load, language):
    assert load(language) is builtin_library()
    cached = load(language)
    assert cached is not builtin_library()
    for duty in (MOTOR | {"driven_machine": "crusher", "slip_time": "20 s"}, DIESEL | INERTIAS):
        ours, theirs = (library.select(duty, lang=language) for library in (cached, torquefit))
        assert ours.to_dict(2) == theirs.to_dict(2)
        assert torquefit.report(ours) == torquefit.report(theirs)
    for family in FAMILIES:
        ours, theirs = (library.why_not(DIESEL, family, lang=language) for library in (cached, torquefit))
        assert ours.to_dict() == theirs.to_dict()


@pytest.mark.parametrize("damage", [lambda _: b"", lambda old: old[:-9], lambda old: old.replace(b"VEKO", b"VEKA")])
def test_a_damaged_file_is_not_used(load, stored, damage):
    stored.write_bytes(damage(stored.read_bytes()))
    assert load("en") is builtin_library()


def test_any_change_to_a_shipped_file_makes_it_stale(load, stored, tmp_path, monkeypatch):
    (folder := tmp_path / "shipped").mkdir()
    monkeypatch.setattr(cache, "shipped_folder", lambda _: folder)
    origins = set()
    for name, text in (("a.yaml", "1"), ("a.yaml", "2"), ("b.csv", "")):
        (folder / name).write_text(text)
        origins.add(vars(cache)["_origin"]())
    assert len(origins) == 3
    assert load("en") is builtin_library()


def test_a_file_that_names_a_function_is_not_run(load, stored, tmp_path):
    class Touch:
        def __reduce__(self):
            return open, (str(tmp_path / "touched"), "w")

    data = pickle.dumps(Touch())
    stored.write_bytes(vars(cache)["_seal"](vars(cache)["_origin"](), data) + data)
    assert load("en") is builtin_library()
    with pytest.raises(pickle.UnpicklingError, match="no part of a model"):
        snapshot.from_bytes(data)
    assert not (tmp_path / "touched").exists()


@pytest.mark.parametrize("setting", ["file/below", ""])
def test_without_a_place_for_it_the_library_is_loaded(load, setting, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    monkeypatch.setenv("TORQUEFIT_CACHE", setting)
    assert load("en") is load("en") is builtin_library()
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_a_start_from_the_cache_needs_no_loader(stored):
    command = [sys.executable, "-X", "importtime", "-m", "torquefit", "select", "power=10hp", "speed=1450"]
    ran = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in ran.stderr.splitlines()}
    assert "torquefit.selector" in imported
    assert imported.isdisjoint({"pint", "yaml", "torquefit.library.loading", "torquefit.library.schema"})
