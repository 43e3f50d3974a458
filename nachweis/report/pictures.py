"""The author's pictures, as data that PDF/A-1 admits."""

import base64
from io import BytesIO

from PIL import Image, ImageOps

_LONGEST_SIDE = 3500
"""About 300 dpi on A4."""
_LARGEST_PIXEL = 25.4 / 200


def printed_width(content: bytes, room: tuple[float, float], pixel: float = _LARGEST_PIXEL) -> float:
    """In mm: as large as the room allows, unless it would look coarse."""
    width, height = ImageOps.exif_transpose(Image.open(BytesIO(content))).size
    return round(width * min(pixel, room[0] / width, room[1] / height), 1)


def picture_url(content: bytes) -> str:
    kind, data = printable(content)
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def printable(content: bytes) -> tuple[str, bytes]:
    """Its format and data: upright, on white and without metadata."""
    original = Image.open(BytesIO(content))
    image = ImageOps.exif_transpose(original)
    if image.mode.startswith("I"):
        image = image.point(lambda level: level / 256).convert("L")  # a 16-bit scan would be clipped to white
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    image = image.convert("L" if image.mode in ("1", "L") else "RGB")
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    image.info.clear()
    kind, output = "png" if original.format == "PNG" else "jpeg", BytesIO()
    image.save(output, kind, quality=92)
    return kind, output.getvalue()
