"""The one way in which tests and benchmarks edit the project's source.

    with edited(hypermis.algorithms.bl, "d < 2", "d < 3"):
        ...

Tests take the fixture `edit`, which has the same arguments and lasts until the test ends. No file
is written. Functions and classes are changed in place, so every module that imported them sees the
edit, and so does a proof that reads their source.
"""

import ast
import inspect
import linecache
import shutil
import sys
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from types import FunctionType, GetSetDescriptorType, MemberDescriptorType

import pytest

_ROOT = Path(__file__).parents[2]
_serial = count()


def edited(target, *pairs):
    """Inside `target`, replace each text of `pairs` by the one after it, wherever it occurs.

    `target` is a module, its dotted name, a class or a function. Texts are indented as in the file.
    """
    if isinstance(target, str):
        __import__(target)
        target = sys.modules[target]
    module = inspect.getmodule(target)
    whole, part = inspect.getsource(module), inspect.getsource(target)
    new = part
    for right, wrong in zip(pairs[::2], pairs[1::2], strict=True):
        assert right in new, f"{target.__name__} has no {right!r} to edit"
        new = new.replace(right, wrong)
    assert whole.count(part) == 1, f"{target.__name__} is already edited: give all pairs at once"
    return rewritten(module, whole.replace(part, new))


@contextmanager
def rewritten(module, text):
    """Make `module` behave as if `text` were its source."""
    file = f"edit-{next(_serial)}/{Path(module.__file__).name}"
    linecache.cache[file] = len(text), None, text.splitlines(keepends=True), file
    names = {"__name__": module.__name__, "__file__": module.__file__}
    exec(compile(text, file, "exec", dont_inherit=True), names)
    with pytest.MonkeyPatch.context() as patch:
        for name in _changed_names(inspect.getsource(module), text) & names.keys():
            _install(patch, module, name, names[name])
        names.update(vars(module))  # New functions must see the real classes, not their copies.
        yield


def copy_of_the_project(folder):
    """Copy both packages for a child process, and return the PYTHONPATH that finds them.

    Only for an edit that adds a module, or that must be there at import.
    """
    for package in ("reference/hypermis", "verify/hypermis_verify"):
        shutil.copytree(_ROOT / package, folder / Path(package).name)
    return str(folder)


def _changed_names(old_text, new_text):
    unchanged = {ast.dump(statement) for statement in ast.parse(old_text).body}
    names = set()
    for statement in ast.parse(new_text).body:
        if ast.dump(statement) in unchanged:
            continue
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            names.add(statement.name)
            continue
        for node in ast.walk(statement):
            if isinstance(node, ast.alias):
                names.add(node.asname or node.name.partition(".")[0])
            elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                names.add(node.id)
    return names


def _install(patch, module, name, new):
    old = vars(module).get(name)
    is_own = getattr(old, "__module__", None) == module.__name__
    if name not in vars(module):
        patch.setattr(module, name, new, raising=False)
    elif is_own and inspect.isclass(old) and inspect.isclass(new):
        _change_class(patch, old, new)
    elif not (is_own and _change_function(patch, old, new)):
        for user in [each for key, each in sys.modules.items() if key.startswith("hypermis")]:
            if vars(user).get(name, new) is old:
                patch.setattr(user, name, new)


def _change_class(patch, old, new):
    for name, part in vars(new).items():
        is_storage = isinstance(part, GetSetDescriptorType | MemberDescriptorType)
        if not is_storage and not _change_function(patch, vars(old).get(name), part):
            patch.setattr(old, name, part, raising=False)
    for name in vars(old).keys() - vars(new).keys():
        patch.delattr(old, name)


def _change_function(patch, old, new):
    """Give `old` the body of `new`, if both are functions that come straight from the file."""
    if not (type(old) is type(new) is FunctionType):
        return False
    if old.__code__.co_qualname != new.__code__.co_qualname or "<" in old.__code__.co_qualname:
        return False
    if old.__code__.co_freevars != new.__code__.co_freevars:
        return False
    for attribute in ("__code__", "__defaults__", "__kwdefaults__"):
        patch.setattr(old, attribute, getattr(new, attribute))
    return True
