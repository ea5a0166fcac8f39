"""The proofs that each loop ends, and of KUW's and SBL's expected rounds.

specs/running-times.md gives the arguments in words, and `statements.times` says what is proved.
"""
