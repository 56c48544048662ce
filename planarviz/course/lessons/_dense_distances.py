"""Lesson 4c: the dense distance graph, and its Monge blocks."""
