"""From the features of GIS layers to an EPANET model, with every fault found on the way."""
