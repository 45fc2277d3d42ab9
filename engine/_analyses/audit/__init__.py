"""Where a network's energy comes from and where it goes (Cabrera et al. 2018, §2)."""
