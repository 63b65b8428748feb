"""Last stage: the differences become findings that a trainee can read."""
