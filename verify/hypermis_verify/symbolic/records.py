"""Classes under proof, and records: the frozen dataclasses that only hold their fields.

A record comes either from the code that builds it, with all its fields, or from `any_record`, where
every field that is not named is unknown. So a proof never falls back on a field's default.
"""

import dataclasses
from dataclasses import dataclass
from inspect import signature
from types import FunctionType
from typing import Any, Generic, NoReturn

from hypermis_verify.symbolic.allowed_python import is_constant
from hypermis_verify.symbolic.branching import UnseenError

# Methods that Python calls implicitly. The proofs follow those in the first tuple, and refuse any
# code that would call those in the second. `dataclass` writes those in the third.
FOLLOWED = ("__bool__", "__str__")
_NEVER_CALLED = ("__eq__", "__hash__", "__repr__", "__replace__", "__annotate_func__")
_GENERATED = ("__init__", "__setattr__", "__delattr__")


class Unknown:
    """Any number, truth value, text or None, or a table of these. It holds no set."""

    def __bool__(self) -> NoReturn:
        raise UnseenError("an unknown value stands where a known one must")


UNKNOWN = Unknown()


@dataclass(frozen=True)
class Record:
    of: type
    fields: tuple[tuple[str, Any], ...]

    def __getitem__(self, name: str) -> Any:
        return dict(self.fields)[name]


def any_record(of: type, **known: Any) -> Record:
    """Any record of this class that has the `known` values."""
    return built(of, [], {each.name: UNKNOWN for each in dataclasses.fields(of)} | known)


def built(of: type, arguments: list[Any], keywords: dict[str, Any]) -> Record:
    """What the code under proof gets when it calls the class."""
    methods_of(of)
    try:
        given = signature(of).bind(*arguments, **keywords)
    except TypeError as error:
        raise UnseenError(f"`{of.__name__}` is made wrongly: {error}") from None
    given.apply_defaults()
    return Record(of, tuple(given.arguments.items()))


def methods_of(of: type) -> dict[str, FunctionType | property]:
    """The methods and properties of a class, which may have nothing else that runs code."""
    is_record = dataclasses.is_dataclass(of)
    fields = {each.name for each in dataclasses.fields(of)} if is_record else set()
    what = "a frozen dataclass that only holds its fields" if is_record else "a plain class"
    refusal = f"`{of.__name__}` is not {what}"
    if type(of) is not type or (is_record and not _takes_just_its_fields(of, fields)):
        raise UnseenError(refusal)
    methods: dict[str, FunctionType | property] = {}
    for base in (base for base in reversed(of.__mro__) if base not in (object, Generic)):
        for name, part in vars(base).items():
            is_special, is_code = name.startswith("__"), type(part) in (FunctionType, property)
            if name in fields:
                is_allowed = _is_fixed(part)
            elif is_record and name in _GENERATED:
                is_allowed = type(part) is FunctionType and part.__code__.co_filename == "<string>"
            elif is_special and name not in (*FOLLOWED, "__init__"):
                runs = callable(part) or isinstance(part, classmethod | property)
                is_allowed = name in _NEVER_CALLED or not runs
            else:
                # A contract is proved for one method, so no subclass may put another in its place.
                is_allowed = is_code and (name not in methods or name in FOLLOWED)
                methods[name] = part
            if not is_allowed:
                raise UnseenError(f"{refusal}, because of `{name}`")
    return methods


def _takes_just_its_fields(of: Any, fields: set[str]) -> bool:
    settings, parameters = vars(of).get("__dataclass_params__"), signature(of).parameters
    defaults = [each.default for each in parameters.values() if each.default is not each.empty]
    is_frozen = settings is not None and settings.frozen and settings.init
    return is_frozen and parameters.keys() == fields and all(map(_is_fixed, defaults))


def _is_fixed(default: object) -> bool:
    return is_constant(default) or (type(default) is tuple and not default)
