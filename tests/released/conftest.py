import pytest

from released.answers import unpack


@pytest.fixture(scope="session")
def copy(tmp_path_factory):
    """The release's rules and catalogs, as a user who copied them has them."""
    return unpack(tmp_path_factory.mktemp("released"))
