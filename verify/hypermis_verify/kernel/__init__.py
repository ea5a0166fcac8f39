"""The kernel: the only code that can make a `Fact`.

Read `terms`, `facts` and `solver` first. Each other file adds the rules about one kind of term.
"""
