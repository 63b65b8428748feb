"""Turn OpenAI's weights into two 8-bit ONNX graphs, with no more than one tensor in memory.

The encoder takes log-mel frames of any length up to 30 s, and gives what each layer of the decoder
attends to. The decoder takes any number of tokens, with their positions and a mask, so that one
graph serves both to write a transcript and to score a tree of rival texts.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray
from onnx import TensorProto

from trainer.speech.whisper import tokens
from trainer.speech.whisper.builder import RUNTIME_DOMAIN, Builder
from trainer.speech.whisper.network import DECODER_FILE, ENCODER_FILE, VOCABULARY_FILE
from trainer.speech.whisper.safetensors import Tensors
from trainer.speech.whisper.sizes import HEAD_WIDTH, Size

#: This many neighbouring weights share a scale, and so do the values that they multiply. With one
#: scale for a whole tensor, Whisper's few huge activations would drown the others.
_BLOCK = 128
_LARGEST_WEIGHT = 127
_ZERO_POINT = 128
_ROWS_AT_ONCE = 4096

_Floats = NDArray[np.float32]


def convert(size: Size, weights: Path, tokenizer: Path, folder: Path) -> None:
    """Write the graphs and the vocabulary into `folder`, from files whose checksums are right."""
    tensors = Tensors(weights)
    for file_name, graph in ((ENCODER_FILE, _Encoder), (DECODER_FILE, _Decoder)):
        data_name = f"{file_name}.data"
        with (folder / data_name).open("wb") as data:
            (folder / file_name).write_bytes(graph(size, tensors, data, data_name).build())
    (folder / VOCABULARY_FILE).write_bytes(tokens.vocabulary_file(tokenizer))


def _quantised(matrix: _Floats) -> tuple[NDArray[np.uint8], _Floats]:
    """Bytes of shape (rows, blocks, block), and the scale of each block."""
    blocks = matrix.reshape(len(matrix), -1, _BLOCK)
    largest = np.maximum(blocks.max(axis=2), -blocks.min(axis=2))
    scales = np.maximum(largest / _LARGEST_WEIGHT, np.finfo(np.float32).tiny)
    levels = np.empty(blocks.shape, np.uint8)
    for first in range(0, len(matrix), _ROWS_AT_ONCE):
        rows = slice(first, first + _ROWS_AT_ONCE)
        levels[rows] = np.round(blocks[rows] / scales[rows, :, None]) + _ZERO_POINT
    return levels, scales


class _Transformer(Builder):
    """The layers that the encoder and the decoder share."""

    def __init__(
        self, size: Size, tensors: Mapping[str, _Floats], data: BinaryIO, data_name: str
    ) -> None:
        super().__init__(data, data_name)
        self.size = size
        self.tensors = tensors

    def weight(self, name: str) -> str:
        return self.constant(self.tensors[f"model.{name}"])

    def norm(self, x: str, name: str) -> str:
        gain, bias = self.weight(f"{name}.weight"), self.weight(f"{name}.bias")
        return self.node("LayerNormalization", x, gain, bias)

    def gelu(self, x: str) -> str:
        return self.node("Gelu", x, domain=RUNTIME_DOMAIN)

    def linear(self, x: str, name: str) -> str:
        product = self.product(x, *_quantised(self.tensors[f"model.{name}.weight"]))
        if name.endswith("k_proj"):  # the only layer with no bias
            return product
        return self.node("Add", product, self.weight(f"{name}.bias"))

    def product(self, x: str, levels: NDArray[np.uint8], scales: _Floats) -> str:
        return self.node(
            "MatMulNBits",
            *(x, self.constant(levels), self.constant(scales.ravel())),
            domain=RUNTIME_DOMAIN,
            N=len(levels),
            K=levels[0].size,
            bits=8,
            block_size=_BLOCK,
            accuracy_level=4,  # multiply in 8-bit integers
        )

    def feed_forward(self, x: str, layer: str) -> str:
        hidden = self.linear(self.norm(x, f"{layer}.final_layer_norm"), f"{layer}.fc1")
        return self.node("Add", x, self.linear(self.gelu(hidden), f"{layer}.fc2"))

    def by_head(self, x: str, name: str = "") -> str:
        """From rows of the model's width to (heads, rows, head width)."""
        split = self.node("Reshape", x, self.integers(-1, self.size.heads, HEAD_WIDTH))
        return self.node("Transpose", split, perm=[1, 0, 2], name=name)


