name: planarviz
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.9.13
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - matplotlib>=3.9
  - nbformat>=5.9
  - networkx>=3.3
  - numba>=0.60
  - numpy>=2.0
  - pillow>=10
  - scipy>=1.13
  - shapely>=2.1
  - tqdm>=4.66
  - pip
  - pip:
      - .
