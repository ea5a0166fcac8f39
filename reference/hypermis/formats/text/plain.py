"""Sort fields into kinds by their bytes, so that most need none of the checks on a label.

A test compares the kinds with those checks. A field that counts as `OTHER` is only slower to read.
"""

import string
import unicodedata
from enum import IntEnum
from functools import cache

import numpy as np

from hypermis.formats.text.integers import MOST_DIGITS
from hypermis.formats.text.names import Names, Words, or_of_rows
from hypermis.hypergraph.incidence import Bools, Ints, mask_of


class Kind(IntEnum):
    """Words, phrases and padded ids are the plain names: each is a label exactly as written."""

    OTHER = 0
    WORD = 1  # TP53, GO:0008150, 3fa9, a@b.org
    PHRASE = 2  # The same with a space, comma or semicolon inside.
    PADDED = 3  # 007
    INTEGER = 4  # 7


_DIGITS = string.digits.encode()
_BEYOND_ASCII = bytes(range(0x80, 0x100))
_IN_NO_NUMBER = f"{string.ascii_letters}_@/".encode().translate(None, b"eE") + _BEYOND_ASCII
# The first byte of dashes and arrows is 0xE2.
_OPENS_A_WORD = _IN_NO_NUMBER.replace(b"\xe2", b"") + b"eE" + _DIGITS

_CLASSES = (
    b'">\x7f' + bytes(range(1, 32)),
    b" ,;",
    _IN_NO_NUMBER,
    b"=",
    b"([",
    _BEYOND_ASCII,
    bytes(range(1, 256)).translate(None, _DIGITS),
)
# Bit i of entry b says whether byte b is in class i.
_CLASS_BITS = bytes(sum((b in some) << i for i, some in enumerate(_CLASSES)) for b in range(256))
_BIT_0_OF_EACH_BYTE = 0x0101010101010101


def kinds_of(fields: Names) -> Ints:
    """The `Kind` of each field. None may be empty."""
    bits = fields.map(_classes_in)
    odd, separator, letter, equals, bracket, beyond_ascii, no_digit = (
        bits & (_BIT_0_OF_EACH_BYTE << i) != 0 for i in range(len(_CLASSES))
    )
    first, last = fields.data.take([fields.starts, fields.starts + fields.lengths - 1])
    odd |= ~_mask(_OPENS_A_WORD).take(first) | (_mask(_DIGITS).take(first) & (equals | ~letter))
    odd |= _mask(b" :}").take(last) | (_mask(b")]").take(last) & ~bracket)
    if beyond_ascii.any():
        names = fields[beyond_ascii].texts()
        if not _is_ordinary(" ".join(names)):  # One look at them all is usually enough.
            odd[beyond_ascii] |= [not _is_ordinary(name) for name in names]
    is_number = ~no_digit & (fields.lengths <= MOST_DIGITS)
    is_padded = (first == ord("0")) & (fields.lengths > 1)
    number = np.where(is_padded, Kind.PADDED.value, Kind.INTEGER.value)
    name = np.where(separator, Kind.PHRASE.value, Kind.WORD.value)
    return np.where(is_number, number, np.where(odd, Kind.OTHER.value, name))


def _is_ordinary(text: str) -> bool:
    return text.isprintable() and unicodedata.is_normalized("NFC", text)


def _classes_in(words: Words) -> Words:
    """A word for each row. One of its bytes has bit i set if the row has a byte of `_CLASSES[i]`.

    Class 0 is the bytes that make a name odd. `--` and ` #` do so too, and set the same bit.
    """
    text = bytearray(words.data)  # It translates twice as fast as `bytes`.
    bits = or_of_rows(np.frombuffer(text.translate(_CLASS_BITS), np.uint64).reshape(words.shape))
    letters = np.frombuffer(text, np.uint8)
    for pair in (b"--", b" #"):
        if pair[:1] in text:
            # A pair across two rows is taken too, which only makes a name slower to read.
            at = np.flatnonzero((letters[:-1] == pair[0]) & (letters[1:] == pair[1]))
            bits[at // (8 * words.shape[1])] |= 1
    return bits


@cache
def _mask(some: bytes) -> Bools:
    return mask_of(np.array([*some]), 256)
