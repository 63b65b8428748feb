"""Made recordings of whole calls, with labels."""
