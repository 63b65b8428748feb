"""Turn Whisper base's CTranslate2 file into an int8 ONNX graph of its encoder alone."""

import struct
from typing import Any

import numpy as np
from numpy.typing import NDArray
from onnx import NodeProto, TensorProto, helper, numpy_helper

_LAYERS, _HEADS, _WIDTH = 6, 8, 512
#: Seven bits: with eight, the products overflow on processors that lack VNNI.
_LARGEST_WEIGHT = 63
#: This product's input has outliers; in int8 it more than doubles the features' error.
_KEPT_IN_FLOAT = "layer_3/ffn/linear_1"

Weights = dict[str, NDArray[np.float32]]


def encoder_graph(model_bin: bytearray) -> bytes:
    """A graph from log-mel frames (1, 80, 2n) to normalised features (1, n, 512)."""
    graph = _Graph(_read_weights(model_bin))
    x = graph.convolution(graph.convolution("mel", "conv1", stride=1), "conv2", stride=2)
    x = graph.node("Transpose", x, perm=[0, 2, 1])
    frames = graph.node("Shape", x, start=1, end=2)
    table = graph.weight("position_encodings/encodings")
    x = graph.node("Add", x, graph.node("Slice", table, graph.constant(np.array([0])), frames))
    for layer in range(_LAYERS):
        x = graph.attention(x, f"layer_{layer}/self_attention")
        x = graph.feed_forward(x, f"layer_{layer}/ffn")
    features = graph.node("LayerNormalization", x, graph.constant(np.ones(_WIDTH, np.float32)))
    model = helper.make_model(
        helper.make_graph(
            graph.nodes,
            "whisper-base-encoder",
            [helper.make_tensor_value_info("mel", TensorProto.FLOAT, [1, 80, None])],
            [helper.make_tensor_value_info(features, TensorProto.FLOAT, None)],
            graph.constants,
        ),
        opset_imports=[helper.make_opsetid("", 17), helper.make_opsetid("com.microsoft", 1)],
        ir_version=8,
    )
    return bytes(model.SerializeToString())


def _read_weights(model_bin: bytearray) -> Weights:
    """The encoder's tensors. The file's hash has been checked, so its layout is known."""
    rest = memoryview(model_bin)

    def take(count: int) -> memoryview:
        nonlocal rest
        taken, rest = rest[:count], rest[count:]
        return taken

    def number(code: str) -> int:
        return int(struct.unpack("<" + code, take(struct.calcsize(code)))[0])

    def text() -> str:
        return str(take(number("H"))[:-1], "ascii")

    _version, _name, _revision = number("I"), text(), number("I")
    weights = {}
    for _ in range(number("I")):
        name = text()
        shape = [number("I") for _ in range(number("B"))]
        _dtype, data = number("B"), take(number("I"))
        if name.startswith("encoder/") and shape:
            tensor = np.frombuffer(data, "<f2").reshape(shape)
            weights[name.removeprefix("encoder/")] = tensor.astype(np.float32)
    return weights


class _Graph:
    """Collects nodes; each method returns the name of its result."""

    def __init__(self, weights: Weights) -> None:
        self._weights = weights
        self.nodes: list[NodeProto] = []
        self.constants: list[TensorProto] = []

    def node(self, operator: str, *inputs: str, **attributes: Any) -> str:
        name = f"n{len(self.nodes)}"
        self.nodes.append(helper.make_node(operator, inputs, [name], **attributes))
        return name

    def constant(self, value: NDArray[Any]) -> str:
        name = f"c{len(self.constants)}"
        self.constants.append(numpy_helper.from_array(value, name))
        return name

    def weight(self, name: str) -> str:
        return self.constant(self._weights[name])

    def convolution(self, x: str, name: str, stride: int) -> str:
        kernel, bias = self.weight(f"{name}/weight"), self.weight(f"{name}/bias")
        return self._gelu(self.node("Conv", x, kernel, bias, pads=[1, 1], strides=[stride]))

    def attention(self, x: str, name: str) -> str:
        packed = self._linear(self._norm(x, name), f"{name}/linear_0")
        parts = [f"{packed}{part}" for part in "qkv"]
        self.nodes.append(helper.make_node("Split", [packed], parts, axis=2))
        mixed = self.node("MultiHeadAttention", *parts, domain="com.microsoft", num_heads=_HEADS)
        return self.node("Add", x, self._linear(mixed, f"{name}/linear_1"))

    def feed_forward(self, x: str, name: str) -> str:
        hidden = self._gelu(self._linear(self._norm(x, name), f"{name}/linear_0"))
        return self.node("Add", x, self._linear(hidden, f"{name}/linear_1"))

    def _gelu(self, x: str) -> str:
        return self.node("Gelu", x, domain="com.microsoft")

    def _norm(self, x: str, name: str) -> str:
        gain, bias = (self.weight(f"{name}/layer_norm/{part}") for part in ("gamma", "beta"))
        return self.node("LayerNormalization", x, gain, bias)

    def _linear(self, x: str, name: str) -> str:
        matrix = self._weights[f"{name}/weight"].T
        bias = self.weight(f"{name}/bias")
        if name == _KEPT_IN_FLOAT:
            return self.node("Add", self.node("MatMul", x, self.constant(matrix)), bias)
        scale = np.abs(matrix).max(axis=0) / np.float32(_LARGEST_WEIGHT)
        integers = np.ascontiguousarray(np.round(matrix / scale).astype(np.int8))
        inputs = x, self.constant(integers), self.constant(scale), "", bias
        return self.node("DynamicQuantizeMatMul", *inputs, domain="com.microsoft")
