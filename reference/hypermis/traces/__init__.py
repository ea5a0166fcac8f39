"""Traces: the choices and results of a run, round by round, as JSON Lines (specs/traces.md)."""

from hypermis.traces.writing import write_trace

__all__ = ["write_trace"]
