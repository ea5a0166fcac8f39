"""The words that can only be names, and so need none of the checks on a label.

A test holds this to those checks. A word that it leaves out is only slower to read.
"""

import string
import unicodedata
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.names import Spellings, as_bytes, names_of
from hypermis.hypergraph.incidence import Bools, mask_of

_BEYOND_ASCII = bytes(range(0x80, 0x100))
_IN_NO_NUMBER = f"{string.ascii_letters}_@/".encode().translate(None, b"eE") + _BEYOND_ASCII
# The first byte of dashes and arrows is 0xE2.
_OPENS = mask_of(np.array([*_IN_NO_NUMBER.replace(b"\xe2", b""), *b"eE0123456789"]), 256)

_KINDS = (b'">\x7f' + bytes(range(1, 32)), b" ,;", _IN_NO_NUMBER, b"=", b"([", _BEYOND_ASCII)
_KINDS_OF_BYTE = bytes(sum((b in kind) << i for i, kind in enumerate(_KINDS)) for b in range(256))


def plain_words(spellings: Spellings) -> tuple[Bools, Bools]:
    """Such as `TP53`, `GO:0008150`, `3fa9` or `a@b.org`; and those with a space, comma or `;`."""
    texts = as_bytes(spellings)
    spelt = texts.tobytes()
    odd, parted, letter, equals, bracket, beyond_ascii = _kinds_in(spelt, spellings.shape[1])
    letters = spellings.view(np.uint8)
    first, last = letters[:, 0], letters[np.arange(len(texts)), np.strings.str_len(texts) - 1]
    odd |= ~_OPENS.take(first) | (_among(first, b"0123456789") & (equals | ~letter))
    odd |= _among(last, b" :}") | (_among(last, b")]") & ~bracket)
    for pair in (b"--", b" #"):
        if pair in spelt:
            odd |= np.strings.find(texts, pair) >= 0
    if beyond_ascii.any():
        text = " ".join(names_of(spellings[beyond_ascii]))
        odd |= beyond_ascii & (not (text.isprintable() and unicodedata.is_normalized("NFC", text)))
    return ~odd, parted


def _kinds_in(spelt: bytes, width: int) -> list[Bools]:
    """For each kind of byte, the words that have one. They are read eight bytes at a time."""
    words = np.frombuffer(spelt.translate(_KINDS_OF_BYTE), np.uint64).reshape(-1, width)
    kinds = reduce(np.bitwise_or, words.T)
    return [kinds & np.uint64(0x0101010101010101 << i) != 0 for i in range(len(_KINDS))]


def _among(letters: NDArray[np.uint8], some: bytes) -> Bools:
    return mask_of(np.array([*some]), 256).take(letters)
