"""Many readbacks at once: case tables, grading them, error rates and reports."""
