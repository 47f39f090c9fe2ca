"""The release, and the format of everything that is saved."""

VERSION = "0.3.0"
FORMAT = 1
