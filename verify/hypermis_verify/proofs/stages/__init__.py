"""The bound on the stages of BL and SBL. specs/stages.md has the argument, under the same names."""
