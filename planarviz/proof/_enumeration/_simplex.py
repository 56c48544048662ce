"""A linear program of twenty unknowns, solved in integers, without the set-up cost of SciPy's."""

from __future__ import annotations

import numpy as np

from ...graph import COMPILE_FROM, Ints, kernel, run_of_size

_LARGEST = 1 << 30
"""While the entries are no larger, the products of a pivot fit in 64 bits."""
_INFEASIBLE, _FEASIBLE, _OVERFLOW = range(3)


def has_solution(rows: Ints) -> bool:
    """Whether some positive weights give each row a positive sum."""
    with run_of_size(COMPILE_FROM):  # each program is small, but there are millions
        outcome = _dual_simplex(rows.ravel(), *rows.shape)
    if outcome == _OVERFLOW:
        raise OverflowError("the linear program needs integers of more than 64 bits")
    return outcome == _FEASIBLE


@kernel
def _dual_simplex(entries: Ints, height: int, width: int) -> int:
    """Scale so that each weight is 1 + x with x ≥ 0, and each sum is 1 + y with y ≥ 0.

    A row of the table gives one unknown in terms of those of the columns, with the constant last.
    All entries are over one denominator. Bland's rule, to take the first unknown, avoids cycling.
    """
    table = np.zeros((height, width + 1), dtype=np.int64)
    for i in range(height):
        for j in range(width):
            table[i, j] = entries[i * width + j]
        table[i, width] = table[i, :width].sum() - 1
    in_column, in_row, denominator = np.arange(width), np.arange(width, width + height), 1
    while True:
        row = column = -1
        for i in range(height):
            if table[i, width] < 0 and (row < 0 or in_row[i] < in_row[row]):
                row = i
        if row < 0:
            return _FEASIBLE
        for j in range(width):
            if table[row, j] > 0 and (column < 0 or in_column[j] < in_column[column]):
                column = j
        if column < 0:
            return _INFEASIBLE  # this unknown is negative, and nothing can raise it

        # Solve the row for the unknown of the column, and put that into the other rows.
        pivot = table[row, column]
        for i in range(height):
            factor = table[i, column]
            if i != row and (factor != 0 or pivot != denominator):
                for j in range(width + 1):
                    table[i, j] = (pivot * table[i, j] - factor * table[row, j]) // denominator
                    if abs(table[i, j]) > _LARGEST:
                        return _OVERFLOW
                table[i, column] = factor
        table[row] = -table[row]
        table[row, column], denominator = denominator, pivot
        in_row[row], in_column[column] = in_column[column], in_row[row]
