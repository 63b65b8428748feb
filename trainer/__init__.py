"""Offline trainer and grader for Italian railway radio calls. `trainer.api` is the public API."""
