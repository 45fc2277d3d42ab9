"""A result's summary, and its forms: the log, the HTML page and the layer's metadata."""
