import pytest

from hypermis import InputError
from hypermis.formats import read_instance


@pytest.fixture
def load(tmp_path):
    """Read this content from a file of this name."""

    def read(content, name="h.txt", format=None, **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_instance(path, format, **options)

    return read


@pytest.fixture
def refusal(load):
    """The error that reading this content raises."""

    def refuse(content, name="h.txt", format=None, **options):
        with pytest.raises(InputError) as caught:
            load(content, name, format, **options)
        assert caught.value.file.endswith(name)
        return caught.value

    return refuse
