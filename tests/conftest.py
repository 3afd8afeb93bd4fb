import sys
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from torquefit.cli.app import run

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """The commands answer from their cache, as they do for users, but leave the user's own alone."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TORQUEFIT_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    def call(*arguments):
        with pytest.raises(SystemExit) as stopped:
            run([str(argument) for argument in arguments])
        sys.stdout.flush()
        return Ran(stopped.value.code, *capsys.readouterr())

    return call


@pytest.fixture
def starter(cli, tmp_path):
    """The folder of a family that `torquefit new` has written."""
    assert cli("new", "acme", "--library", tmp_path / "mine").status == 0
    return tmp_path / "mine"
