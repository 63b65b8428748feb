"""Building an ONNX graph node by node."""

from collections.abc import Mapping, Sequence
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray
from onnx import NodeProto, TensorProto, helper, numpy_helper

#: The domain of ONNX Runtime's own operators.
RUNTIME_DOMAIN = "com.microsoft"
_OPSET = 17
_IR_VERSION = 8
#: Smaller constants stay in the graph, where the runtime's optimiser can read them.
_EXTERNAL_FROM_BYTES = 16_384
_ALIGNMENT_BYTES = 4096


class Builder:
    """Collects nodes and constants. Each method returns the name of its result."""

    def __init__(self, data: BinaryIO | None = None, data_name: str = "") -> None:
        """Large constants go straight to `data`, a file that lies beside the graph."""
        self._data = data
        self._data_name = data_name
        self._nodes: list[NodeProto] = []
        self._constants: list[TensorProto] = []

    def node(self, operator: str, *inputs: str, name: str = "", **attributes: Any) -> str:
        """An operator with one result."""
        name = name or f"n{len(self._nodes)}"
        self._nodes.append(helper.make_node(operator, inputs, [name], **attributes))
        return name

    def split(self, x: str, parts: int, axis: int) -> list[str]:
        """Equal parts of `x`."""
        names = [f"{x}_{part}" for part in range(parts)]
        self._nodes.append(helper.make_node("Split", [x], names, axis=axis))
        return names

    def integers(self, *values: int) -> str:
        """A shape, or a list of indices."""
        return self.constant(np.array(values, np.int64))

    def constant(self, value: NDArray[Any]) -> str:
        """A tensor that is stored with the graph."""
        name = f"c{len(self._constants)}"
        if self._data is None or value.nbytes < _EXTERNAL_FROM_BYTES:
            self._constants.append(numpy_helper.from_array(value, name))
            return name
        self._data.write(bytes(-self._data.tell() % _ALIGNMENT_BYTES))
        tensor = TensorProto(
            name=name,
            dims=value.shape,
            data_type=helper.np_dtype_to_tensor_dtype(value.dtype),
            data_location=TensorProto.EXTERNAL,
        )
        place = {"location": self._data_name, "offset": self._data.tell(), "length": value.nbytes}
        for key, entry in place.items():
            tensor.external_data.add(key=key, value=str(entry))
        self._data.write(value.tobytes())
        self._constants.append(tensor)
        return name

    def serialised(self, name: str, inputs: Mapping[str, int], outputs: Sequence[str]) -> bytes:
        """The finished model. `inputs` gives each input's type, and the outputs are floats."""
        graph = helper.make_graph(
            self._nodes,
            name,
            [helper.make_tensor_value_info(each, kind, None) for each, kind in inputs.items()],
            [helper.make_tensor_value_info(each, TensorProto.FLOAT, None) for each in outputs],
            self._constants,
        )
        opsets = [helper.make_opsetid("", _OPSET), helper.make_opsetid(RUNTIME_DOMAIN, 1)]
        model = helper.make_model(graph, opset_imports=opsets, ir_version=_IR_VERSION)
        return bytes(model.SerializeToString())
