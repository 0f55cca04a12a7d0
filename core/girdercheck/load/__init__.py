"""Read design files and rulesets, ready to use."""
