import gc


def main() -> None:
    # Imports and caches make many small objects and hardly any garbage, so collecting would only cost time.
    gc.set_threshold(3_000_000, 50, 1000)
    from mtlookup.cli import run

    run()


if __name__ == "__main__":
    main()
