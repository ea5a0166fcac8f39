"""The failures that callers can expect. The command line gives each its exit code."""


class HypermisError(Exception):
    """Base of every error that hypermis raises on purpose."""


class InputError(HypermisError, ValueError):
    """Bad input or usage, with the file and line where they are known."""

    def __init__(self, cause: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause, file, line)
        self.cause = cause
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = [] if self.file is None else [self.file]
        if self.line is not None:
            place.append(f"line {self.line}")
        return f"{', '.join(place)}: {self.cause}" if place else self.cause


class LimitError(InputError):
    """The input is past a stated limit."""


class BudgetError(HypermisError):
    """A budget of time or attempts ran out, so the question is undecided."""


class InvariantError(HypermisError):
    """A round broke the loop invariant: a fault in the algorithm, not in the input."""

    def __init__(self, round_name: str, clause: str, witness: str) -> None:
        super().__init__(round_name, clause, witness)
        self.round_name = round_name
        self.clause = clause
        self.witness = witness

    def __str__(self) -> str:
        return f"{self.round_name} broke {self.clause}; witness: {self.witness}"
