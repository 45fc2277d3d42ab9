"""One folder for each analysis: settings in, result out. Others use only what its `__init__` offers."""
