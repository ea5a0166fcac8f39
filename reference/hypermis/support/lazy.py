"""Public names that load on first use, so that a command pays only for what it runs."""

import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from types import ModuleType
from typing import Any


def loader(package: str, homes: Mapping[str, tuple[str, ...]]) -> Callable[[str], Any]:
    """A `__getattr__` for `package`. `homes` gives the names that each of its modules defines."""

    def load(name: str) -> Any:
        for module, names in homes.items():
            if name in names:
                return getattr(import_module(f"{package}.{module}"), name)
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return load


def alias(name: str, home: str) -> ModuleType:
    """Let the module `home` be imported as `name` too."""

    def load(attribute: str) -> Any:
        if attribute.startswith("__"):  # Tools that walk `sys.modules` must not cause an import.
            raise AttributeError(attribute)
        return getattr(import_module(home), attribute)

    module = sys.modules[name] = ModuleType(name)
    vars(module)["__getattr__"] = load
    return module
