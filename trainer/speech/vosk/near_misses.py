"""Words that are a syllable off the expected one, which a grammar would hear as that word."""

from dataclasses import replace

from trainer.grading.heard import Listening, Slot
from trainer.speech import rivals
from trainer.speech.vosk.spelling import Speller, sounds

#: The rivals that turn the sense round. They join the grammar, so that they can be told outright.
_KINDS_IN_GRAMMAR = ("prefix", "preposition")


def with_contrary_rivals(listening: Listening, speller: Speller) -> Listening:
    """Each ordinary word also faces itself with a prefix added or lost, if the model has that."""

    def widened(slot: Slot) -> Slot:
        if slot.kind != "word":
            return slot
        added = tuple(
            rival.word
            for rival in rivals.of_slot(slot)
            if rival.kind in _KINDS_IN_GRAMMAR and all(map(speller.knows, rival.word.split()))
        )
        return replace(slot, rivals=slot.rivals + added)

    sentences = tuple(tuple(map(widened, sentence)) for sentence in listening.sentences)
    return replace(listening, sentences=sentences)


class NearMisses:
    """Finds the rivals of the expected words in the sounds of the decoding with no grammar."""

    def __init__(self, listening: Listening) -> None:
        self._slots: dict[str, set[Slot]] = {}
        for sentence in listening.sentences:
            for slot in sentence:
                for word in " ".join(slot.forms).split():
                    self._slots.setdefault(word, set()).add(slot)

    def is_expected(self, word: str) -> bool:
        """Whether the word has a place in an expected sentence."""
        return word in self._slots

    def is_rivalled(self, word: str, free_sounds: str) -> bool:
        """Whether these sounds, heard where the grammar put `word`, hold one of its rivals."""
        own = sounds(word)[0]
        for rival in self._rivals(word):
            other = sounds(rival)[0]
            if not other or other == own or other not in free_sounds:
                continue
            # Hearing `sblocco` rules out `blocco`, although it holds that word's sounds too.
            if own not in free_sounds or own in other:
                return True
        return False

    def _rivals(self, word: str) -> set[str]:
        """Of a rival phrase, only the word that differs."""
        found: set[str] = set()
        for slot in self._slots.get(word, ()):
            if slot.kind in ("digit", "letter", "locution"):  # the grammar holds all of theirs
                continue
            right = set(" ".join(slot.forms).split())
            for phrase in (*slot.rivals, *(rival.word for rival in rivals.of_slot(slot))):
                if word not in phrase.split():
                    found.update(set(phrase.split()) - right)
        return found
