"""Takes stored alerts to people, by e-mail and webhook."""
