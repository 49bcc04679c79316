"""The LMDB environment and the record codecs. This is the only importer of lmdb."""
