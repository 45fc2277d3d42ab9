"""The algorithm `setpoint`."""
