"""`certifier.code`: the functions that give the verdict, run on arrays of unknown length."""
