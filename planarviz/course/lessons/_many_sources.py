"""Lesson 4b: multiple-source shortest paths, and dynamic trees."""
