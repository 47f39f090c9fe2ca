"""What a code is, and the steps and rules that several codes share."""
