"""The sentences of the course that are true only with a kernel, and what a page says instead.

A test fails if one of them is no longer in the course, or if a page still says to run a cell.
"""

REWORDINGS = {
    "> To bring the pictures to life, choose **Run ▸ Run All Cells**. "
    "Until then they are stills.": (
        "> Pictures with controls work in this page. Their answers were computed beforehand, so "
        "where there are too many choices, you get a tour. With the [notebooks](index.md), you can "
        "try anything, and change the code."
    ),
    "Replace each `...` with your answer, and run the cell.": (
        "Type each answer in its field, and press **Check**."
    ),
    "Build some cycles by clicking on faces.": "Click a face, or follow the tour.",
    "Use the first board, and copy the list of faces from its caption.": (
        "Hover over the first board for the names of the faces."
    ),
    "The real algorithm runs again after every edit.": (
        "Each picture comes from a run of the real algorithm."
    ),
    "Try to lose the green cycle in two moves.": (
        "In the notebook, two moves lose the green cycle. Here the tour makes them for you."
    ),
    "You can also fool the cover by hand.": "In a notebook, you can also fool the cover by hand.",
    "Some more things to try:": "The tours show most of these. In a notebook, try them all:",
    "Hovering names a face's vertices.": (
        "Hover over the explorer for the names of a face's vertices."
    ),
    "Carry the walk on by clicking. Go round one hole, and back to the start. Go round it twice. "
    "Then press **Reroute** to move the seams: which labels change?": (
        "Click a vertex to carry the walk on. Then follow the tour, which goes round one hole and "
        "back to the start, goes round it twice, and moves the seams. Which labels change?"
    ),
    "You can try to beat it. Click an arc,": (
        "In the notebook, you can try to beat it: click an arc,"
    ),
    "Click all eight vertices of one column:": "The tour ends with all the vertices of one column:",
    "Add and drag vertices, draw arcs, and press **Solve**.": (
        "This page plays a tour of the workbench. In the notebook, you add and drag vertices, draw "
        "arcs, and press **Solve**."
    ),
    "Or press **Upload**:": "There you can also press **Upload**:",
    "Build a scene in the explorer of notebook 5,": (
        "With the notebooks, you can build a scene in the explorer of notebook 5,"
    ),
}


def reworded(text: str) -> str:
    for in_notebook, in_page in REWORDINGS.items():
        text = text.replace(in_notebook, in_page)
    return text
