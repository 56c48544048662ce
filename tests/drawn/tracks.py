"""Reads the tracks that a browser is sent for a panel that stands still."""

import base64
import zlib

import numpy as np


def integers(packed):
    if isinstance(packed, list):
        return np.array(packed)
    planes = np.frombuffer(zlib.decompress(base64.b64decode(packed)), np.uint8).reshape(4, -1)
    numbers = 256 ** np.arange(4) @ planes
    return np.where(numbers % 2, -(numbers + 1) // 2, numbers // 2)


def tracks_of(viewport):
    """For each role and shape, the points of all its parts."""
    found = {}
    for track in viewport["tracks"]:
        cloud = viewport["clouds"][track["cloud"]]
        rounded = integers(cloud["differences"]).reshape(len(cloud["origin"]), -1).cumsum(axis=1)
        points = cloud["origin"] + cloud["grain"] * rounded.T
        used, ends = points[integers(track["parts"]).cumsum()], integers(track["sizes"]).cumsum()
        found.setdefault((track["role"], track["shape"]), []).extend(np.split(used, ends[:-1]))
    return found
