"""Tests of the harness. `scripts/test-bench` runs them beside Singular, with the debug build."""
