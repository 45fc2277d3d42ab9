"""Sizes beyond which we refuse at once. All are far above real use; docs/models.md lists them."""

MAX_MODEL_BYTES = 1_000_000_000
MAX_LINKS = 5_000_000
MAX_STEPS = 2_000_000
MAX_LAYER_BYTES = 1_000_000_000
MAX_TABLE_BYTES = 20_000_000
MAX_TABLE_ROWS = 100_000
MAX_GROUPS = 500
