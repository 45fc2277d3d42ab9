"""Prices, the pump bill and the cash flow. The settings import no NumPy, as the dialogs read their defaults there."""
