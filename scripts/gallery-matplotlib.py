"""Draws four of the gallery's figures from the same numbers, with matplotlib's default looks."""

import csv
import sys
from pathlib import Path

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import numpy as np

NUMBERS, PICTURES = map(Path, sys.argv[1:3])


def rows_of(name):
    with open(NUMBERS / f"{name}.csv", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def columns(rows, *names):
    return [np.array([float(row[name] or "nan") for row in rows]) for name in names]


def curves(name, axes):
    rows = rows_of(name)
    for label in dict.fromkeys(row["label"] for row in rows):
        axes.semilogy(*columns([row for row in rows if row["label"] == label], "x", "y"), label=label)
    axes.set_ylabel("Electrons (cm$^{-3}$)")


def decades(name):
    x, y, value = columns([row for row in rows_of(name) if row["material"] == "silicon"], "x", "y", "value")
    near = y <= 0.4
    return x[near], y[near], np.log10(np.maximum(value[near], 1e11))


def profile(figure):
    axes = figure.add_subplot(xlim=(0, 0.05), xlabel="Depth (µm)")
    curves("profile", axes)
    axes.set_ylim(1e11, 1e20)


def comparison(figure):
    axes = figure.add_subplot(xlabel="x (µm)")
    curves("comparison", axes)
    axes.set_ylim(1e13, 1e21)
    axes.legend()


def surface(figure):
    axes = figure.add_subplot(projection="3d", xlabel="x (µm)", ylabel="y (µm)", zlabel="log10 electrons")
    axes.plot_trisurf(*decades("surface"), cmap="viridis")


def contour(figure):
    axes = figure.add_subplot(xlabel="x (µm)", ylabel="y (µm)")
    figure.colorbar(axes.tricontourf(*decades("contour")), label="log10 electrons")
    axes.invert_yaxis()


for draw in (profile, comparison, surface, contour):
    figure = plt.figure(figsize=(520 / 96, 390 / 96), layout="constrained")
    draw(figure)
    figure.savefig(PICTURES / f"{draw.__name__}-matplotlib.png", dpi=144, metadata={"Software": None})
