"""The algorithm `burstforecast`."""
