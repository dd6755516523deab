"""`python -m multipar`."""

from multipar.cli import main

if __name__ == "__main__":
    main()
