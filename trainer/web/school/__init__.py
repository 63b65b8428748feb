"""What a server with accounts adds: logging in, the accounts' page, and its certificate."""
