"""Composite members: Chapter I."""
