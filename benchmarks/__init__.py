"""Speed and memory, measured beside other tools. Run `python -m benchmarks` from the checkout."""
