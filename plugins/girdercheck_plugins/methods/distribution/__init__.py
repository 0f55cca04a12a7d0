"""The share of a lane that each girder carries."""
