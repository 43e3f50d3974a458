"""The author's pictures."""

import warnings
from io import BytesIO

from nachweis.keys.nodes import quoted
from nachweis.keys.pictures import PictureKeys
from nachweis.project import limits
from nachweis.project.folder import Folder, UnreadableError
from nachweis.sheet.blocks import Picture
from nachweis.sheet.errors import RefusalError


def read_picture(keys: PictureKeys, folder: Folder) -> Picture:
    try:
        content = folder.read(keys.file)
        _require_image(content)
    except UnreadableError as error:
        raise RefusalError(keys.file.origin, f"{quoted(keys.file)} {error}") from None
    return Picture(keys.caption, content)


def _require_image(content: bytes) -> None:
    from PIL import Image, ImageFile

    too_large = UnreadableError(f"has more than the limit of {limits.PIXELS // 10**6} million pixels")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", Image.DecompressionBombWarning)
            image = Image.open(BytesIO(content), formats=["PNG", "JPEG"])
        if image.width * image.height > limits.PIXELS:
            raise too_large
        # WeasyPrint turns this on for the whole process; a cut-off scan must not pass for a whole one.
        was_lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
        try:
            image.load()
        finally:
            ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise UnreadableError("is not an intact PNG or JPEG picture") from None
