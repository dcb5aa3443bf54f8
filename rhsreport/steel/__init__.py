"""Sections, grades and national parameters."""
