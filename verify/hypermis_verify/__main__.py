"""`python -m hypermis_verify` is the `hypermis` command."""

from hypermis_verify.cli.main import main

if __name__ == "__main__":
    main()
