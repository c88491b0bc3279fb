"""How a run is computed: its inputs are named, then each partition of debtors is worked alone."""
