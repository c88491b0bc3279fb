"""One module for each family of commands. Import workflows inside the command, to start fast."""
