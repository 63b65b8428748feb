"""The form in which sound passes between packages."""

import numpy as np
from numpy.typing import NDArray

#: One channel at `types.RATE`, between -1 and 1. It stands apart because importing NumPy is slow.
Samples = NDArray[np.float32]
