"""Reads phraseology from YAML, with the file and line of every problem."""
