"""The page. Only this package touches the DOM, and within it `state` and `autofill` do not."""
