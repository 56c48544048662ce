"""A contract for import-linter: a package's modules are imported only from within it."""

from __future__ import annotations

from grimp import ImportGraph
from importlinter import Contract, ContractCheck, output


class Doors(Contract):
    """Anyone else goes through its ``__init__``. A subpackage counts as within its parent."""

    def check(self, graph: ImportGraph, verbose: bool) -> ContractCheck:
        root, trespasses = self.session_options["root_packages"][0], []
        for module in graph.find_descendants(root):
            package = module.rpartition(".")[0]
            if graph.find_children(module):  # a package, and so itself a door
                continue
            for importer in graph.find_modules_that_directly_import(module):
                if not f"{importer}.".startswith(f"{package}."):
                    trespasses.append(f"{importer} imports {module}; import it from {package}")
        return ContractCheck(kept=not trespasses, metadata={"trespasses": sorted(trespasses)})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for trespass in check.metadata["trespasses"]:
            output.print_error(trespass)
