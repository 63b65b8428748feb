"""A class on one server: homework, exams, who is in which call, and the queue for the engine."""

from trainer.classroom.assignments import Assignments
from trainer.classroom.exams import Exams
from trainer.classroom.live import LiveClass
from trainer.classroom.work_queue import WorkQueue
from trainer.store import Store


class Classroom:
    """What one server keeps for its classes."""

    def __init__(self, store: Store) -> None:
        self.assignments = Assignments(store)
        self.exams = Exams(store)
        self.live = LiveClass()
        self.queue = WorkQueue()
