"""Measures v2x beside its peers and floors. Start with `rows`."""
