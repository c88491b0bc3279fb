"""The seeded, synthetic bank behind the demo, the tests and the benchmarks."""
