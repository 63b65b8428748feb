"""What every package needs: texts, errors, files, folders and settings."""
