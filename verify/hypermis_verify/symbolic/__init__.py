"""What the code means on unknown inputs: sets, loops, arrays, and one turn of a loop."""
