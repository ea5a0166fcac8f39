"""Hypergraph files: reading, streaming and writing. docs/formats.md describes each format."""

from hypermis.formats.reading import Instance, open_stream, read, read_instance
from hypermis.formats.stream import EdgeStream
from hypermis.formats.table import FORMATS
from hypermis.formats.writing import dumps, write

__all__ = [
    "FORMATS",
    "EdgeStream",
    "Instance",
    "dumps",
    "open_stream",
    "read",
    "read_instance",
    "write",
]
