"""Reading the layers that a network is built from."""
