"""The actual and the economic hydraulic gradient (Cabrera et al. 2018)."""
