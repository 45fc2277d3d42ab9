"""EPANET itself: its input files and its C library."""
