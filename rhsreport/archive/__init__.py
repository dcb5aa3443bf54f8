"""Stored reports: what is inside them, and how one record differs from another."""
