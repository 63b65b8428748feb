"""A classroom's sound, dealt with before and after any engine: see `stage`."""

from trainer.speech.room.stage import RoomRecogniser

__all__ = ["RoomRecogniser"]
