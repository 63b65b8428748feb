"""Kokoro-82M (Apache-2.0), a speech synthesiser, run by ONNX Runtime."""

from pathlib import Path

import numpy as np
import onnx
import onnxruntime
from numpy.typing import NDArray
from onnx import helper, numpy_helper

from trainer.audio.voice import espeak

RATE = 24000
#: A voice has one style vector for each length of text, up to this many symbols.
STYLE_SHAPE = (510, 256)
#: A symbol's place here is its number in the model; `_` fills the unused ones.
_SYMBOLS = (
    '_;:,.!?__—…"()“” \u0303ʣʥʦʨᵝ\uab67AI_____O_Q_ST__W_Yᵊabcdef_hijklmnopq'
    "rstuvwxyzɑɐɒæ__βɔɕç_ɖðʤə_ɚɛɜ__ɟ_ɡ______ɥ_ɨɪʝ______ɯɰŋɳɲɴø_ɸθ"
    "œ__ɹ_ɾɻ_ʁɽʂʃʈʧ_ʊʋ_ʌɣɤ_χʎ___ʒʔ_______ˈˌː___ʰ_ʲ____↓_→↗↘___ᵻ"
)
_AFFRICATES = {"tʃ": "ʧ", "dʒ": "ʤ", "ts": "ʦ", "dz": "ʣ"}


def sounds(text: str) -> str:
    """Italian text in the model's symbols, with a comma between clauses."""
    ipa = espeak.ipa(text)
    for pair, symbol in _AFFRICATES.items():
        ipa = ipa.replace(pair, symbol)
    return "".join(symbol for symbol in ipa if _SYMBOLS.find(symbol) > 0)


class Kokoro:
    """The loaded model. Several threads may call it at once."""

    def __init__(self, graph: Path | bytes, threads: int) -> None:
        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        options.log_severity_level = 3
        # Every sentence has another length, so a pool of buffers would only grow.
        options.enable_cpu_mem_arena = False
        self._session = onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])

    def render(self, symbols: str, style: NDArray[np.float32], speed: float) -> NDArray[np.float32]:
        """One sentence of `sounds`, shorter than `style`, at `RATE` samples a second."""
        tokens = [_SYMBOLS.index(symbol) for symbol in symbols + "."]
        inputs = {
            self._session.get_inputs()[0].name: np.array([[0, *tokens, 0]], np.int64),
            "style": style[len(tokens)][None].astype(np.float32),
            "speed": np.array([speed], np.float32),
        }
        return np.asarray(self._session.run(None, inputs)[0], np.float32).ravel()


def with_float_convolutions(published: bytes) -> bytes:
    """The int8 model without its int8 convolutions, which run several times slower."""
    model = onnx.load_from_string(published)
    graph = model.graph
    constants = {tensor.name: tensor for tensor in graph.initializer}
    maker = {name: node for node in graph.node for name in node.output}
    user = {name: node for node in graph.node for name in node.input}
    for node in [node for node in graph.node if node.op_type == "ConvInteger"]:
        data, weight, _, zero = node.input
        values = numpy_helper.to_array(constants[weight]).astype(np.float32)
        values -= numpy_helper.to_array(constants[zero])
        values *= numpy_helper.to_array(constants[weight.removesuffix("quantized") + "scale"])
        graph.initializer.remove(constants[weight])
        graph.initializer.append(numpy_helper.from_array(values, node.name + "_float"))
        inputs = [maker[data].input[0], node.name + "_float"]
        last = user[node.output[0]]
        if last.op_type == "Add":
            bias = maker[last.input[1]].input[0]
            inputs.append(bias.removesuffix("_quantized"))
        while last.op_type != "Mul":
            last = user[last.output[0]]
        replacement = helper.make_node("Conv", inputs, list(last.output))
        replacement.attribute.extend(node.attribute)
        last.CopyFrom(replacement)
    _drop_unused_nodes(graph)
    converted: bytes = model.SerializeToString()
    return converted


def _drop_unused_nodes(graph: onnx.GraphProto) -> None:
    needed = {output.name for output in graph.output}
    kept = []
    for node in reversed(graph.node):
        if needed.intersection(node.output):
            needed.update(node.input)
            kept.append(node)
    del graph.node[:]
    graph.node.extend(reversed(kept))
