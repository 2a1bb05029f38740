"""The picture in docs/performance.md."""

import matplotlib.pyplot as plt

SERIES = [
    ("BICUBIC", "CoolProp BICUBIC, batch", "0.6"),
    ("single", "fluidtab, single calls", "#8fb8de"),
    ("four", "fluidtab, batch", "#1f5a94"),
]


def plot(times, path):
    figure, axes = plt.subplots(figsize=(7.5, 6), layout="constrained")
    for k, (key, label, colour) in enumerate(SERIES):
        rows = [(i + 0.28 * (k - 1), took[key]) for i, took in enumerate(times.values()) if key in took]
        bars = axes.barh(*zip(*rows), height=0.28, color=colour, label=label)
        axes.bar_label(bars, fmt="%.0f", padding=2, fontsize=7)
    axes.set_yticks(range(len(times)), list(times))
    axes.invert_yaxis()
    axes.set(xlabel="ns for each state", title="CO2, 100,000 states, four properties")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside lower center", ncols=3, frameon=False)
    figure.savefig(path, dpi=100)
