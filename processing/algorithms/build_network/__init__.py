"""The algorithm `buildnetwork`."""
