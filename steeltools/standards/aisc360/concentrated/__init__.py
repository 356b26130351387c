"""Flanges and webs under concentrated forces: J10."""
