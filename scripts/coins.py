"""Rebuild planarviz/gallery/coins.png from the photograph that scikit-image ships.

pip install scikit-image && python scripts/coins.py
"""

from pathlib import Path

from PIL import Image
from skimage import data

TARGET = Path(__file__).parent.parent / "planarviz" / "gallery" / "coins.png"
ROWS, COLUMNS = slice(6, 231), slice(128, 384)  # twelve whole coins

if __name__ == "__main__":
    Image.fromarray(data.coins()[ROWS, COLUMNS]).save(TARGET, optimize=True)
