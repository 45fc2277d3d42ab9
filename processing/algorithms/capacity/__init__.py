"""The algorithm `capacity`."""
