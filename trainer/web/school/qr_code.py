"""QR codes, for the pages and the console."""

import segno


def qr_rows(text: str, border: int = 0) -> list[str]:
    """The code's rows, with `1` for each dark square and `border` light ones all round."""
    code = segno.make_qr(text, error="m")
    return ["".join(map(str, row)) for row in code.matrix_iter(border=border)]
