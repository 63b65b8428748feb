"""First stage: the expected text and the answer become units that can be compared."""
