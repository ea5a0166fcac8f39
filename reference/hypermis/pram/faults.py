"""The ways in which the machine refuses a program."""

from hypermis.errors import HypermisError


class MachineError(HypermisError):
    """A program broke a rule of the machine."""


class ConflictError(MachineError):
    """Two processors used one cell in one step. `actions` says whether each "reads" or "writes"."""

    def __init__(
        self, step: int, cell: str, processors: tuple[int, int], actions: tuple[str, str]
    ) -> None:
        super().__init__(step, cell, processors, actions)
        self.step = step
        self.cell = cell
        self.processors = processors
        self.actions = actions

    def __str__(self) -> str:
        return (
            f"step {self.step}: processor {self.processors[0]} {self.actions[0]} {self.cell} "
            f"while processor {self.processors[1]} {self.actions[1]} it"
        )
