"""Which format a file is in, if the user has not said."""

import re

from hypermis.formats.format import Format
from hypermis.formats.table import EXTENSIONS, TABLE
from hypermis.formats.text.source import Source


def detect(source: Source) -> Format:
    """A signature settles it, and otherwise the extension does.

    What is left is tried as an edge list, whose reader refuses a file that does not look like one.
    """
    # Bare numbers match no signature, so no pattern need be compiled for them.
    head = "" if re.fullmatch("[0-9 \t\n,;]*+", source.head) else source.head
    for format in TABLE.values():
        if head and format.signature and re.match(format.signature, head):
            return format
    from hypermis.formats import unread

    unread.refuse_by_name(source, head)
    name = EXTENSIONS.get(source.suffix, "edgelist")
    return TABLE["edgelist" if name == "csv" else name]  # A .csv may have any separator.
