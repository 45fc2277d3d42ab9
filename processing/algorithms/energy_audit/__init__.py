"""The algorithm `energyaudit`."""
