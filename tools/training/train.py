"""Train the phoneme head on encoded examples: `python -m tools.training.train`."""

import argparse
import pickle
import random
from pathlib import Path

import numpy as np
import torch
from torch.nn import functional

from tools.training.features import STEP, Example
from trainer.speech.builtin import head
from trainer.speech.phonemes import PHONEMES

_WIDTH = 224
_BLOCKS = 3
_BATCH_FRAMES = 2400
_RATE = 2e-3
#: Other languages get a correction of their own on the output, which is dropped afterwards.
_LANGUAGES = ["it", "es", "cs"]

Parameters = dict[str, torch.Tensor]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("features", type=Path, help="the folder that `features` filled")
    parser.add_argument("--out", type=Path, default=head.WEIGHTS)
    parser.add_argument("--epochs", type=int, default=10)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--start", type=Path, help="go on from these weights")
    parser.add_argument("--rate", type=float, default=_RATE, help="the highest learning rate")
    args = parser.parse_args()
    torch.set_num_threads(args.threads)
    torch.manual_seed(0)
    shards = sorted(args.features.glob("*.pickle"))
    examples = [example for path in shards for example in pickle.loads(path.read_bytes())]
    print(f"{sum(len(example[0]) for example in examples) / 90_000:.1f} hours", flush=True)
    scale = np.load(args.features / "scale.npy")
    weights = _initial(scale.shape[1])
    if args.start:
        weights |= _resumed(args.start, scale)
    train(weights, examples, args.epochs, args.rate)
    export(weights, scale, args.out)


def train(weights: Parameters, examples: list[Example], epochs: int, rate: float) -> None:
    """Fit with the CTC loss."""
    rng = random.Random(0)
    plan = [_batches(examples, rng) for _ in range(epochs)]
    # The corrections for other languages are not saved, so they always start from nothing.
    shared = [value for name, value in weights.items() if name != "accent"]
    groups = [{"params": shared}, {"params": [weights["accent"]]}]
    optimiser = torch.optim.AdamW(groups, weight_decay=0.1, betas=(0.9, 0.98), fused=True)
    steps = sum(map(len, plan))
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, [rate, _RATE], total_steps=steps, pct_start=0.08, cycle_momentum=False
    )
    for epoch, batches in enumerate(plan):
        total = 0.0
        for batch in batches:
            loss = _loss(weights, batch)
            optimiser.zero_grad()
            loss.backward()
            torch.nn.utils.clip_grad_norm_(weights.values(), 2.0)
            optimiser.step()
            schedule.step()
            total += loss.item()
        print(f"epoch {epoch + 1}: loss {total / len(batches):.3f}", flush=True)


def export(weights: Parameters, scale: np.ndarray, path: Path) -> None:
    """Write the arrays that `trainer.speech.builtin.head` reads."""
    arrays = {name: value.detach().numpy() for name, value in weights.items() if name != "accent"}
    arrays["mean"], arrays["deviation"] = scale
    halves = {name: array.astype(np.float16) for name, array in arrays.items()}
    np.savez(path, allow_pickle=False, **halves)


def _initial(features: int) -> Parameters:
    shapes = {"in": (features, _WIDTH), "out": (_WIDTH, len(PHONEMES))}
    for block in range(_BLOCKS):
        shapes[f"mix{block}"] = (head.KERNEL, _WIDTH)
        shapes[f"up{block}"] = (_WIDTH, 2 * _WIDTH)
        shapes[f"down{block}"] = (2 * _WIDTH, _WIDTH)
    weights = {name: torch.randn(shape) * 0.6 / shape[0] ** 0.5 for name, shape in shapes.items()}
    weights |= {f"{name}_bias": torch.zeros(shape[1]) for name, shape in shapes.items()}
    weights["accent"] = torch.zeros(len(_LANGUAGES), _WIDTH, len(PHONEMES))
    return {name: value.requires_grad_() for name, value in weights.items()}


def _resumed(path: Path, scale: np.ndarray) -> Parameters:
    """Exported weights, adjusted to features that were standardised with another `scale`."""
    with np.load(path) as file:
        arrays = {name: file[name].astype(np.float32) for name in file.files}
    mean, deviation = arrays.pop("mean"), arrays.pop("deviation")
    arrays["in_bias"] += (scale[0] - mean) / deviation @ arrays["in"]
    arrays["in"] *= (scale[1] / deviation)[:, None]
    return {name: torch.tensor(array, requires_grad=True) for name, array in arrays.items()}


def _batches(examples: list[Example], rng: random.Random) -> list[list[Example]]:
    batches: list[list[Example]] = [[]]
    for example in sorted(examples, key=lambda example: len(example[0]) + rng.uniform(0, 8)):
        if len(batches[-1]) * len(example[0]) > _BATCH_FRAMES:
            batches.append([])
        batches[-1].append(example)
    rng.shuffle(batches)
    return batches


def _loss(weights: Parameters, batch: list[Example]) -> torch.Tensor:
    features, phonemes, languages = zip(*batch, strict=True)
    lengths = torch.tensor([len(rows) for rows in features])
    x = torch.nn.utils.rnn.pad_sequence(list(map(torch.from_numpy, features)), batch_first=True)
    # Whole features are dropped for a whole example, so that no few of them are relied on.
    x = x * functional.dropout(torch.full((len(batch), 1, x.shape[2]), STEP), 0.2)
    inside = (torch.arange(x.shape[1]) < lengths[:, None])[..., None]
    hidden = _hidden(weights, x, inside)
    language = torch.tensor([_LANGUAGES.index(name) for name in languages])
    output = weights["out"] + weights["accent"][language] * (language > 0)[:, None, None]
    scores = (hidden @ output + weights["out_bias"]).log_softmax(2).transpose(0, 1)
    targets = torch.tensor([PHONEMES.index(p) for p in "".join(phonemes)], dtype=torch.long)
    counts = torch.tensor([len(text) for text in phonemes])
    loss = functional.ctc_loss(scores, targets, lengths, counts, 0, "sum", zero_infinity=True)
    return loss / (lengths.sum() / 2.5)


def _hidden(weights: Parameters, x: torch.Tensor, inside: torch.Tensor) -> torch.Tensor:
    """The same steps as `trainer.speech.builtin.head.Head`, with dropout."""

    def linear(x: torch.Tensor, name: str) -> torch.Tensor:
        return functional.linear(x, weights[name].T, weights[f"{name}_bias"])

    def dropped(x: torch.Tensor) -> torch.Tensor:
        return x * (torch.rand_like(x) > 0.1) / 0.9

    x = dropped(linear(x, "in"))
    for block in range(_BLOCKS):
        kernel = weights[f"mix{block}"].T[:, None, None, :]
        image = (x * inside).transpose(1, 2)[:, :, None, :]
        mixed = functional.conv2d(
            image, kernel, weights[f"mix{block}_bias"], padding=(0, head.KERNEL // 2), groups=_WIDTH
        )
        mixed = functional.layer_norm(mixed[:, :, 0].transpose(1, 2), [_WIDTH])
        x = x + dropped(linear(linear(mixed, f"up{block}").relu(), f"down{block}"))
    return functional.layer_norm(x, [_WIDTH])


if __name__ == "__main__":
    main()
