"""What the theorems say. These files are trusted, and the scripts in `proofs` are not."""
