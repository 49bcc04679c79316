"""The compiler: paradigms to stems and classes, articles to the phrase index, and `setup`."""
