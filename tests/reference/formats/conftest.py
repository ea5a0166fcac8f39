import pytest

from hypermis import InputError
from hypermis.formats import read_instance


@pytest.fixture
def load(tmp_path):
    """Read this content from a file of this name."""

    def read(content, name="h.txt", format=None):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_instance(path, format)

    return read


@pytest.fixture
def refusal(load):
    """The error that reading this content raises."""

    def refuse(content, name="h.txt", format=None):
        with pytest.raises(InputError) as caught:
            load(content, name, format)
        assert caught.value.file.endswith(name)
        return caught.value

    return refuse
