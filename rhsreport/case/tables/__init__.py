"""Forces and members from CSV, TSV and xlsx files."""
