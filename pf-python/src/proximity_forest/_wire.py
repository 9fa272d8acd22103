"""The private protocol, whose other side is WireInput and WireOutput in Java."""

import struct
from collections.abc import Iterator, Mapping
from io import BufferedReader
from typing import Any

import numpy as np

from ._series import Collection

COUNT = struct.Struct(">i")
CHUNK_VALUES = 1 << 17


def encode(request: Mapping[str, object]) -> Iterator[bytes | memoryview]:
    """Yields a request in pieces. Small ones are joined, and series are never copied whole."""
    pending = bytearray()
    for piece in _pieces(request):
        if len(piece) >= CHUNK_VALUES:
            yield from (bytes(pending), piece)
            pending.clear()
            continue
        pending += piece
        if len(pending) >= CHUNK_VALUES:
            yield bytes(pending)
            pending.clear()
    yield bytes(pending)


def _pieces(value: object) -> Iterator[bytes | memoryview]:
    if isinstance(value, str):
        text = value.encode(errors="replace")
        yield b"S" + COUNT.pack(len(text)) + text
    elif isinstance(value, int):
        yield b"I" + struct.pack(">q", value)
    elif isinstance(value, float):
        yield b"D" + struct.pack(">d", value)
    elif isinstance(value, bytes):
        yield from (b"B" + COUNT.pack(len(value)), value)
    elif isinstance(value, Collection):
        yield from _series(value)
    elif isinstance(value, Mapping):
        present = {key: item for key, item in value.items() if item is not None}
        yield b"M" + COUNT.pack(len(present))
        for key, item in present.items():
            yield from _pieces(key)
            yield from _pieces(item)
    elif isinstance(value, list):
        yield b"L" + COUNT.pack(len(value))
        for item in value:
            yield from _pieces(item)
    else:
        raise TypeError(f"cannot send {value!r}")


def _series(collection: Collection) -> Iterator[bytes | memoryview]:
    yield b"X" + COUNT.pack(len(collection.blocks))
    for block in collection.blocks:
        yield struct.pack(">iii", *block.shape)
        at_once = CHUNK_VALUES // block[0].size + 1
        for first in range(0, len(block), at_once):
            yield np.ascontiguousarray(block[first : first + at_once], dtype="<f8").data.cast("B")


def decode(stream: BufferedReader) -> Any:
    tag = _take(stream, 1)
    if tag in (b"I", b"D"):
        return struct.unpack(">q" if tag == b"I" else ">d", _take(stream, 8))[0]
    count = COUNT.unpack(_take(stream, 4))[0]
    match tag:
        case b"S":
            return _take(stream, count).decode()
        case b"B":
            return _take(stream, count)
        case b"L":
            return [decode(stream) for _ in range(count)]
        case b"M":
            return {decode(stream): decode(stream) for _ in range(count)}
        case b"A":
            matrix = np.empty((count, COUNT.unpack(_take(stream, 4))[0]), dtype="<f8")
            if matrix.size and stream.readinto(matrix.data.cast("B")) < matrix.nbytes:
                raise EOFError
            return matrix
    raise EOFError


def _take(stream: BufferedReader, count: int) -> bytes:
    data = stream.read(count)
    if len(data) < count:
        raise EOFError
    return data
