"""What each verdict is called, wherever people read it."""

from trainer.core.text import msg_in

#: One transmission of a call, on the pages.
TURN_VERDICTS = {
    "pass": msg_in("verdict on a turn", "Correct"),
    "fail": msg_in("verdict on a turn", "Wrong"),
    "unclear": msg_in("verdict on a turn", "Not clear"),
    "error": msg_in("verdict on a turn", "Not graded"),
}
#: A whole call, on the pages.
CALL_VERDICTS = {
    "pass": msg_in("verdict on a call", "Passed"),
    "fail": msg_in("verdict on a call", "Not passed"),
    "unclear": msg_in("verdict on a call", "No verdict"),
    "unfinished": msg_in("verdict on a call", "Unfinished"),
}
#: A case, a turn or a call in the terminal and in reports, where English has the JSON's own words.
CASE_VERDICTS = {
    "pass": msg_in("verdict", "pass"),
    "fail": msg_in("verdict", "fail"),
    "unclear": msg_in("verdict", "unclear"),
    "error": msg_in("verdict", "error"),
}
#: Stands beside those for a call that has no ending.
UNFINISHED_LABEL = msg_in("verdict", "unfinished")
