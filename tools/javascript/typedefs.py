"""Write the classes of `trainer.web.messages` as JSDoc types for the pages.

python -m tools.javascript.typedefs
"""

import importlib
import inspect
import json
import pkgutil
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from pydantic import AwareDatetime, BaseModel
from typing_extensions import get_type_hints, is_typeddict

from trainer.web import messages

TARGET = Path(messages.__file__).parents[1] / "static" / "shared" / "messages.js"

_HEADING = """\
// The JSON that passes between the server and the pages. Do not edit: this file is written from
// trainer/web/messages by `python -m tools.javascript.typedefs`.
"""
_PLAIN_TYPES: dict[object, str] = {
    str: "string",
    AwareDatetime: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    NoneType: "null",
    Any: "unknown",
    object: "unknown",
}
_COMMENT_WIDTH = 97


def source() -> str:
    """What the file must hold."""
    return "\n".join([_HEADING, *map(typedef, message_classes()), "export {};\n"])


def message_classes() -> list[type]:
    """The public classes of every module of the package, in the order of their definition."""
    found: dict[str, type] = {}
    for listed in pkgutil.iter_modules(messages.__path__, f"{messages.__name__}."):
        for name, value in vars(importlib.import_module(listed.name)).items():
            if _is_message(value) and value.__module__ == listed.name and name[0] != "_":
                if name in found:
                    raise SystemExit(f"Two messages are called {name}. Rename one.")
                found[name] = value
    return list(found.values())


def typedef(message: type) -> str:
    """The JSDoc comment that declares one class."""
    lines = textwrap.wrap(inspect.cleandoc(message.__doc__ or ""), _COMMENT_WIDTH)
    lines.append(f"@typedef {{object}} {message.__name__}")
    for name, (annotation, required) in _fields(message).items():
        written = name if required else f"[{name}]"
        lines.append(f"@property {{{_javascript_type(annotation)}}} {written}")
    return "/**\n" + "".join(f" * {line}\n" for line in lines) + " */\n"


def _is_message(value: object) -> bool:
    return is_typeddict(value) or (inspect.isclass(value) and issubclass(value, BaseModel))


def _fields(message: Any) -> dict[str, tuple[object, bool]]:
    """Each field's type, and whether it is always there."""
    if is_typeddict(message):
        hints = get_type_hints(message)
        return {name: (hint, name in message.__required_keys__) for name, hint in hints.items()}
    return {
        field.alias or name: (field.annotation, field.is_required())
        for name, field in message.model_fields.items()
    }


def _javascript_type(annotation: Any) -> str:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Literal:
        return " | ".join(map(json.dumps, arguments))
    if origin in (Union, UnionType):
        return " | ".join(map(_javascript_type, arguments))
    if origin in (list, Sequence) or (origin is tuple and arguments[-1] is ...):
        return f"Array<{_javascript_type(arguments[0])}>"
    if origin is tuple:
        return f"[{', '.join(map(_javascript_type, arguments))}]"
    if origin in (dict, Mapping):
        return f"Record<string, {_javascript_type(arguments[1])}>"
    if _is_message(annotation):
        return str(annotation.__name__)
    if annotation not in _PLAIN_TYPES:
        raise SystemExit(f"{annotation} is not a JSON type.")
    return _PLAIN_TYPES[annotation]


if __name__ == "__main__":
    TARGET.write_text(source(), "utf-8", newline="\n")
