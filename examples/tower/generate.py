#!/usr/bin/env python3
"""Writes the CalculiX deck of the tower, or its synthetic records. Units: mm, t, N, MPa, s.

The deck needs only Python 3. The records need NumPy and SciPy: they come from a beam model that
shares the tower's dimensions with the deck, and nothing else.
"""
import argparse
import math

HEIGHT, HUB = 87600.0, 90000.0
E, NU, DENSITY, G = 210000.0, 0.3, 8.5e-9, 9806.65
TOP_MASS, CAP = 350.0, 2 * (HUB - HEIGHT)
AROUND, LEVELS = 24, 10
RATE, SECONDS, NOISE, SEED = 20, 300, 0.03, 1
FIRST_DAMPING, DAMPING = 0.05, 0.01  # the rotor damps the first mode

# Name, level (of LEVELS) and the axis along which the place lies off the centre: 0 is x, 1 is y.
PLACES = [("base-x", 1, 0), ("base-y", 1, 1), ("lower-x", 3, 0), ("middle-x", 5, 0), ("upper-x", 8, 0)]


def diameter(z):
    return 6000 + (3870 - 6000) * min(z, HEIGHT) / HEIGHT


def wall(z):
    return 35.1 + (24.7 - 35.1) * min(z, HEIGHT) / HEIGHT


def deck():
    nodes = {}

    def node(ring, step, layer):
        """Half levels, half elements round the tower, and the layer: outside 0, 1, inside 2, 3, axis 4."""
        step = 0 if layer == 4 else step % (2 * AROUND)
        number = 1000 * ring + 100 * layer + step + 1
        z = HEIGHT * min(1, ring / (2 * LEVELS)) + CAP / 2 * max(0, ring - 2 * LEVELS)
        inner = diameter(z) / 2 - wall(z)
        radius = [inner + wall(z), inner + wall(z) / 2, inner, inner / 2, 0][layer]
        angle = math.pi * step / AROUND
        nodes[number] = (radius * math.cos(angle), radius * math.sin(angle), z)
        return number

    def element(level, corners, middles):
        ring = 2 * level
        return [node(ring + up, *at)
                for up, points in ((0, corners), (2, corners), (0, middles), (2, middles), (1, corners))
                for at in points]

    def brick(level, s):
        return element(level, [(s, 2), (s, 0), (s + 2, 0), (s + 2, 2)],
                       [(s, 1), (s + 1, 0), (s + 2, 1), (s + 1, 2)])

    steps = range(0, 2 * AROUND, 2)
    sets = [("C3D20R", "TUBE", [brick(level, s) for level in range(LEVELS) for s in steps]),
            ("C3D20", "CAP", [brick(LEVELS, s) for s in steps]),
            ("C3D15", "CAP", [element(LEVELS, [(0, 4), (s, 2), (s + 2, 2)], [(s, 3), (s + 1, 2), (s + 2, 3)])
                              for s in steps])]
    hub = node(2 * LEVELS + 1, 0, 4)
    print("** NREL 5 MW tower with its top mass. Written by generate.py. Units: mm, t, N, MPa, s.")
    print("*NODE, NSET=ALL")
    for number, xyz in sorted(nodes.items()):
        print(number, *(f"{round(value, 3) + 0.0:.3f}" for value in xyz), sep=",")
    count = 0
    for kind, name, elements in sets:
        print(f"*ELEMENT, TYPE={kind}, ELSET={name}")
        for numbers in elements:
            count += 1
            print(count, *numbers[:10], "", sep=",")
            print(*numbers[10:], sep=",")
    print("*NSET, NSET=BASE", *(number for number in sorted(nodes) if number < 1000), sep="\n")
    cap_density = TOP_MASS / (math.pi * diameter(HEIGHT) ** 2 / 4 * CAP)
    for name, density in (("TUBE", DENSITY), ("CAP", cap_density)):
        print(f"*MATERIAL, NAME={name}\n*ELASTIC\n{E},{NU}\n*DENSITY\n{density:.6e}")
        print(f"*SOLID SECTION, ELSET={name}, MATERIAL={name}")
    output = "*NODE FILE\nU\n*EL FILE\nS,NOE\n*END STEP"
    print("*BOUNDARY\nBASE,1,3")
    print("** The weight softens the tower, so the modes and the unit loads come on top of it.")
    print(f"*STEP, NLGEOM\n*STATIC\n*DLOAD\nTUBE,GRAV,{G},0,0,-1\nCAP,GRAV,{G},0,0,-1\n{output}")
    for axis in (1, 2):
        print(f"*STEP, NLGEOM\n*STATIC\n*CLOAD, OP=NEW\n{hub},{axis},10000\n{output}")
    print("*STEP, NLGEOM\n*STATIC\n*CLOAD, OP=NEW\n*NODE FILE, FREQUENCY=0\nU\n*EL FILE, FREQUENCY=0\nS\n*END STEP")
    print(f"*STEP, PERTURBATION\n*FREQUENCY\n4\n{output.replace('FILE', 'FILE, FREQUENCY=1')}")


