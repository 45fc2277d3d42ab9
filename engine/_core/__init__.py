"""What every subject uses: errors, translated text, progress, units, fields and result tables."""
