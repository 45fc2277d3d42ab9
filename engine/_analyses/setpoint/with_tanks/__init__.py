"""Setpoints of a system that keeps its tanks and controls: the speed of each station, for the lowest bill."""
