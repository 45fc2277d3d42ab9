"""What every algorithm shares: parameters, the run, and the writing of outputs."""
