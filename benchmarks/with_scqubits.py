"""Builds and solves the circuits with scqubits' Circuit class."""

from typing import Any, TypeAlias

import numpy
import scqubits

import circuits
import peer_settings
from energies import above_ground_hz, charging_ghz, inductive_ghz, nodes
from netlists import Part

Circuit: TypeAlias = Any


def levels_hz(name: str) -> list[float]:
    circuit = _build(circuits.PARTS[name], peer_settings.SCQUBITS[name])
    return above_ground_hz(circuit.eigenvals(circuits.LEVELS).tolist())


def sweep_hz() -> list[list[float]]:
    """The levels as the first loop's flux goes from 0 to 1."""
    circuit = _build(circuits.PARTS[circuits.SWEPT], peer_settings.SCQUBITS_SWEEP)
    spectrum = circuit.get_spectrum_vs_paramvals(
        circuit.external_fluxes[0].name,
        numpy.linspace(0, 1, circuits.SWEEP_POINTS),
        evals_count=circuits.LEVELS,
        num_cpus=peer_settings.SWEEP_PROCESSES,
    )
    return [above_ground_hz(point) for point in spectrum.energy_table.tolist()]


def _branch(part: Part) -> str:
    if part.symbol == "JJ":
        energies = [part.value / 1e9, charging_ghz(part.fields["Cj"])]
    else:
        energies = [charging_ghz(part.value) if part.symbol == "C" else inductive_ghz(part.value)]
    return f"- [{', '.join(map(str, [part.symbol, *nodes(part), *energies]))}]"


def _build(parts: list[Part], settings: peer_settings.Scqubits) -> Circuit:
    grid = settings.grid
    if grid:
        scqubits.settings.STENCIL = grid.stencil
    circuit = scqubits.Circuit(
        "\n".join(["branches:", *map(_branch, parts)]),
        from_file=False,
        ext_basis="discretized" if grid else "harmonic",
        initiate_sym_calc=False,  # It would be done again by configure.
        evals_method_options={"tol": peer_settings.ARPACK_TOLERANCE},
    )
    order = settings.nodes
    circuit.configure(
        transformation_matrix=numpy.eye(len(order))[:, [node - 1 for node in order]] if order else None,
        system_hierarchy=settings.hierarchy,
        subsystem_trunc_dims=settings.kept_levels,
    )
    for name in circuit.cutoff_names:
        variable = int(name.rpartition("_")[2])
        setattr(circuit, name, settings.cutoffs[variable - 1])
    fluxes = [part.fields["Flux"] for part in parts if "Flux" in part.fields]
    for symbol, flux in zip(circuit.external_fluxes, fluxes, strict=False):
        setattr(circuit, symbol.name, flux)
    if grid:
        circuit.set_discretized_phi_range((grid.variable,), (-grid.half_width, grid.half_width))
        subsystem = circuit.subsystems[0]
        subsystem.esys_method = "esys_scipy_sparse"
        subsystem.esys_method_options = {"sigma": grid.shift_ghz, "which": "LM", "tol": peer_settings.ARPACK_TOLERANCE}
    return circuit
