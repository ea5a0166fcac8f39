"""Stated limits. Each is declared beside the code it guards and listed in docs/limits.md."""

import os
from dataclasses import dataclass

from hypermis.errors import InputError, LimitError


@dataclass(frozen=True)
class Limit:
    """A bound on some quantity, which the environment variable `variable` overrides."""

    variable: str
    default: int
    quantity: str

    @property
    def value(self) -> int:
        setting = os.environ.get(self.variable, "").strip()
        if not setting:
            return self.default
        if not (setting.isascii() and setting.isdigit() and len(setting) <= 18):
            raise InputError(f"{self.variable} must be a whole number below 10^18, not {setting!r}")
        return int(setting)

    def check(
        self, amount: int, *, file: str | None = None, line: int | None = None, advice: str = ""
    ) -> None:
        """Refuse an `amount` above the limit, saying how to raise it."""
        if amount > self.value:
            shown = f"{amount:,}" if amount < 10**24 else "over 10^24"
            cause = (
                f"{self.quantity} is {shown}, past the limit of {self.value:,} "
                f"(set {self.variable} to raise it)"
            )
            raise LimitError(f"{cause}; {advice}" if advice else cause, file, line)


VERTICES = Limit("HYPERMIS_MAX_VERTICES", 100_000_000, "the number of vertices")
