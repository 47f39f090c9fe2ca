"""The main drawing of each type of joint."""
