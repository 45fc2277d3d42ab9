"""A utility's layers as they are kept: their vocabulary, and which pipe is near or joins which."""
