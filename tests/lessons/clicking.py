"""Clicking on what a widget has drawn."""


def point_of(widget, role, number, shape):
    """The middle of one of the shapes that have a role, on the screen.

    It is found and measured in one go, since an answer from the kernel replaces the picture.
    """
    selector = f'.pv-on[data-role="{role}"][data-shape="{shape}"] path'
    widget.locator(selector).first.wait_for(state="attached")
    return widget.evaluate(
        """(root, [selector, number]) => {
          const path = root.querySelector(selector);
          const xy = path.getAttribute("d").split("M")[number + 1].split(" ").map(Number);
          const mean = (k) => xy.reduce((s, v, i) => s + (i % 2 === k) * v, 0) / (xy.length / 2);
          const { x, y } = new DOMPoint(mean(0), mean(1)).matrixTransform(path.getScreenCTM());
          return [x, y];
        }""",
        [selector, number],
    )


def click_mark(page, widget, role, number, shape="dots"):
    widget.scroll_into_view_if_needed()
    page.mouse.click(*point_of(widget, role, number, shape))
