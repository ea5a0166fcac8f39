"""The suite's checks of the PRAM, and the presentation of its costs."""
