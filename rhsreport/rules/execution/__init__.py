"""What the design asks of the workshop: EN 1993-1-1 Annex C and EN 1090-2:2008+A1:2011."""
