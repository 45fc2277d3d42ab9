"""Where each pipe and job is: its road, the streets that it runs between, and its area."""
