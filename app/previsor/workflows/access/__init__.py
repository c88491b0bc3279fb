"""Who gets in: named users, their roles and their passwords."""
