"""What each departure from the expected sentence costs the search, in nats.

Three readings are searched. In the *likeliest*, an expected value costs the same as each of its
rivals. The *wary* one favours departures and the *lenient* one resists them. A verdict stands
only if all three give it, so the lenient reading can turn a fail into `unclear`, but can never
produce a pass. Lowering a wary cost lets fewer faults pass; raising a lenient cost fails fewer
right readbacks. Either makes `unclear` more frequent.
"""

from trainer.grading.heard import SlotKind
from trainer.speech.builtin.viterbi import NEVER as NEVER
from trainer.speech.builtin.viterbi import Costs

READINGS = range(3)
LIKELIEST, WARY, LENIENT = READINGS
FREE: Costs = (0, 0, 0)
BARRED: Costs = (NEVER, NEVER, NEVER)

#: The head's scores are flattened where it is in doubt: in noise, echo or haste.
FLATTENING: Costs = (1, 1, 1.5)
#: No single misheard sound costs more than this, before flattening.
WORST_SOUND = 9.0
#: A sound of a word that was not said at all.
SWALLOW: Costs = (4, 4, 3.5)
#: The vowel of a word such as `da`, lost in the word that follows.
ELIDED: Costs = (1, 2, 1)
#: The first word with its first syllable lost, because the key was pressed late.
LATE_KEY_LOCUTION: Costs = (2, 3, 1)
LATE_KEY: Costs = (NEVER, NEVER, 4)

#: No cost is negative, or the search would go round in circles to collect it. So the wary reading
#: favours departures by charging for the expected word.
EXPECTED: dict[SlotKind, Costs] = {
    "digit": (0, 1.5, 0),
    "letter": (0, 1, 0),
    "name": (0, 1, 0),
    "polar": (0, 2, 0),
    "locution": (0, 1, 0),
    "word": (0, 1.5, 0),
    "minor": FREE,
}
#: Another value in the place of the expected one.
RIVAL: dict[SlotKind, Costs] = {
    "digit": (0, 0, 5),
    "letter": (0, 0, 5),
    "name": (0, 0, 6),
    "polar": (0, 0, 5),
    "locution": (0, 0, 6),
    "word": (2, 1.5, 5),
    "minor": FREE,
}
#: An expected word left out.
SKIP: dict[SlotKind, Costs] = {
    "digit": (0, 0, 6),
    "letter": (0, 0, 6),
    "name": (0, 0, 6),
    "polar": (0, 0, 6),
    "locution": (2, 2, 8),
    "word": (5, 4, 8),
    "minor": (0.5, 0.5, 0.5),
}
#: Added for a rival or loose word of one sound, and of two, since so little fits almost anywhere.
BRIEF = {1: 4.0, 2: 2.0}
#: A digit added to a number; a `non` added anywhere; a hesitation anywhere.
ADDED_DIGIT: Costs = (4, 3.5, 9)
ADDED_NEGATION: Costs = (6, 4, 12)
FILLER: Costs = (3, 3, 3)

#: Leaving the sentence, each vocabulary word said meanwhile, and joining it again anywhere.
LEAVE: Costs = (4, 4, 7)
LOOSE_WORD: Costs = (3, 4, 5)
REJOIN: Costs = (4, 4, 5)
#: Either of the two beside a digit, where whole numbers and `errore` are common.
BESIDE_DIGIT: Costs = (2, 2, 4)

#: Sounds that match no word: a cost to begin, and a cost for each sound.
UNKNOWN: Costs = (9, 8, 13)
UNKNOWN_SOUND: Costs = (1.6, 1.4, 1.8)
#: The same in the place of a name, which any other name could have replaced.
UNKNOWN_NAME: Costs = (6, 5, 9)
UNKNOWN_NAME_SOUND: Costs = (1, 0.8, 1.3)
#: Or a name would run on into the close, and into the other party's answer.
PAUSE_IN_NAME: Costs = (9, 9, 9)
