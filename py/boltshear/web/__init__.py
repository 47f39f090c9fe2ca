"""The page. Only this package touches the DOM."""
