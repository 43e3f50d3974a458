"""The author's pictures."""

from io import BytesIO
from typing import TYPE_CHECKING

from nachweis.keys.nodes import quoted
from nachweis.keys.pictures import PictureKeys
from nachweis.project import limits
from nachweis.project.folder import Folder, UnreadableError
from nachweis.sheet.blocks import Picture
from nachweis.sheet.errors import RefusalError

if TYPE_CHECKING:
    from PIL.Image import Image


def read_picture(keys: PictureKeys, folder: Folder) -> Picture:
    try:
        content = folder.read(keys.file)
        _require_image(content)
    except UnreadableError as error:
        raise RefusalError(keys.file.origin, f"{quoted(keys.file)} {error}") from None
    return Picture(keys.caption, content)


def _require_image(content: bytes) -> None:
    from PIL import ImageFile

    try:
        image = _opened(content)
        if image.width * image.height > limits.PIXELS:
            raise UnreadableError(f"has more than the limit of {limits.PIXELS // 10**6} million pixels")
        # WeasyPrint turns this on for the whole process; a cut-off scan must not pass for a whole one.
        was_lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
        try:
            image.load()
        finally:
            ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient
    except (OSError, SyntaxError, ValueError):
        raise UnreadableError("is not an intact PNG or JPEG picture") from None


def _opened(content: bytes) -> "Image":
    """By its own reader, since `Image.open` first imports those of five formats."""
    if content.startswith(b"\x89PNG"):
        from PIL.PngImagePlugin import PngImageFile

        return PngImageFile(BytesIO(content))
    from PIL.JpegImagePlugin import JpegImageFile

    return JpegImageFile(BytesIO(content))
