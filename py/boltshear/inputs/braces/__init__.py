"""Rolled members and plates that may be pushed. It loads only for a joint that has one."""
