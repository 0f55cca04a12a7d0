"""What counts in a section, and the length to which a girder is cast."""
