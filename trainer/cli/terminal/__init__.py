"""What a call and its replay look like in a terminal."""
