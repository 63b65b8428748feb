"""Quietanza and informare: what an answer means, set against what it must convey."""
