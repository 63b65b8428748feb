"""The order in which transmissions get the processor."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from trainer.classroom.live import STUCK_SECONDS, LiveCall
from trainer.classroom.work_queue import QueuedRecogniser, Ticket, WorkQueue
from trainer.speech.recogniser import announce_second_opinion

WAIT_SECONDS = 30


def wait_until(condition):
    deadline = time.monotonic() + WAIT_SECONDS
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def hear(queue, finish):
    ticket = Ticket()
    queue.key_released(ticket)
    engine = SimpleNamespace(listen=lambda _: SimpleNamespace(finish=lambda _: finish()))
    return QueuedRecogniser(engine, queue, ticket, lambda: None).listen(None).finish()


def test_keys_are_served_in_the_order_of_their_release_and_before_keys_still_down():
    queue, served = WorkQueue(cores=1), []
    tickets = {name: Ticket() for name in ("still down", "third", "first", "second")}

    def work(name):
        with queue.first_passes.slot(tickets[name]):
            served.append(name)

    with ThreadPoolExecutor(4) as pool, queue.first_passes.slot(Ticket()):
        for count, name in enumerate(tickets, 1):
            pool.submit(work, name)
            wait_until(lambda count=count: len(queue.first_passes._waiting) == count)
        for name in "first", "second", "third":
            queue.key_released(tickets[name])
        assert [queue.place_of(ticket) for ticket in tickets.values()] == [0, 3, 1, 2]
    assert served == ["first", "second", "third", "still down"]


def test_second_opinions_wait_for_each_other_and_hold_up_no_first_pass():
    queue, go_on = WorkQueue(cores=2), threading.Event()

    def in_doubt():
        announce_second_opinion()
        announce_second_opinion()
        return go_on.wait(WAIT_SECONDS)

    with ThreadPoolExecutor(5) as pool:
        doubtful = [pool.submit(hear, queue, in_doubt) for _ in range(4)]
        wait_until(lambda: len(queue.second_opinions.released()) == 3)
        assert pool.submit(hear, queue, lambda: "clear").result(WAIT_SECONDS) == "clear"
        go_on.set()
        assert all(each.result(WAIT_SECONDS) for each in doubtful)


def test_an_engine_that_fails_gives_its_slots_back():
    queue = WorkQueue(cores=1)

    def fail():
        announce_second_opinion()
        raise MemoryError

    with ThreadPoolExecutor(1) as pool:
        for _ in range(2):
            with pytest.raises(MemoryError):
                pool.submit(hear, queue, fail).result(WAIT_SECONDS)


@pytest.mark.parametrize(
    ("activity", "difficulty"), [("in_call", "idle"), ("waiting_for_server", None)]
)
def test_waiting_for_the_server_is_not_being_stuck(activity, difficulty):
    now = [0]
    live = LiveCall("", "Anna", SimpleNamespace(events=[]), None, lambda: None, lambda: now[0])
    live.note_input(activity)
    now[0] = STUCK_SECONDS + 1
    assert live.difficulty == difficulty
