"""The algorithm `strategy`."""
