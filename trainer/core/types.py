"""The basic types and units that several packages share."""

from typing import Any

#: A JSON object.
Json = dict[str, Any]
#: Samples a second, of all sound that passes between packages.
RATE = 16000
