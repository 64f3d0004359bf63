summary: A GitHub Action and command line that keep a project's llms.txt true to its docs sources, with no site build.
exclude: examples
sections:
  - title: Start
    pages: [README.md, docs/action.md, docs/recipes.md]
  - title: Reference
    pages:
      - docs/{survey,commands,config,output,markdown}.md
      - docs/{curated,validation,rules,audit,models,java}.md
optional: [docs/performance.md, docs/architecture.md, CONTRIBUTING.md]
