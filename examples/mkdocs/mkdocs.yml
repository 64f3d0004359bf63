site_name: Tidewatch
site_description: Tide tables and alerts for any harbour, from the command line.
site_url: https://tidewatch.example/
theme:
  name: material
markdown_extensions:
  - admonition
  - attr_list
  - pymdownx.snippets
  - pymdownx.superfences
  - pymdownx.tabbed:
      alternate_style: true
nav:
  - Start:
      - index.md
      - install.md
  - Guides:
      - guides/alerts.md
  - changelog.md
