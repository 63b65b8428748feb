"""Check the pages' JavaScript, and write the types of the server's messages for it."""
