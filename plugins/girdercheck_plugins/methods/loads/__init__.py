"""Edge loads, live load, fatigue and their combinations."""
