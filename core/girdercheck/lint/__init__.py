"""Find the slips in a ruleset that loads, and what it has eased from its ancestors."""
