"""Fields as Taylor series in the free jets, and the ordinary basis."""
