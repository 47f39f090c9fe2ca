"""The browser itself: the DOM, background work and downloads."""
