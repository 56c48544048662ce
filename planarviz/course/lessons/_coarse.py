"""Lesson 4e: coarse and refined Reif."""
