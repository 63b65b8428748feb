"""The time that a trainee waits for the program counts in none of their time limits."""

from types import SimpleNamespace

from tests.store.held import RATE, heard, library, tone
from trainer.dialogue import Call
from trainer.practice import Practice, loop

QUEUE_SECONDS = 30


def test_a_slow_answer_to_a_request_does_not_make_the_stop_late(monkeypatch):
    now = [0.0]
    monkeypatch.setattr(loop, "time", SimpleNamespace(monotonic=lambda: now[0]))
    practice = Practice(Call(library().get("pct-shunt-propel"), clock=lambda: now[0]), None)
    practice.start()
    while practice.call.turn.expects != "stop":
        practice.type(practice.call.turn.model)

    def finish(_listening):
        now[0] += QUEUE_SECONDS
        return heard("non capito, ripetere")

    transmission = SimpleNamespace(feed=lambda _: None, finish=finish)
    capture = practice.listen(lambda: SimpleNamespace(listen=lambda _: transmission), RATE)
    capture.feed(tone(1))
    assert practice.hear(capture)[0].request
    stopped = practice.stop(reaction=0.5)[0]
    assert (stopped.reaction, stopped.result.verdict) == (0.5, "pass")
