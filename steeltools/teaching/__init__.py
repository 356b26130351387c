"""Exercises with inputs drawn for each student: statements, marking, handouts and the quiz."""
