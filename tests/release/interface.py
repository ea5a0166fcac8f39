"""What a release declares: names, parameters, options and limits."""

import inspect
import re
from importlib import import_module

from hypermis_verify.cli.main import group


def pages(checkout):
    found = [checkout / "README.md", *checkout.glob("docs/*.md"), *checkout.glob("specs/**/*.md")]
    return {
        page.relative_to(checkout).as_posix(): page.read_text("utf-8") for page in sorted(found)
    }


def exports(checkout):
    """Each `__all__`, by its module."""
    found = {}
    for top in "reference", "verify":
        for file in sorted((checkout / top).rglob("*.py")):
            if re.search(r"^__all__", file.read_text("utf-8"), re.MULTILINE):
                parts = file.relative_to(checkout / top).with_suffix("").parts
                module = ".".join(parts).removesuffix(".__init__")
                found[module] = list(import_module(module).__all__)
    return found


def public_names(checkout):
    """`module:name` for each name in an `__all__`, and each import that the manual shows."""
    names = {f"{module}:{name}" for module, own in exports(checkout).items() for name in own}
    for text in pages(checkout).values():
        for module, listed in re.findall(r"from (hypermis[\w.]*) import ([\w, ]+)", text):
            names |= {f"{module}:{name.strip()}" for name in listed.split(",")}
        for path in re.findall(r"`(hypermis\w*(?:\.\w+)+)", text):
            names.add(":".join(path.rsplit(".", 1)))
    return sorted(names)


def imported(name):
    module, attribute = name.split(":")
    return getattr(__import__(module, fromlist=[attribute]), attribute)


def describe(value):
    """The parameters of a function; those of a class and of its members; or a table's entries."""
    if isinstance(value, tuple):
        return {"entries": list(value)}
    if inspect.isclass(value):
        own = [vars(kind) for kind in value.__mro__ if kind.__module__.startswith("hypermis")]
        names = {name for each in own for name in [*each, *each.get("__annotations__", ())]}
        members = {
            name: parameters(getattr(value, name, None)) for name in sorted(names) if name[0] != "_"
        }
        return {"parameters": parameters(value.__init__), "members": members}
    return {"parameters": parameters(value)}


def parameters(function):
    """`place:name=default`, where the place is a position, or `*` for a keyword."""
    if not inspect.isfunction(function):
        return []
    listed = inspect.signature(function).parameters.values()
    if any(each.name.startswith("_") for each in listed):
        return []
    return [
        f"{'*' if each.kind >= each.KEYWORD_ONLY else place}:{each.name}{_default(each)}"
        for place, each in enumerate(listed)
    ]


def _default(parameter):
    value = parameter.default
    if parameter.kind in (parameter.VAR_KEYWORD, parameter.VAR_POSITIONAL):
        return "=many"
    if value is parameter.empty:
        return ""
    return f"={value!r}" if isinstance(value, int | float | str | tuple | None) else "=..."


def options():
    """For each command, its flags, each with its words, its default and whether it repeats."""
    return {
        name: {
            flag: [
                "flag" if getattr(each, "is_flag", False) else "value",
                *["repeats"] * each.multiple,
                *getattr(each.type, "choices", ()),
                *[f"default {each.default}"] * (type(each.default) in (int, float, str)),
            ]
            for each in group.get_command(None, name).params
            for flag in each.opts
            if flag.startswith("-")
        }
        for name in group.list_commands(None)
    }


def limits(checkout):
    """Each variable with its default. A test holds that page to the code."""
    rows = re.findall(r"^\| `(HYPERMIS_\w+)` \| (\S+)", pages(checkout)["docs/limits.md"], re.M)
    return {name: eval(value.replace(",", "").replace("^", "**")) for name, value in rows}
