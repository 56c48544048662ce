"""Lesson 3b: cuts between two given places, and flows."""
