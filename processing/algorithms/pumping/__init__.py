"""The algorithm `pumping`."""
