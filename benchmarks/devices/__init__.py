"""Circuits of the kinds that laboratories build, each with a solver that shares nothing with kiquant."""
