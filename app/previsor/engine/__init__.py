"""The open workspace, and the computing of a run: its inputs, its partitions and its storing."""
