"""The counterpart's synthetic voice."""
