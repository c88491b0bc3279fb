"""The names of a workspace's own files."""

SETTINGS_FILE = "previsor.toml"
RULEBOOK_FILE = "rulebook.toml"
DATABASE_FILE = "previsor.db"
# SQLite keeps two more files beside the database while it is open.
DATABASE_FILES = (DATABASE_FILE, f"{DATABASE_FILE}-wal", f"{DATABASE_FILE}-shm")
ARCHIVE_FOLDER = "archive"
REPORTS_FOLDER = "reports"
BACKUPS_FOLDER = "backups"
