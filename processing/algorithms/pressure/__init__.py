"""The algorithm `pressure`."""
