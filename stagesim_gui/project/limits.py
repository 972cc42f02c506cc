"""How large a file may be. Each limit is checked before the work that it would make slow."""

from pathlib import Path

from stagesim_gui.tables.problems import InputError

LARGEST_FILE_BYTES = 200_000_000
LARGEST_UNPACKED_BYTES = 500_000_000
MOST_TABLE_ROWS = 10_000
MOST_SURVEY_ROWS = 2_000_000
MOST_SHEET_CELLS = 8_000_000
MOST_TABLE_CELLS = 1_000_000
MOST_SHEETS = 500


def check_file(path: Path) -> None:
    check_bytes(path.stat().st_size, "It")


def check_bytes(size: int, what: str) -> None:
    if size > LARGEST_FILE_BYTES:
        raise InputError(f"{what} is larger than the limit of {LARGEST_FILE_BYTES // 10**6} MB.")


def check_count(count: int, limit: int, things: str, where: str = "It") -> None:
    if count > limit:
        raise InputError(f"{where} has more than the limit of {limit:,} {things}.")


def check_sheet(title: str, rows: int, cells: int, most_rows: int) -> None:
    most_cells = MOST_TABLE_CELLS if most_rows <= MOST_TABLE_ROWS else MOST_SHEET_CELLS
    if rows > most_rows or cells > most_cells:
        check_count(rows, most_rows, "rows", f"The sheet '{title}'")
        check_count(cells, most_cells, "cells", f"The sheet '{title}'")
