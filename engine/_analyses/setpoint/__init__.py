"""Setpoint curves, and the cheapest split between sources: León-Celi et al. (2016)."""
