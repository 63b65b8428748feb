"""Reading a `.safetensors` file one tensor at a time, so that it is never in memory whole."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

_LENGTH_BYTES = 8


class Tensors(Mapping[str, NDArray[np.float32]]):
    """The tensors by name. The file's checksum must have been verified: its header is trusted."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with path.open("rb") as file:
            header_bytes = int.from_bytes(file.read(_LENGTH_BYTES), "little")
            self._header: dict[str, Any] = json.loads(file.read(header_bytes))
        self._header.pop("__metadata__", None)
        self._data_start = _LENGTH_BYTES + header_bytes

    def __getitem__(self, name: str) -> NDArray[np.float32]:
        entry = self._header[name]
        offset = self._data_start + entry["data_offsets"][0]
        with self._path.open("rb") as file:
            values = np.fromfile(file, "<f4", int(np.prod(entry["shape"])), offset=offset)
        return values.reshape(entry["shape"])

    def __iter__(self) -> Iterator[str]:
        return iter(self._header)

    def __len__(self) -> int:
        return len(self._header)
