"""Jobs as the record: reading an earlier programme's, finding their pipes, keeping their years, and what changed."""
