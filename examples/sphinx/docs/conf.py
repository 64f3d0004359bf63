import os
import sys

sys.path.insert(0, os.path.abspath("../src"))

project = "Tidewatch"
html_baseurl = "https://tidewatch.example/"
html_extra_path = ["_extra"]
extensions = ["sphinx.ext.autodoc", "sphinx.ext.autosummary", "sphinx.ext.napoleon"]
autodoc_member_order = "bysource"
