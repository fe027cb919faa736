"""What holds in a setting: total derivatives, assumptions, the identities of a dimension."""
