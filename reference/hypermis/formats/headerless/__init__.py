"""Files without a header: their reader, and the tests that they must pass as edge lists.

`rows` reads the labels, `edges` makes edges of them, and `shape` runs the tests. A *doubt* is a
sign that the file is something else. It is an error, or only a note if the user has *vouched* for
the file by naming its format. A *table* here is the first rows of the file.
"""