class _Encoder(_Transformer):
    def build(self) -> bytes:
        x = self._convolution(self._convolution("mel", "conv1", stride=1), "conv2", stride=2)
        x = self.node("Transpose", x, perm=[0, 2, 1])
        frames = self.node("Shape", x, start=1, end=2)
        positions = self.weight("encoder.embed_positions.weight")
        x = self.node("Add", x, self.node("Slice", positions, self.integers(0), frames))
        for number in range(self.size.layers):
            layer = f"encoder.layers.{number}"
            x = self.feed_forward(self._attention(x, layer), layer)
        x = self.norm(x, "encoder.layer_norm")
        outputs = [
            self.by_head(
                self.linear(x, f"decoder.layers.{number}.encoder_attn.{part}_proj"),
                name=f"sound_{part}{number}",
            )
            for number in range(self.size.layers)
            for part in "kv"
        ]
        return self.serialised("encoder", {"mel": TensorProto.FLOAT}, outputs)

    def _convolution(self, x: str, name: str, stride: int) -> str:
        kernel, bias = self.weight(f"encoder.{name}.weight"), self.weight(f"encoder.{name}.bias")
        return self.gelu(self.node("Conv", x, kernel, bias, pads=[1, 1], strides=[stride]))

    def _attention(self, x: str, layer: str) -> str:
        normal = self.norm(x, f"{layer}.self_attn_layer_norm")
        parts = [self.linear(normal, f"{layer}.self_attn.{part}_proj") for part in "qkv"]
        heads = self.size.heads
        mixed = self.node("MultiHeadAttention", *parts, domain=RUNTIME_DOMAIN, num_heads=heads)
        return self.node("Add", x, self.linear(mixed, f"{layer}.self_attn.out_proj"))


class _Decoder(_Transformer):
    def build(self) -> bytes:
        levels, scales = _quantised(self.tensors["model.decoder.embed_tokens.weight"])
        x = self._embedding(levels, scales)
        inputs: dict[str, int] = {
            "tokens": TensorProto.INT64,
            "positions": TensorProto.INT64,
            "mask": TensorProto.FLOAT,
        }
        cache, alignment = [], []
        for number in range(self.size.layers):
            x = self._self_attention(x, number)
            x, attention = self._sound_attention(x, number)
            x = self.feed_forward(x, f"decoder.layers.{number}")
            if heads := [head for layer, head in self.size.alignment_heads if layer == number]:
                alignment.append(self.node("Gather", attention, self.integers(*heads)))
            for part in "kv":
                inputs[f"past_{part}{number}"] = TensorProto.FLOAT
                inputs[f"sound_{part}{number}"] = TensorProto.FLOAT
                cache.append(f"present_{part}{number}")
        logits = self.product(self.norm(x, "decoder.layer_norm"), levels, scales)
        outputs = [
            self.node("LogSoftmax", logits, name="log_probabilities"),
            self.node("Concat", *alignment, axis=0, name="alignment"),
        ]
        return self.serialised("decoder", inputs, outputs + cache)

    def _embedding(self, levels: NDArray[np.uint8], scales: _Floats) -> str:
        rows = self.node("Gather", self.constant(levels), "tokens")
        rows = self.node("Cast", rows, to=TensorProto.FLOAT)
        rows = self.node("Sub", rows, self.constant(np.array(_ZERO_POINT, np.float32)))
        row_scales = self.node("Gather", self.constant(scales[:, :, None]), "tokens")
        rows = self.node("Mul", rows, row_scales)
        rows = self.node("Reshape", rows, self.integers(-1, self.size.width))
        positions = self.node("Gather", self.weight("decoder.embed_positions.weight"), "positions")
        return self.node("Add", rows, positions)

    def _self_attention(self, x: str, number: int) -> str:
        name = f"decoder.layers.{number}.self_attn"
        normal = self.norm(x, f"{name}_layer_norm")
        keys, values = (
            self.node(
                "Concat",
                f"past_{part}{number}",
                self.by_head(self.linear(normal, f"{name}.{part}_proj")),
                axis=1,
                name=f"present_{part}{number}",
            )
            for part in "kv"
        )
        scores = self.node("Add", self._scores(normal, keys, name), "mask")
        return self._mixed(x, self.node("Softmax", scores), values, name)

    def _sound_attention(self, x: str, number: int) -> tuple[str, str]:
        """The layer's result, and its attention as (heads, tokens, frames)."""
        name = f"decoder.layers.{number}.encoder_attn"
        scores = self._scores(self.norm(x, f"{name}_layer_norm"), f"sound_k{number}", name)
        attention = self.node("Softmax", scores)
        return self._mixed(x, attention, f"sound_v{number}", name), attention

    def _scores(self, normal: str, keys: str, name: str) -> str:
        queries = self.by_head(self.linear(normal, f"{name}.q_proj"))
        return self.node(
            "FusedMatMul", queries, keys, domain=RUNTIME_DOMAIN, transB=1, alpha=HEAD_WIDTH**-0.5
        )

    def _mixed(self, x: str, attention: str, values: str, name: str) -> str:
        mixed = self.node("Transpose", self.node("MatMul", attention, values), perm=[1, 0, 2])
        rows = self.node("Reshape", mixed, self.integers(-1, self.size.width))
        return self.node("Add", x, self.linear(rows, f"{name}.out_proj"))
