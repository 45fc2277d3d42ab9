"""What renewal, the programme and the long-term strategy share."""
