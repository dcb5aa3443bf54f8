"""The standards, as small pure functions of a sheet and values."""
