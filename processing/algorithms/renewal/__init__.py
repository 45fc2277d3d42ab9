"""The algorithm `renewal`."""
