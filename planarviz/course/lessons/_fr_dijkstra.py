"""Lesson 4d: FR-Dijkstra."""
