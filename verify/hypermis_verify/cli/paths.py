"""Refuse, before any work, paths that would lose data or mix two streams."""

import os
from collections.abc import Mapping
from itertools import combinations
from pathlib import Path

from hypermis import InputError


def check_paths(inputs: Mapping[str, str | None], outputs: Mapping[str, str | None]) -> None:
    """Each maps a role to its path: `-` for a standard stream, None if it is not used."""
    read = [(name, path) for name, path in inputs.items() if path is not None]
    written = [(name, path) for name, path in outputs.items() if path is not None]
    for (one, path), (other, other_path) in combinations(read, 2):
        if path == other_path == "-":
            raise InputError(f"only one of {one} and {other} can be standard input")
    for (one, path), (other, other_path) in combinations(written, 2):
        if path == other_path == "-" or _is_same_file(path, other_path):
            place = "standard output" if path == "-" else path
            raise InputError(f"{one} and {other} would both go to {place}")
    for name, path in written:
        if any(_is_same_file(path, source) for _, source in read):
            raise InputError(f"{name} would overwrite an input", path)
        if path != "-":
            _check_writable(path)


def _is_same_file(one: str, other: str) -> bool:
    if "-" in (one, other) or (Path(one).exists() and not Path(one).is_file()):
        return False
    return os.path.realpath(one) == os.path.realpath(other)


def _check_writable(path: str) -> None:
    target = Path(os.path.realpath(path))
    if target.is_dir():
        raise InputError("cannot write: it is a folder", path)
    if not Path(path).exists() and not target.parent.is_dir():
        raise InputError("cannot write: its folder does not exist", path)
    if not os.access(path if Path(path).exists() else target.parent, os.W_OK):
        raise InputError("cannot write: permission denied", path)
