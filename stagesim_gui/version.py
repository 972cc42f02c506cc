"""The version of the product. Files carry their own format version."""

__version__ = "0.1.0"
