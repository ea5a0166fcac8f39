"""Files as they are really saved, packed and damaged."""

import bz2
import gzip
import io
import lzma
import tarfile

import pytest

from hypermis import Hypergraph, InputError, LimitError, read

H = Hypergraph([[1, 2], [2, 3]])
TEXTS = {
    "a.hs": "c café\np hs 3 2\n1 2\n2 3\n",
    "a.hgr": "2 3\n1 2\n2 3\n",
    "a.graph": "3 2\n2\n1 3\n2\n",
    "a.csv": "1,2\n2,3\n",
    "a.json": "[[1, 2],\n[2, 3]]\n",
}
PACKERS = {".gz": gzip.compress, ".bz2": bz2.compress, ".xz": lzma.compress}
packers = pytest.mark.parametrize(("suffix", "pack"), PACKERS.items(), ids=list(PACKERS))


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_encodings_and_newlines(load, monkeypatch, encoding, mark):
    monkeypatch.setattr("hypermis.formats.text.source.BLOCK_SIZE", 3)
    for name, text in TEXTS.items():
        for newline in ("\n", "\r\n", "\r"):
            assert load((mark + text.replace("\n", newline)).encode(encoding), name).hypergraph == H


def test_a_code_page_passes_in_comments_but_not_in_labels(load, refusal):
    assert load(TEXTS["a.hs"].encode("cp1252")).hypergraph == H
    assert load("# café\n1 2\n2 3\n".encode("cp1252"), "a.txt").hypergraph == H
    error = refusal("a b\nb café\n".encode("cp1252"))
    assert (error.line, error.cause[:22]) == (2, "byte 0xe9 is not UTF-8")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"1\x00 2\n3 4\n", "NUL"),
        (b"p hs 2 1\n1 2\n" + bytes(100), "NUL"),
        (bytes(100), "NUL"),
        ("1 2\n".encode("utf-16")[:-1], "cut off"),
        (b"PK\x03\x04", "zip"),
        (gzip.compress(tarfile.TarInfo("a").tobuf()), "tar archive"),
    ],
    ids=range(6),
)
def test_what_is_not_text(refusal, content, cause):
    assert cause in refusal(content).cause


@packers
def test_archives_from_files_and_standard_input(load, monkeypatch, suffix, pack):
    for name, text in TEXTS.items():
        assert load(pack(text.encode()), name + suffix).hypergraph == H
    two_streams = pack(b"p hs 3 2\n1 ") + pack(b"2\n2 3\n") + bytes(4)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(two_streams)))
    assert read("-") == H


@packers
def test_every_cut_of_an_archive_is_refused(refusal, suffix, pack):
    whole = pack(b"1,2\n2,3\n")
    for end in range(len(whole)):
        assert "cut off" in refusal(whole[:end], "a" + suffix).cause
        if end:
            refusal(whole + whole[:end], "a" + suffix)
    assert "damaged" in refusal(whole + b"x" + whole[1:], "a" + suffix).cause


def test_an_archive_that_expands_too_far_is_refused_until_raised(load, refusal, monkeypatch):
    bomb = gzip.compress(b"p hs 1 0\n") + gzip.compress(b"c" * (1 << 20) + b"\n") * 40
    assert "HYPERMIS_MAX_EXPANSION" in refusal(bomb).cause
    monkeypatch.setenv("HYPERMIS_MAX_EXPANSION", "2000")
    assert load(bomb).hypergraph.n == 1


@pytest.mark.parametrize(
    ("limit", "text"),
    [("LINE_LENGTH", "1 2 3 4\n"), ("JSON_SIZE", "[[1]]"), ("INCIDENCES", "1,2\n2,3\n")],
)
def test_limits(refusal, monkeypatch, limit, text):
    monkeypatch.setenv(f"HYPERMIS_MAX_{limit}", "3")
    error = refusal(text)
    assert isinstance(error, LimitError)
    assert f"HYPERMIS_MAX_{limit}" in error.cause


def test_what_cannot_be_opened(tmp_path):
    for path in (tmp_path, tmp_path / "absent", "a\0b", ""):
        with pytest.raises(InputError, match="cannot read"):
            read(path)
    with pytest.raises(InputError, match="must be one of hs, "):
        read(tmp_path, "pace")
