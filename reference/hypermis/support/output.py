"""Atomic output: a file is either complete or left as it was."""

import io
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO

from hypermis.errors import InputError

_MOST_LINKS = 40  # As in Linux.


@contextmanager
def atomic_output(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Open `path` for writing bytes; it is replaced only if the block ends without an error.

    `-` is standard output. A device, a pipe, or a stream that is already open (`/dev/stdout`)
    cannot be replaced, and is written in place.
    """
    name = os.fspath(path)
    try:
        with _opened(name) as stream:
            yield stream
            stream.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        place = "standard output" if name == "-" else name
        raise InputError(f"cannot write: {error.strerror or error}", place) from error


def write_text(path: str | os.PathLike[str], text: str) -> None:
    """Write `text` to `path` atomically, as UTF-8."""
    with atomic_output(path) as stream:
        stream.write(text.encode())


def descriptor_named(name: str) -> int | None:
    """The file descriptor that a path such as `/dev/stdout` or `/dev/fd/3` stands for."""
    path = Path(name)
    for _ in range(_MOST_LINKS):
        if path.name.isdecimal() and os.path.realpath(path.parent) == os.path.realpath("/dev/fd"):
            return int(path.name)
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


def is_open_as(name: str, descriptor: int) -> bool:
    """Whether `name` is a regular file, and the one that this descriptor reads or writes."""
    try:
        return Path(name).is_file() and os.path.samestat(Path(name).stat(), os.fstat(descriptor))
    except OSError:
        return False


def _opened(name: str) -> AbstractContextManager[BinaryIO]:
    if name == "-":
        return _standard_output()
    descriptor = descriptor_named(name)
    if descriptor is None:
        # Replacing the file behind standard output or error would lose all that is printed there.
        descriptor = next((each for each in (1, 2) if is_open_as(name, each)), None)
    if descriptor is not None:
        for printed in filter(None, (sys.stdout, sys.stderr)):
            printed.flush()
        return os.fdopen(descriptor, "wb", closefd=False)
    path = Path(name)
    if name.endswith(("/", "/.")):  # `Path` drops this ending, and would name a file.
        raise IsADirectoryError("it is a folder")
    if path.exists() and not path.is_file():
        return path.open("wb")
    return _replacing(Path(os.path.realpath(path)))


def _standard_output() -> AbstractContextManager[BinaryIO]:
    if sys.stdout is None:
        raise OSError("it is closed")
    sys.stdout.flush()
    if isinstance(sys.stdout.buffer, io.FileIO):
        # Under `python -u` there is no buffer, and a write may stop short without an error.
        return os.fdopen(sys.stdout.fileno(), "wb", closefd=False)
    return nullcontext(sys.stdout.buffer)


@contextmanager
def _replacing(target: Path) -> Iterator[BinaryIO]:
    draft = target.with_name(f".hypermis-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            yield stream
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
