"""From bytes to rows: decompressing, decoding and splitting. Nothing here knows a format."""
