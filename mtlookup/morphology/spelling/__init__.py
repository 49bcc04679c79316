"""What the user may have meant by a word: corrections, similar words and completions."""
