"""The saved calls: one SQLite file, their review, and the files that carry them."""

from trainer.records.store import Store

__all__ = ["Store"]
