"""Turn Whisper base's weights into an int8 ONNX graph of its encoder alone.

The phoneme head was trained on this graph's features, so its arithmetic must stay as it is.
"""

import struct
from pathlib import Path
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray
from onnx import TensorProto

from trainer.speech.whisper.builder import RUNTIME_DOMAIN, Builder
from trainer.speech.whisper.safetensors import Tensors
from trainer.speech.whisper.sizes import BASE

#: Seven bits: with eight, the products overflow on processors that lack VNNI.
_LARGEST_WEIGHT = 63
#: This product's input has outliers; in int8 it more than doubles the features' error.
_KEPT_IN_FLOAT = "layers.3.fc2"
#: CTranslate2's names for the tensors, and what replaces them, in this order.
_SYSTRAN_NAMES = {
    "encoder/layer_norm": "last_norm",
    "encoder/layer_": "layers.",
    "encoder/": "",
    "position_encodings/encodings": "embed_positions.weight",
    "self_attention/layer_norm": "self_attn_layer_norm",
    "self_attention/linear_0": "self_attn.qkv_proj",
    "self_attention/linear_1": "self_attn.out_proj",
    "ffn/layer_norm": "final_layer_norm",
    "ffn/linear_0": "fc1",
    "ffn/linear_1": "fc2",
    "gamma": "weight",
    "beta": "bias",
    "/": ".",
}

Weights = dict[str, NDArray[np.float32]]
"""The encoder's tensors by OpenAI's names, with queries, keys and values joined as `qkv_proj`."""


def openai_weights(path: Path) -> Weights:
    """From a `model.safetensors` whose checksum is right."""
    tensors, prefix = Tensors(path), "model.encoder."
    weights = {name.removeprefix(prefix): tensors[name] for name in tensors if prefix in name}
    for layer in range(BASE.layers):
        name = f"layers.{layer}.self_attn"
        weights[f"{name}.k_proj.bias"] = np.zeros(BASE.width, np.float32)
        for kind in ("weight", "bias"):
            parts = [weights.pop(f"{name}.{part}_proj.{kind}") for part in "qkv"]
            weights[f"{name}.qkv_proj.{kind}"] = np.concatenate(parts)
    return weights


def systran_weights(path: Path) -> Weights:
    """From a CTranslate2 `model.bin` whose checksum is right, so that its layout is known."""
    weights = {}
    with path.open("rb") as file:
        _version, _model_name, _revision = _number(file, "I"), _text(file), _number(file, "I")
        for _ in range(_number(file, "I")):
            name = _text(file)
            shape = [_number(file, "I") for _ in range(_number(file, "B"))]
            _data_type = _number(file, "B")
            data = file.read(_number(file, "I"))
            if name.startswith("encoder/") and shape:
                for old, new in _SYSTRAN_NAMES.items():
                    name = name.replace(old, new)
                weights[name] = np.frombuffer(data, "<f2").reshape(shape).astype(np.float32)
    return weights


def _number(file: BinaryIO, code: str) -> int:
    return int(struct.unpack(f"<{code}", file.read(struct.calcsize(code)))[0])


def _text(file: BinaryIO) -> str:
    return file.read(_number(file, "H")).rstrip(b"\0").decode("ascii")


def encoder_graph(weights: Weights) -> bytes:
    """A graph from log-mel frames (1, 80, 2n) to normalised features (1, n, 512)."""
    graph = _FeatureGraph(weights)
    x = graph.convolution(graph.convolution("mel", "conv1", stride=1), "conv2", stride=2)
    x = graph.node("Transpose", x, perm=[0, 2, 1])
    frames = graph.node("Shape", x, start=1, end=2)
    table = graph.weight("embed_positions.weight")
    x = graph.node("Add", x, graph.node("Slice", table, graph.integers(0), frames))
    for layer in range(BASE.layers):
        x = graph.feed_forward(graph.attention(x, f"layers.{layer}"), f"layers.{layer}")
    features = graph.node("LayerNormalization", x, graph.constant(np.ones(BASE.width, np.float32)))
    return graph.serialised("whisper-base-encoder", {"mel": TensorProto.FLOAT}, [features])


class _FeatureGraph(Builder):
    def __init__(self, weights: Weights) -> None:
        super().__init__()
        self._weights = weights

    def weight(self, name: str) -> str:
        return self.constant(self._weights[name])

    def convolution(self, x: str, name: str, stride: int) -> str:
        kernel, bias = self.weight(f"{name}.weight"), self.weight(f"{name}.bias")
        return self._gelu(self.node("Conv", x, kernel, bias, pads=[1, 1], strides=[stride]))

    def attention(self, x: str, layer: str) -> str:
        normal = self._norm(x, f"{layer}.self_attn_layer_norm")
        parts = self.split(self._linear(normal, f"{layer}.self_attn.qkv_proj"), parts=3, axis=2)
        mixed = self.node("MultiHeadAttention", *parts, domain=RUNTIME_DOMAIN, num_heads=BASE.heads)
        return self.node("Add", x, self._linear(mixed, f"{layer}.self_attn.out_proj"))

    def feed_forward(self, x: str, layer: str) -> str:
        hidden = self._linear(self._norm(x, f"{layer}.final_layer_norm"), f"{layer}.fc1")
        return self.node("Add", x, self._linear(self._gelu(hidden), f"{layer}.fc2"))

    def _gelu(self, x: str) -> str:
        return self.node("Gelu", x, domain=RUNTIME_DOMAIN)

    def _norm(self, x: str, name: str) -> str:
        gain, bias = self.weight(f"{name}.weight"), self.weight(f"{name}.bias")
        return self.node("LayerNormalization", x, gain, bias)

    def _linear(self, x: str, name: str) -> str:
        matrix = self._weights[f"{name}.weight"].T
        bias = self.weight(f"{name}.bias")
        if name == _KEPT_IN_FLOAT:
            return self.node("Add", self.node("MatMul", x, self.constant(matrix)), bias)
        scale = np.abs(matrix).max(axis=0) / np.float32(_LARGEST_WEIGHT)
        integers = np.ascontiguousarray(np.round(matrix / scale).astype(np.int8))
        inputs = x, self.constant(integers), self.constant(scale), "", bias
        return self.node("DynamicQuantizeMatMul", *inputs, domain=RUNTIME_DOMAIN)
