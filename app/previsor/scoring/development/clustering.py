"""Variable clustering: groups of variables that tell the same story, and who speaks for each."""

from collections.abc import Sequence

import numpy as np

from previsor.scoring.bins import Floats

Cluster = list[int]


def cluster_variables(correlation: Floats, max_second_eigenvalue: float) -> list[Cluster]:
    """Splits the cluster with the largest second eigenvalue until none exceeds the limit."""
    clusters = [list(range(len(correlation)))]
    while True:
        seconds = [_components(correlation, each)[0][1:2].sum() for each in clusters]
        widest = int(np.argmax(seconds))
        if seconds[widest] <= max_second_eigenvalue + 1e-9:
            return sorted(clusters)
        clusters[widest : widest + 1] = _halves(correlation, clusters[widest])


def unexplained_ratios(correlation: Floats, clusters: Sequence[Cluster]) -> Floats:
    """(1 − R² with a variable's own cluster) / (1 − R² with the nearest other)."""
    explained = _explained(correlation, clusters)
    ratios = np.zeros(len(correlation))
    for index, members in enumerate(clusters):
        nearest = np.delete(explained[members], index, axis=1).max(axis=1, initial=0)
        ratios[members] = (1 - explained[members, index]) / np.maximum(1 - nearest, 1e-12)
    return ratios


def representatives(correlation: Floats, ivs: Floats, max_second_eigenvalue: float) -> list[int]:
    """For each variable, itself if it is kept, else the one that stands for its cluster.

    A cluster keeps its lowest 1 − R² ratio and its highest IV.
    """
    clusters = cluster_variables(correlation, max_second_eigenvalue)
    ratios = unexplained_ratios(correlation, clusters)
    speakers = [0] * len(correlation)
    for members in clusters:
        central, strongest = members[ratios[members].argmin()], members[ivs[members].argmax()]
        for each in members:
            speakers[each] = each if each == strongest else central
    return speakers


def _components(correlation: Floats, members: Cluster) -> tuple[Floats, Floats]:
    values, vectors = np.linalg.eigh(correlation[np.ix_(members, members)])
    return values[::-1].astype(float), vectors[:, ::-1].astype(float)


def _explained(correlation: Floats, clusters: Sequence[Cluster]) -> Floats:
    """Each variable's R² with each cluster's first principal component."""
    columns = []
    for members in clusters:
        values, vectors = _components(correlation, members)
        columns.append((correlation[:, members] @ vectors[:, 0]) ** 2 / values[0])
    return np.array(columns).T


def _halves(correlation: Floats, members: Cluster) -> list[Cluster]:
    values, vectors = _components(correlation, members)
    rotated = np.abs(quartimax(vectors[:, :2] * np.sqrt(values[:2])))
    side = rotated.argmax(axis=1)
    if np.ptp(side) == 0:
        side[rotated[:, 1 - side[0]].argmax()] = 1 - side[0]
    everyone = np.array(members)
    for _ in range(50):
        halves = [everyone[side == each].tolist() for each in (0, 1)]
        moved = _explained(correlation, halves)[members].argmax(axis=1)
        if (moved == side).all() or np.ptp(moved) == 0:
            break
        side = moved
    return halves


def quartimax(loadings: Floats) -> Floats:
    """Turns two components so as to maximise the sum of the loadings' fourth powers."""
    x, y = loadings.T
    u, v = x * x - y * y, 2 * x * y
    angle = np.arctan2(2 * u @ v, u @ u - v @ v) / 4
    turn: Floats = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    return loadings @ turn
