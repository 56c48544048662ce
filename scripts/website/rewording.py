"""The sentences of the course that are true only with a kernel, and what a page says instead.

A test fails if one of them is no longer in the course, or if a page still says to run a cell.
"""

REWORDINGS = {
    "> To bring the pictures to life, choose **Run ▸ Run All Cells**. Until then they are "
    "stills.": (
        "> Pictures with controls work in this page. Their answers were computed beforehand, so "
        "where there are too many choices, you get a tour. With the [notebooks](index.md), you "
        "can try anything, and change the code."
    ),
    "Replace each `...` with your answer, and run the cell.": (
        "Type each answer in its field, and press **Check**."
    ),
    " The keys for that are Shift and Enter.": (""),
    "Copy that call into a new cell to see.": (
        "This one needs a notebook, so here you may just open the solution."
    ),
    "Press **Clear**, and click vertices to draw a cycle that meets the red path twice. Then "
    "press **Next**, and the board will shorten it for you.": (
        "In the notebook you can draw any cycle. Here, press **Next**, and the board will shorten"
        " this one."
    ),
    "Make the cycle cross $P$ as often as you can, and then click the centre face.": (
        "Here you can follow the tour, or change one face."
    ),
    "Press **Clear**, click another red vertex, and click your way round to its other copy. "
    "Then press **Next**.": (
        "In the notebook you can draw any path. Here, press **Next** to follow a ready-made "
        "attempt."
    ),
    "Use the first board, whose caption names the shaded faces.": (
        "Hover over the first board for the names of the faces."
    ),
    " The next cell draws the pieces for any choice.": (
        " The picture shows the pieces for that choice."
    ),
    "Press **Clear**, and click your way from $a$ to $c$ and then from $b$ to $d$. Can your "
    "two paths be shorter than the green bar? Press **Next** to see their ends swapped.": (
        "In the notebook you draw the two paths yourself. Here, press **Next** to see the ends of"
        " ours swapped."
    ),
    "Then click another row to make that one active. Try to make a row win two columns with a"
    " gap between them.": (
        "Press **Start again**, and click another row to make that one active. Look for a row "
        "that wins two columns with a gap between them."
    ),
    "The real algorithm runs again after every edit.": (
        "Each picture comes from a run of the real algorithm."
    ),
    "Try to lose the green cycle in two moves.": (
        "In the notebook, two moves lose the green cycle. Here the tour makes them for you."
    ),
    "Some more things to try:": ("The tours show most of these. In a notebook, try them all:"),
    "Hovering names a face's vertices.": (
        "Hover over the explorer for the names of a face's vertices."
    ),
    "Carry the walk on by clicking. Go round one hole, and back to the start. Go round it "
    "twice. Then press **Reroute** to move the seams: which labels change?": (
        "Click a vertex to carry the walk on. Then follow the tour, which goes round one hole and"
        " back to the start, goes round it twice, and moves the seams. Which labels change?"
    ),
    "You can also fool the cover by hand.": ("In a notebook, you can also fool the cover by hand."),
    "You can try to beat it. Click an arc,": (
        "In the notebook, you can try to beat it: click an arc,"
    ),
    "At a finger, press **Explore**. That opens the step in the explorer of lesson 5, where "
    "you can change it.": (
        "In the notebook, **Explore** opens a finger in the explorer of lesson 5, where you can "
        "change it."
    ),
    "Click all eight vertices of one column:": (
        "The tour ends with all the vertices of one column:"
    ),
    "Go back to the photograph, and press": (
        "Go back to the chipped coin in the photograph, and press"
    ),
    "Click in the gap between four coins to see that.": (
        "In the notebook, click in the gap between four coins to see that."
    ),
    "Click a junction to move the nearer district there, and use the slider to change their "
    "size. Can you find two districts that take four closures to part?": (
        "Click a green junction to move the nearer district there, or use the slider to change "
        "their size."
    ),
    "Add and drag vertices, draw arcs, and press **Solve**.": (
        "This page plays a tour of the workbench. In the notebook, you add and drag vertices, "
        "draw arcs, and press **Solve**."
    ),
    "Change it to `dijkstra`, the plain method of lesson 1, and solve again.": (
        "In the notebook, you can change it to `dijkstra`, the plain method of lesson 1."
    ),
    "Or press **Upload**:": ("There you can also press **Upload**:"),
    " If you do not see these buttons, press **Files**.": (""),
    "Ask for the shortest cycle of the two towns, and you get": (
        "The shortest cycle of the two towns is"
    ),
    "Build a scene in the explorer of lesson 5,": (
        "With the notebooks, you can build a scene in the explorer of lesson 5,"
    ),
}


def reworded(text: str) -> str:
    for in_notebook, in_page in REWORDINGS.items():
        text = text.replace(in_notebook, in_page)
    return text
