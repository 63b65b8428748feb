"""How many model answers pass when eSpeak says them and the recogniser hears them.

Every scenario is played in both roles. eSpeak is among the recogniser's training voices, so this
shows that the phraseology can be heard at all, and not how well people are heard.
"""

import argparse
from collections import Counter

import soxr

from trainer.audio.voice import espeak
from trainer.audio.voice.phrasing import phrases
from trainer.core.types import RATE
from trainer.dialogue import Call, judge
from trainer.dialogue.rehearsal import model_turns
from trainer.grading import Result
from trainer.rulebook.library import Library
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser, hear


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix", nargs="?", default="", help="only the ids that begin like this")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--engine", choices=engines.NAMES, default="builtin")
    args = parser.parse_args()
    scenarios = [s for s in Library().scenarios() if s.id.startswith(args.prefix)]
    if not scenarios:
        parser.error(f"no scenario's id begins with {args.prefix}")
    recogniser, verdicts = engines.load(args.engine), Counter[str]()
    for scenario in scenarios:
        for role in scenario.roles:
            for model, result in _heard(Call(scenario, args.seed, role), recogniser):
                verdicts[result.verdict] += 1
                if result.verdict != "pass":
                    why = "; ".join(f"{f.code} {f.expected!r}/{f.heard!r}" for f in result.findings)
                    print(f"{result.verdict} {scenario.id} {role}: {why}")
                    print(f"  said:  {model}\n  heard: {result.heard}", flush=True)
    total = verdicts.total()
    print(
        f"{verdicts['pass']} of {total} model answers pass ({verdicts['pass'] / total:.1%}), "
        f"{verdicts['unclear']} are unclear and {verdicts['fail']} fail, "
        f"in {len(scenarios)} scenarios and both roles."
    )


def _heard(call: Call, recogniser: Recogniser) -> list[tuple[str, Result]]:
    """Each spoken turn with its verdict. The call goes on by typing, so a miss spoils no other."""
    results = []
    call.start()
    listening = call.listening
    for turn in model_turns(call):
        if turn.model:
            words = ", ".join(p.words for p in phrases(turn.model, call.scenario.vocabulary))
            samples = soxr.resample(espeak.synthesise(words), espeak.RATE, RATE)
            results.append((turn.model, judge(turn.expected, hear(recogniser, samples, listening))))
        listening = call.listening if call.turn else listening
    return results


if __name__ == "__main__":
    main()
