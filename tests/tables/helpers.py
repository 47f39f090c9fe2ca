"""One M20 8.8 to the Eurocode, and workbooks made to order."""

import io
import zipfile

import openpyxl

M20 = {"code": "en1993", "bolt": "M20", "grade": "8.8"}
V = 0.6 * 800 * 245 / 1250  # kN in shear
T = 0.9 * 800 * 245 / 1250  # kN in tension
KIP, TF = 4.4482216, 9.80665  # kN
GRID = {"rows": 2, "columns": 2, "pitch": 70, "gauge": 70}


def workbook(edit=lambda book: None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    edit(book)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def rewritten(data, change):
    """An archive with each of its parts passed through `change`."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)))
    return file.getvalue()
