"""Sphinx's settings. Nothing here may fetch from a network, in the build or in the pages."""

from pathlib import Path

import planarviz

project = html_title = "planarviz"
release = planarviz.__version__
extensions = [
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "myst_nb",
    "sphinx_copybutton",
    # These are the files beside this one.
    "maths",
    "notebook_pages",
    "reference",
    "links",
]

myst_enable_extensions = ["colon_fence", "dollarmath"]
myst_heading_anchors = 3
# We run the notebooks ourselves, since their widgets must be replaced before MyST-NB sees them.
nb_execution_mode = "off"
nb_output_stderr = "remove"

# The annotations name private aliases, so the types on show are those that the docstrings give.
autodoc_typehints = "none"
autodoc_member_order = "bysource"
default_role = "literal"
maximum_signature_line_length = 80
napoleon_google_docstring = False
napoleon_custom_sections = [("Attributes", "params_style")]
napoleon_use_rtype = False
toc_object_entries_show_parents = "hide"

# A copied example leaves out its prompts and its output.
copybutton_prompt_text = r">>> |\.\.\. "
copybutton_prompt_is_regexp = True

html_theme = "furo"
html_math_renderer = "outlines"
html_static_path = ["static", str(next(Path(planarviz.__file__).parent.rglob("stills.css")))]
html_css_files = ["stills.css", "site.css"]
html_copy_source = html_show_copyright = html_domain_indices = False
html_scaled_image_link = False
html_show_search_summary = False  # a page that is opened from disk may not read the others
smartquotes_action = "D"  # dashes only
