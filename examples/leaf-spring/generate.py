"""Writes 300 s of synthetic leaf-spring strain at 500 Hz: highway, rural road and campus.

Each road has the mean, standard deviation and kurtosis that Singh et al. 2024 measured on a bus.
It is noise through the spring's resonance, plus decaying bumps whose height sets the kurtosis.
Needs only Python 3.
"""
import math
import random

RATE = 500
SAMPLES = 100 * RATE
# seed, mean, standard deviation, kurtosis, resonance in Hz, bumps
ROADS = [(1, -320, 193, 3.59, 4.0, 5), (2, -142, 208, 3.53, 5.0, 12), (3, 180, 267, 4.31, 5.5, 16)]


def resonate(force, frequency, damping):
    radius = math.exp(-2 * math.pi * damping * frequency / RATE)
    turn = 2 * radius * math.cos(2 * math.pi * frequency / RATE)
    out, last, before = [], 0.0, 0.0
    for value in force:
        last, before = turn * last - radius * radius * before + value, last
        out.append(last)
    return out


def standard(values):
    mean = sum(values) / len(values)
    deviation = math.sqrt(sum((v - mean) ** 2 for v in values) / len(values))
    return [(v - mean) / deviation for v in values]


def road(seed, mean, deviation, kurtosis, frequency, bumps):
    draw = random.Random(seed).random
    noise = [draw() - 0.5 for _ in range(SAMPLES)]
    ride = standard(resonate(resonate(noise, 12, 0.5), frequency, 0.25))
    blows = [0.0] * SAMPLES
    for bump in range(bumps):
        blows[int((bump + 0.1 + 0.8 * draw()) * SAMPLES / bumps)] = -0.8 - 0.2 * draw()
    jolts = standard(resonate(blows, frequency, 0.06))
    low, high = 0.0, 2.0
    for _ in range(24):
        height = (low + high) / 2
        mixed = standard([r + height * j for r, j in zip(ride, jolts)])
        if sum(v**4 for v in mixed) / SAMPLES < kurtosis:
            low = height
        else:
            high = height
    return [round(mean + deviation * v) for v in mixed]


print("Strain [microstrain]")
for parameters in ROADS:
    print(*road(*parameters), sep="\n")
