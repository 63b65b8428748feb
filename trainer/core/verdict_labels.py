"""What each verdict is called, wherever people read it."""

from trainer.core.text import msg_in

#: One transmission of a call.
TURN_VERDICTS = {
    "pass": msg_in("verdict on a turn", "Correct"),
    "fail": msg_in("verdict on a turn", "Wrong"),
    "unclear": msg_in("verdict on a turn", "Not clear"),
    "error": msg_in("verdict on a turn", "Not graded"),
}
#: A whole call.
CALL_VERDICTS = {
    "pass": msg_in("verdict on a call", "Passed"),
    "fail": msg_in("verdict on a call", "Not passed"),
    "unclear": msg_in("verdict on a call", "No verdict"),
    "unfinished": msg_in("verdict on a call", "Unfinished"),
}
