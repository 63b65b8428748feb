"""The parts of the `grade` command."""
