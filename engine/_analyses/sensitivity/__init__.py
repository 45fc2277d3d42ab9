"""How J0 and the candidates move with each assumption (Cabrera et al. 2018, §7)."""
