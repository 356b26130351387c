"""Bases and bearings."""
