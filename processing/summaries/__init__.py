"""What each analysis has to say, as a Summary."""
