"""The release, and the format of everything that is saved."""

VERSION = "0.1.0"
FORMAT = 1
