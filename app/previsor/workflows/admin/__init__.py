"""Looking after a workspace: creating, copying, moving, pruning and upgrading it."""
