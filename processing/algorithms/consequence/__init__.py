"""Who loses water when a pipe bursts."""
