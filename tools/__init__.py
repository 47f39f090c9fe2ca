"""Building the site. None of this is shipped."""
