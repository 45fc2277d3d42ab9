"""The algorithm `programme`."""
