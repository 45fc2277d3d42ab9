"""The algorithm `sizepipes`."""
