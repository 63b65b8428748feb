"""The microphone's level as a bar."""

_CELLS = 16
_FLOOR_DB = -64


def meter(decibels: float) -> str:
    """`[#####···········]`, in characters that every console's font has."""
    cells = min(_CELLS, max(0, round(_CELLS * (1 - decibels / _FLOOR_DB))))
    return f"[{'#' * cells:·<{_CELLS}}]"
