"""The parts of tools/benchmark.py. Each has `measure(city)`, which returns rows of a label and a figure."""
