"""The algorithm `pumpingmain`."""
