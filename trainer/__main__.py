"""`python -m trainer` is the `gsmr-trainer` command."""

import sys

from trainer.cli.main import main

sys.exit(main())
