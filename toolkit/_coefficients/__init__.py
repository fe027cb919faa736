"""The coefficients of the general operator: computed, converted and compared."""
