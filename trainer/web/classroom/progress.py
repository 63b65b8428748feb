"""Assignments, and how far trainees have come in them, as the pages get them."""

from trainer.accounts import Account
from trainer.classroom.homework import homework_progress
from trainer.classroom.model import AssignedCall, Assignment, ExamRules
from trainer.classroom.results import AttemptResult, exam_state
from trainer.core.errors import TrainerError
from trainer.course import Attempt, attempts_of
from trainer.web.messages.classroom import (
    AssignedCallJson,
    AssignmentJson,
    ExamAttemptJson,
    ExamJson,
    ExamRulesJson,
    HomeworkCallJson,
    HomeworkJson,
    TraineeWork,
)
from trainer.web.services import Services


def assignment_json(assignment: Assignment) -> AssignmentJson:
    """Its terms, which its trainees may know."""
    return {
        "id": assignment.id,
        "kind": assignment.kind,
        "title": assignment.title,
        "class_name": assignment.class_name,
        "author": assignment.author,
        "opens": assignment.opens.isoformat(timespec="seconds"),
        "due": assignment.due.isoformat(timespec="seconds"),
        "is_open": assignment.is_open,
        "voice_only": assignment.voice_only,
        "call_count": len(assignment.calls),
        "rules": _rules_json(assignment.rules) if assignment.rules else None,
    }


def _rules_json(rules: ExamRules) -> ExamRulesJson:
    return {
        "noise": rules.noise,
        "attempts": rules.attempts,
        "pass_mark_percent": rules.pass_mark_percent,
    }


class ProgressReader:
    """For one request. It reads each trainee's calls once, however many assignments there are."""

    def __init__(self, services: Services, lang: str, for_instructor: bool) -> None:
        self._services = services
        self._lang = lang
        self._for_instructor = for_instructor
        self._practised: dict[int, list[Attempt]] = {}

    def work(self, assignment: Assignment, trainee: Account) -> TraineeWork:
        """One trainee in one assignment."""
        return {
            "account": trainee.id,
            "name": trainee.name,
            "homework": None if assignment.rules else self._homework(assignment, trainee),
            "exam": self.exam(assignment, trainee) if assignment.rules else None,
        }

    def exam(self, exam: Assignment, trainee: Account) -> ExamJson:
        """One trainee in one exam."""
        exams = self._services.classroom.exams
        results = exams.results(exam, trainee.id)
        return {
            "state": exam_state(results),
            "allowed_attempts": exams.allowed_attempts(exam, trainee.id),
            "attempts": [self._attempt(result) for result in results],
        }

    def call(self, assigned: AssignedCall) -> AssignedCallJson:
        """A call with its title, or with its id if the phraseology no longer has it."""
        try:
            title = self._services.library.get(assigned.scenario).title(self._lang)
        except TrainerError:
            title = assigned.scenario
        return {
            "scenario": assigned.scenario,
            "role": assigned.role,
            "level": assigned.level,
            "title": title,
        }

    def _attempt(self, result: AttemptResult) -> ExamAttemptJson:
        attempt = result.attempt
        is_shown = self._for_instructor or not attempt.is_under_way
        calls = zip(attempt.exam.calls, result.calls, strict=True) if is_shown else ()
        return {
            "started": attempt.started.isoformat(timespec="seconds"),
            "state": result.state,
            "was_left": attempt.was_left,
            "reconnections": attempt.reconnections,
            "calls": [
                {"title": self.call(call)["title"], "call": held.call_id, "outcome": held.outcome}
                for call, held in calls
            ],
        }

    def _homework(self, homework: Assignment, trainee: Account) -> HomeworkJson:
        if trainee.id not in self._practised:
            self._practised[trainee.id] = attempts_of(self._services.store, trainee.name)
        progress = homework_progress(homework, self._practised[trainee.id])
        calls: list[HomeworkCallJson] = [
            {
                **self.call(call.assigned),
                "tries": call.tries,
                "done": call.counted is not None,
                "call": shown.id if (shown := call.counted or call.latest) else None,
            }
            for call in progress.calls
        ]
        return {"state": progress.state, "calls": calls}
