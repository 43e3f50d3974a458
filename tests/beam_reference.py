"""An independent solver for beams: Hermite finite elements, which are exact at their nodes."""

import numpy as np

GAUSS = np.polynomial.legendre.leggauss(4)


def solve_beam(nodes, stiffness_at, supports, fixed, hinges, points, lines):
    """Returns the reactions, and M and Q just inside both ends of each element.

    `points` are (x, force) and `lines` are (start, end, left, right); all their places must be nodes.
    """
    count = len(nodes)
    extra = {x: 2 * count + index for index, x in enumerate(hinges)}
    size = 2 * count + len(hinges)
    K, F, elements = np.zeros((size, size)), np.zeros(size), []
    for index in range(count - 1):
        a, b = nodes[index : index + 2]
        L = b - a
        pattern = [[12, 6 * L, -12, 6 * L], [6 * L, 4 * L**2, -6 * L, 2 * L**2]]
        pattern += [[-12, -6 * L, 12, -6 * L], [6 * L, 2 * L**2, -6 * L, 4 * L**2]]
        k, f = stiffness_at((a + b) / 2) / L**3 * np.array(pattern), np.zeros(4)
        for start, end, left, right in lines:
            if start <= a and b <= end:
                for t, weight in zip((GAUSS[0] + 1) / 2, GAUSS[1] / 2, strict=True):
                    shape = [
                        1 - 3 * t**2 + 2 * t**3,
                        L * t * (1 - t) ** 2,
                        3 * t**2 - 2 * t**3,
                        L * t**2 * (t - 1),
                    ]
                    f -= (
                        weight
                        * L
                        * (left + (right - left) * (a + t * L - start) / (end - start))
                        * np.array(shape)
                    )
        freedoms = [2 * index, extra.get(a, 2 * index + 1), 2 * index + 2, 2 * index + 3]
        K[np.ix_(freedoms, freedoms)] += k
        F[freedoms] += f
        elements.append((freedoms, k, f))
    for x, force in points:
        F[2 * nodes.index(x)] -= force
    held = [2 * nodes.index(x) for x in supports] + [2 * nodes.index(x) + 1 for x in fixed]
    free = [freedom for freedom in range(size) if freedom not in held]
    u = np.zeros(size)
    u[free] = np.linalg.solve(K[np.ix_(free, free)], F[free])
    ends = np.array([k @ u[freedoms] - f for freedoms, k, f in elements])
    moments, shears = np.stack([-ends[:, 1], ends[:, 3]], axis=1), np.stack([ends[:, 0], -ends[:, 2]], axis=1)
    return (K @ u - F)[held[: len(supports)]], moments, shears
