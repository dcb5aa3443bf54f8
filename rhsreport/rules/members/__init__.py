"""Hollow-section members to EN 1993-1-1, with parts 1-3, 1-5 and 1-6 where it refers to them.

Forces come in as magnitudes. "SSAB" in a clause is the handbook by Ongelin and Valkonen (2016), cited
where the Eurocode has no rule for tubes; "rhsreport" marks this product's own safe-side rules.
"""
