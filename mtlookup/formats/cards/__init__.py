"""What the readers of dictionaries share: from marked-up text to senses, and from senses to articles."""
