"""The browser's way in. A page parses a request, calls a workflow and shows the result."""
