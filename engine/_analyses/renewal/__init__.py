"""Which pipes to renew first, to what size, and whether it pays."""
