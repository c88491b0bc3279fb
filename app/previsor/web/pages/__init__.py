"""Each module has a `blueprint`, and may have a `MENU`. The application finds them by itself."""
