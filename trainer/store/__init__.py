"""The saved calls: one SQLite file, their review, and the files that carry them."""

from trainer.store.store import Store

__all__ = ["Store"]
