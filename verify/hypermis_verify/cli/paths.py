"""Refuse, before any work, paths that would lose data or mix two streams."""

import os
from collections.abc import Mapping
from itertools import combinations
from pathlib import Path

from hypermis import InputError
from hypermis.support.output import descriptor_named, is_open_as

_STDIN, _STDOUT = 0, 1


def check_paths(inputs: Mapping[str, str | None], outputs: Mapping[str, str | None]) -> None:
    """Each maps a role to its path: `-` for a standard stream, None if it is not used."""
    read = [(name, path) for name, path in inputs.items() if path is not None]
    written = [(name, path) for name, path in outputs.items() if path is not None]
    for (one, path), (other, other_path) in combinations(read, 2):
        if path == other_path == "-":
            raise InputError(f"only one of {one} and {other} can be standard input")
    for (one, path), (other, other_path) in combinations(written, 2):
        if _collide(path, other_path):
            place = "standard output" if path == "-" else path
            raise InputError(f"{one} and {other} would both go to {place}")
    for name, path in written:
        if any(_writes_into(path, source) for _, source in read):
            raise InputError(f"{name} would overwrite an input", None if path == "-" else path)
        if path != "-":
            _check_writable(path)


def _collide(one: str, other: str) -> bool:
    """Whether two outputs would overwrite or mix with each other.

    They may share an open stream, one after the other, if the user names it by a path.
    """
    if descriptor_named(one) is not None and (other == "-" or descriptor_named(other) is not None):
        return False
    if one == "-":
        return other == "-" or (descriptor_named(other) is None and is_open_as(other, _STDOUT))
    return is_open_as(one, _STDOUT) if other == "-" else _is_same_file(one, other)


def _writes_into(output: str, source: str) -> bool:
    if output == "-":
        return source != "-" and is_open_as(source, _STDOUT)
    return is_open_as(output, _STDIN) if source == "-" else _is_same_file(output, source)


def _is_same_file(one: str, other: str) -> bool:
    if Path(one).exists() and not Path(one).is_file():
        return False
    return os.path.realpath(one) == os.path.realpath(other)


def _check_writable(path: str) -> None:
    if descriptor_named(path) is not None:
        if not Path(path).exists():
            raise InputError("cannot write: it is not open", path)
        return
    target = Path(os.path.realpath(path))
    if target.is_dir() or path.endswith(("/", "/.")):
        raise InputError("cannot write: it is a folder", path)
    if not Path(path).exists() and not target.parent.is_dir():
        raise InputError("cannot write: its folder does not exist", path)
    if not os.access(path if Path(path).exists() else target.parent, os.W_OK):
        raise InputError("cannot write: permission denied", path)
