"""The kinds of evidence that an entry can have, and the terms in n that they are about."""
