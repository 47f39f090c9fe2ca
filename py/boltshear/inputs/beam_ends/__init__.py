"""A beam's end, and a side bracket. It loads only for a joint that has one."""
