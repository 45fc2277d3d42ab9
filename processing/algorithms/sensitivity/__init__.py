"""The algorithm `sensitivity`."""
