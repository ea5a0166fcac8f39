"""The options that would read a solution file, each tried before a message names it."""

from collections.abc import Iterable, Sequence

from hypermis.errors import InputError
from hypermis.formats.account import Attempt, Options, advice
from hypermis.formats.solutions.lookup import Lookup
from hypermis.hypergraph.labels import Label


def lookup_with(
    options: Options, labels: Sequence[Label], zero_based: bool, try_instance: Attempt | None
) -> Lookup:
    """The vertices as a solution would see them, if these options were added."""
    if "vertices" in options:
        if try_instance is None:
            raise InputError("the instance cannot be read again")
        try_instance({"vertices": options["vertices"]})
        first, last = map(int, options["vertices"].split(".."))
        labels = range(first, last + 1)
    if zero_based and options.get("solution_format") == "flags":
        raise InputError("flags name no vertex, so they cannot count from 0")
    return Lookup(labels, zero_based=options.get("zero_based", zero_based))


def with_advice(error: InputError, formats: Iterable[str], attempt: Attempt) -> InputError:
    """The error, followed by those of `formats` and of its own options that read the file."""
    options: list[Options] = [{"solution_format": format} for format in formats]
    options += getattr(error, "options", ())
    cause, found = error.cause, advice(options, attempt)
    if "flags" in found or "mip" in found:
        # The file holds values and not vertex ids, so a hint about ids would mislead.
        if " is not a vertex" in cause:
            cause = cause.partition("; ")[0]
    elif " is not a vertex" in cause:
        from_zero: list[Options] = [{"zero_based": True}]
        found = advice(options + from_zero, attempt) or advice(
            [{"zero_based": True, **each} for each in options], attempt
        )
    return InputError(f"{cause}; {found}" if found else cause, error.file, error.line)
