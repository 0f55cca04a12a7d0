"""A design resolved into girder lines, each with its length, its neighbors and its two ends."""
