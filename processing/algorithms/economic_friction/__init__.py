"""The algorithm `economicfriction`."""