def beam(count):
    """Stiffness and mass of Timoshenko elements under the weight above them; deflection and rotation at each node."""
    import numpy as np
    h = HEIGHT / count
    z = (np.arange(count) + 0.5) * h
    outer = np.array([diameter(at) / 2 for at in z])
    inner = outer - np.array([wall(at) for at in z])
    area, inertia = np.pi * (outer**2 - inner**2), np.pi / 4 * (outer**4 - inner**4)
    weight = G * (TOP_MASS + DENSITY * h * (np.cumsum(area[::-1])[::-1] - area / 2))
    stiffness, mass = np.zeros((2, 2 * count + 2, 2 * count + 2))
    for i in range(count):
        p = 12 * E * inertia[i] / (0.53 * area[i] * E / (2 + 2 * NU) * h * h)
        at = slice(2 * i, 2 * i + 4)
        stiffness[at, at] += E * inertia[i] / (h**3 * (1 + p)) * np.array(
            [[12, 6 * h, -12, 6 * h], [6 * h, (4 + p) * h * h, -6 * h, (2 - p) * h * h],
             [-12, -6 * h, 12, -6 * h], [6 * h, (2 - p) * h * h, -6 * h, (4 + p) * h * h]])
        stiffness[at, at] -= weight[i] / h * np.outer([1, 0, -1, 0], [1, 0, -1, 0])
        mass[at, at] += DENSITY * h / 2 * np.diag([area[i], inertia[i]] * 2)
    hub = np.zeros(2 * count + 2)
    hub[-2:] = 1, HUB - HEIGHT
    mass += TOP_MASS * np.outer(hub, hub)
    mass[-1, -1] += TOP_MASS * (diameter(HEIGHT) ** 2 / 16 + CAP**2 / 12)
    stiffness[-1, -1] -= TOP_MASS * G * (HUB - HEIGHT)
    return stiffness[2:, 2:], mass[2:, 2:], hub[2:]


def forces(random, count, step):
    """Thrust and side force, N: Kaimal turbulence about 10 m/s, and the passing of the blades."""
    import numpy as np
    f = np.fft.rfftfreq(count, step)

    def turbulence(deviation, length):
        density = 4 * deviation**2 * length / 10 / (1 + 6 * f * length / 10) ** (5 / 3)
        density /= 1 + (f / 0.5) ** 4  # the rotor averages out small gusts
        amplitude = np.sqrt(2 * density * f[1]) * (f > 0)
        return np.fft.irfft(amplitude * np.exp(2j * np.pi * random.random(f.size)), count) * count / 2

    wind = 10 + turbulence(1.6, 340)
    passing = np.sin(2 * np.pi * 0.57 * step * np.arange(count))
    thrust = 0.5 * 1.225 * np.pi * 63**2 * 0.75 * wind**2
    return thrust * (1 + 0.02 * passing), 0.2 * thrust * turbulence(1.3, 113) / wind


def records():
    """Sensors with noise, and the true stresses and forces, each by its heading."""
    import numpy as np
    from scipy.linalg import eigh
    fine, each = 5, 8  # steps of the simulation in a sample; beam elements in a level
    count, step, h = RATE * fine * SECONDS, 1 / (RATE * fine), HEIGHT / (LEVELS * each)
    stiffness, mass, hub = beam(LEVELS * each)
    squares, shapes = eigh(stiffness, mass)
    random = np.random.default_rng(SEED)
    loads = forces(random, count, step)
    w = 2 * np.pi * np.fft.rfftfreq(count, step)
    damping = 2 * np.sqrt(squares) * np.r_[FIRST_DAMPING, np.full(squares.size - 1, DAMPING)]
    gain = (hub @ shapes)[:, None] / (squares[:, None] - w**2 + 1j * damping[:, None] * w)

    def response(weights, node, axis, order=0):
        """The periodic response of a weighted sum of the freedoms from this node on."""
        first = 2 * (node - 1)
        row = np.array(weights) @ shapes[first:first + len(weights)]
        return np.fft.irfft(row @ gain * (1j * w) ** order * np.fft.rfft(loads[axis]), count)[::fine]

    sensors = {}
    for name, level in (("top", 10), ("middle", 6)):
        sensors[f"ax-{name} [m/s^2]"] = response([1e-3], level * each, 0, 2)
        sensors[f"ay-{name} [m/s^2]"] = response([1e-3], level * each, 1, 2)
    # A lean towards +x is a turn about +y; one towards +y is a turn about -x.
    sensors["tilt-y [deg]"] = np.degrees(response([0, 1], LEVELS * each, 0))
    sensors["tilt-x [deg]"] = -np.degrees(response([0, 1], LEVELS * each, 1))
    for name, values in sensors.items():
        sensors[name] = values + NOISE * values.std() * random.standard_normal(values.size)
    truth = {}
    for name, level, axis in PLACES:
        radius = diameter(level * each * h) / 2
        # The curvature is the central difference of the rotation about the level.
        truth[f"{name} [MPa]"] = E * radius / (2 * h) * response([0, 1, 0, 0, 0, -1], level * each - 1, axis)
    truth["thrust [kN]"], truth["side [kN]"] = (load[::fine] / 1000 for load in loads)
    return sensors, truth


def write(columns, digits):
    print("time [s]", *columns, sep=",")
    for i, row in enumerate(zip(*columns.values())):
        print(f"{i / RATE:.2f}", *(f"{value:.{digits}f}" for value in row), sep=",")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["deck", "sensors", "truth"])
    what = parser.parse_args().what
    if what == "deck":
        deck()
    elif what == "sensors":
        write(records()[0], 5)
    else:
        write(records()[1], 2)
