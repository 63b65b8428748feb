"""Second stage: the units of the answer are matched with the expected ones."""
